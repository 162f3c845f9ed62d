import type { BinaryInput } from "@sundry/core";
import { encodeUtf8 } from "../../bytes/utf8.js";
import { checkOptions, codecOptionNames } from "../../task/check-options.js";
import { openSource } from "../../task/open-source.js";
import type { CodecOptions } from "../../task/options.js";
import { refusePassword } from "../../task/refuse-password.js";
import { Task } from "../../task/task.js";
import type { Encoder } from "./codec.js";

/** Runs an encoder over the caller's data, where a string is content. */
export async function* encodeData(
  data: BinaryInput | string,
  encode: Encoder,
  options: CodecOptions | undefined,
): AsyncGenerator<Uint8Array> {
  const task = new Task(checkOptions(options, codecOptionNames));
  refusePassword(task.options);
  const input = await openSource(typeof data === "string" ? encodeUtf8(data) : data, task);
  try {
    const chunks = Object.assign(task.reading(input.chunks()), { size: task.totalBytes });
    yield* task.writing(encode(chunks, task.options));
  } finally {
    await input.close();
  }
}
