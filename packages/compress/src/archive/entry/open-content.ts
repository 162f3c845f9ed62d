import { type OpenedInput, openInput } from "@sundry/core/internal";
import { ByteReader } from "../../bytes/byte-reader.js";
import type { Task } from "../../task/task.js";
import { entryError, type NewEntry } from "./new-entry.js";

/** The content of an entry that is being written. Whoever opens it closes `input`. */
export interface EntryReader {
  readonly input: OpenedInput;
  /** Absent for a stream whose length was not given. */
  readonly size: number | undefined;
  /** Throws when the content turns out to have another length than `size`. */
  readonly reader: ByteReader;
}

async function* ofLength(chunks: AsyncIterable<Uint8Array>, name: string, size: number) {
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    if (length > size) break;
    yield chunk;
  }
  if (length !== size) throw entryError(name, `its content is not the ${size} bytes that its size says`);
}

export async function openContent(entry: NewEntry, task: Task): Promise<EntryReader> {
  task.entry = entry.name;
  const input = await openInput(entry.data);
  const size = entry.size ?? input.ranges?.size;
  const chunks = task.reading(input.chunks());
  const reader = new ByteReader(size === undefined ? chunks : ofLength(chunks, entry.name, size), {
    label: "the content of",
    entry: entry.name,
  });
  return { input, size, reader };
}
