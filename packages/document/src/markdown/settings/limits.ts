import { limitExceeded, resolveLimit } from "@sundry/core/internal";

const DEFAULT_MAX_DEPTH = 100;
const DEFAULT_MAX_PASSES = 200;
/** A short text gets the allowance of one this long, since even quadratic work on it is quick. */
const MIN_LENGTH = 250_000;
/** What copying a byte costs, in scans. A large copy is slow for the fresh memory that it takes. */
const COPY_COST = 1 / 2;

/**
 * The limits of one conversion. Some odd inputs make marked read the same text again and again, or expand
 * into far more output. Each place where that can happen spends from one allowance, which grows in step with
 * the input. Counting work, and not time, gives the same verdict on every machine.
 */
export class Limits {
  readonly #maxDepth: number;
  readonly #maxPasses: number;
  #allowance: number;

  constructor(length: number, maxDepth: number | undefined, maxPasses: number | undefined) {
    this.#maxDepth = resolveLimit("maxDepth", maxDepth, DEFAULT_MAX_DEPTH);
    this.#maxPasses = resolveLimit("maxPasses", maxPasses, DEFAULT_MAX_PASSES);
    this.#allowance = this.#maxPasses * Math.max(length, MIN_LENGTH);
  }

  checkDepth(depth: number): void {
    if (depth > this.#maxDepth)
      throw limitExceeded("The Markdown nests too deeply", "maxDepth", this.#maxDepth);
  }

  /** Counts work, in characters scanned. `cause` names what the text has too much of. */
  spend(characters: number, cause: string): void {
    this.#allowance -= characters;
    if (this.#allowance >= 0) return;
    const problem = `The Markdown takes too much work for its size, because of ${cause}`;
    throw limitExceeded(problem, "maxPasses", this.#maxPasses);
  }

  /** Counts bytes that are only copied. */
  copy(bytes: number, cause: string): void {
    this.spend(bytes * COPY_COST, cause);
  }
}
