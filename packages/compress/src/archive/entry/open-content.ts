import { type OpenedInput, openInput } from "@sundry/core/internal";
import { ByteQueue } from "../../bytes/byte-queue.js";
import type { Task } from "../../task/task.js";
import { entryError, type Fault, type NewEntry } from "./new-entry.js";

/** The content of an entry that is being written. Whoever opens it closes `input`. */
export interface EntryReader {
  readonly input: OpenedInput;
  /** Absent for a stream whose length was not given. */
  readonly size: number | undefined;
  /** Throws when the content turns out to have another length than `size`. */
  readonly reader: ByteQueue;
}

export const fileChanged = (name: string, cure?: Fault) =>
  entryError(name, "the file changed while it was being read", {
    code: "IO",
    reason: "file-changed",
    ...cure,
  });

/** The content of an entry that is in memory and has at most so many bytes, counted as read. */
export function smallContent(
  { name, data, size }: NewEntry,
  most: number,
  task: Task,
): Uint8Array | undefined {
  if (!(data instanceof Uint8Array) || size !== data.length || size > most) return undefined;
  task.entry = name;
  task.advance(size, 0);
  return data;
}

async function* ofLength(chunks: AsyncIterable<Uint8Array>, input: OpenedInput, name: string, size: number) {
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    if (length > size) break;
    yield chunk;
  }
  if (await input.isRewritten?.()) throw fileChanged(name);
  if (length !== size) throw entryError(name, `its content is not the ${size} bytes that its size says`);
}

export async function openContent(entry: NewEntry, task: Task): Promise<EntryReader> {
  task.entry = entry.name;
  const input = await (entry.open?.() ?? openInput(entry.data, entry.name));
  const size = entry.size ?? input.ranges?.size;
  const chunks = task.reading(input.chunks());
  const reader = new ByteQueue(size === undefined ? chunks : ofLength(chunks, input, entry.name, size));
  return { input, size, reader };
}
