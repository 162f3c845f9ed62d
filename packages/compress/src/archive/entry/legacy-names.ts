import { advised, createDecoder, decodeWhole, quote } from "@sundry/core/internal";
import type { Task } from "../../task/task.js";

/** Gives a function that reads a name in `nameEncoding`. With `fatal`, it throws on bytes that do not fit. */
export function legacyDecoder(nameEncoding: string, fatal: boolean): (bytes: Uint8Array) => string {
  const decoder = createDecoder(nameEncoding, "nameEncoding", fatal);
  return (bytes) => decodeWhole(decoder, bytes.slice());
}

/** Gives a function that warns of the first name whose encoding was guessed. */
export function guessWarner(task: Task): (name: string) => void {
  let hasWarned = false;
  return (name) => {
    if (hasWarned) return;
    hasWarned = true;
    task.warn({
      reason: "guessed-name-encoding",
      ...advised(
        `A name is not UTF-8, and was read as ${quote(name)}.`,
        'Pass nameEncoding, such as "cp850" or "shift_jis".',
      ),
      option: "nameEncoding",
      choices: ["cp850", "shift_jis"],
      entry: name,
    });
  };
}
