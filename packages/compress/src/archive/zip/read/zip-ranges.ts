import { limitExceeded, type OpenedInput, openBytes, type RangeSource } from "@sundry/core/internal";
import { concat } from "../../../bytes/concat.js";
import type { ReadOptions } from "../../../task/options.js";
import { MEMORY_LIMIT, type Task } from "../../../task/task.js";

/** Enough for a run of small entries, and little enough that taking one entry reads almost nothing else. */
const READ_AHEAD_BYTES = 32_768;

/** The most that a hint may make one read take. */
const MOST_AHEAD_BYTES = 33_554_432;

/** Keeps the last read, since each one may be a request to a server. */
function readingAhead(source: RangeSource): RangeSource {
  let window = { start: 0, bytes: new Uint8Array(0) as Uint8Array };
  return {
    size: source.size,
    async read(position, length, soon = 0) {
      if (position < window.start || position + length > window.start + window.bytes.length) {
        const wanted = Math.max(length, READ_AHEAD_BYTES, Math.min(soon, MOST_AHEAD_BYTES));
        const bytes = await source.read(position, Math.min(wanted, source.size - position));
        window = { start: position, bytes };
      }
      return window.bytes.subarray(position - window.start, position - window.start + length);
    },
  };
}

/**
 * A ZIP or 7z lists its entries at its end, so it is read by range. A stream has to be held in memory first;
 * `chunks` is that stream, counted as read.
 */
export async function zipRanges(
  input: OpenedInput,
  task: Task<ReadOptions>,
  chunks: AsyncIterable<Uint8Array> = task.reading(input.chunks()),
): Promise<RangeSource> {
  if (input.ranges) return input.ranges.bytes ? input.ranges : readingAhead(input.ranges);
  const limit = Math.max(task.options.maxOutputBytes ?? 0, MEMORY_LIMIT);
  const pieces: Uint8Array[] = [];
  for await (const chunk of chunks) {
    if (task.bytesRead > limit) {
      throw limitExceeded(
        "A ZIP or 7z that comes as a stream is held in memory, and this one is too large",
        "maxOutputBytes",
        limit,
      );
    }
    pieces.push(chunk);
  }
  task.totalBytes = task.bytesRead;
  return openBytes(concat(pieces)).ranges!;
}
