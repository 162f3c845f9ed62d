import type { Diagnostic, WarningOptions } from "@sundry/core";
import { hasListener, warnOfMistake } from "@sundry/core/internal";

/** Sends warnings to the caller's listeners, or else to the host. */
export class Warnings {
  readonly #listeners: WarningOptions;
  #held: (() => void)[] | undefined;

  constructor(listeners: WarningOptions) {
    this.#listeners = listeners;
  }

  /** The listeners of one input, if it has its `own`, take the place of the call's. */
  add(diagnostic: Diagnostic, own?: WarningOptions): void {
    const send = () => warnOfMistake(hasListener(own) ? own : this.#listeners, diagnostic);
    if (this.#held) this.#held.push(send);
    else send();
  }

  /** Holds warnings back until `work` ends, so that `onSecret` is called before any listener. */
  after<Result>(work: () => Result): Result {
    if (this.#held) return work();
    const held: (() => void)[] = [];
    this.#held = held;
    try {
      return work();
    } finally {
      this.#held = undefined;
      for (const send of held) send();
    }
  }
}
