import { type ArchiveInput, SundryError } from "@sundry/core";
import { asBytes, fromRanges, invalidArgument, ioError, type OpenedInput } from "@sundry/core/internal";
import type { Task } from "./task.js";

/** An archive that your own code reads piece by piece, as over HTTP ranges. */
export interface RangeInput {
  /** The length of the archive in bytes. */
  readonly size: number;
  /** Gives exactly `length` bytes from `offset` on. They always lie within `size`. */
  read(offset: number, length: number): Uint8Array | ArrayBuffer | Promise<Uint8Array | ArrayBuffer>;
}

/** What a call that reads a ZIP takes. */
export type ArchiveSource = ArchiveInput | RangeInput;

/** A Node stream has a `read` too. */
export function isRangeInput(source: ArchiveSource): source is RangeInput {
  const { read, pipe } = Object(source);
  return typeof read === "function" && !pipe && "size" in Object(source);
}

export function openRangeInput(source: RangeInput, task: Task): OpenedInput {
  const { size } = source;
  if (!Number.isSafeInteger(size) || size < 0) throw invalidArgument(size, "size as a number of bytes");
  async function read(offset: number, length: number): Promise<Uint8Array> {
    if (length === 0) return new Uint8Array(0);
    const action = `read ${length} bytes at ${offset}`;
    const pending = (async () => source.read(offset, length))().catch((cause) => {
      throw ioError(action, cause);
    });
    const bytes = asBytes(await task.race(pending));
    // The caller may fill the same buffer again.
    if (bytes?.length === length) return bytes.slice();
    // A server that ignores `Range` sends the whole file.
    throw new SundryError("IO", `Cannot ${action}: read gave ${bytes?.length ?? "no"} bytes.`, {
      reason: "io-failed",
    });
  }
  return fromRanges({ size, read });
}
