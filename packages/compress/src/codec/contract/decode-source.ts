import type { ArchiveInput } from "@sundry/core";
import { ByteReader } from "../../bytes/byte-reader.js";
import { checkOptions, readOptionNames } from "../../task/check-options.js";
import { openSource } from "../../task/open-source.js";
import type { ReadOptions } from "../../task/options.js";
import { MEMORY_LIMIT, Task } from "../../task/task.js";
import type { Decoder } from "./codec.js";

/** Runs a decoder over the caller's source, where a string is a path. */
export async function* decodeSource(
  source: ArchiveInput,
  decode: Decoder,
  options: ReadOptions | undefined,
  defaultLimit = MEMORY_LIMIT,
): AsyncGenerator<Uint8Array> {
  const task = new Task(checkOptions(options, readOptionNames), defaultLimit);
  const input = await openSource(source, task);
  try {
    yield* task.writing(
      decode(
        new ByteReader(task.reading(input.chunks()), { label: "the compressed data" }),
        task.options,
        task.totalBytes,
      ),
    );
  } finally {
    await input.close();
  }
}
