import type { Diagnostic, WarningOptions } from "@sundry/core";
import { warn } from "@sundry/core/internal";

/** The warnings of one call. Each goes to the caller's listeners once, and is kept for the result. */
export class Warnings {
  readonly messages: string[] = [];
  readonly #listeners: WarningOptions;

  constructor(listeners: WarningOptions) {
    this.#listeners = listeners;
  }

  readonly add = (diagnostic: Diagnostic): void => {
    if (this.messages.includes(diagnostic.message)) return;
    this.messages.push(diagnostic.message);
    warn(this.#listeners, diagnostic);
  };
}
