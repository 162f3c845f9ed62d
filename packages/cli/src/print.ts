import { SundryError } from "@sundry/core";
import { ioError, unicodeEscape } from "@sundry/core/internal";
import type { Host } from "@sundry/operations/internal";

/** The reader of stdout has left, as `head` does. That is no failure. */
export class ClosedPipe extends Error {}

/** Shows what could drive a terminal, or break a line in two. */
export const printable = (text: string, unsafe = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu) =>
  text.replace(unsafe, unicodeEscape);

/** Waits until the stream has taken it, so that the process can then exit. */
function send(stream: NodeJS.WriteStream, chunk: string | Uint8Array): Promise<Error | null | undefined> {
  if (stream.listenerCount("error") === 0) stream.on("error", () => {});
  return new Promise((resolve) => stream.write(chunk, resolve));
}

export async function printLine(text: string): Promise<void> {
  await send(process.stderr, `${printable(text)}\n`);
}

export async function printRaw(chunk: string | Uint8Array): Promise<void> {
  const error: NodeJS.ErrnoException | null | undefined = await send(process.stdout, chunk);
  if (error) throw error.code === "EPIPE" ? new ClosedPipe() : ioError("write to stdout", error);
}

const notText = () =>
  new SundryError(
    "INVALID_OPTION",
    "The output is binary, and stdout is a terminal. Pass --output, or pipe it.",
    { reason: "conflicting-options" },
  );

/** Writes a result to stdout. A terminal gets only text, with no control characters. */
export const printResult: Host["write"] = async (chunks, kind) => {
  const { isTTY } = process.stdout;
  if (isTTY && kind === "compressed") throw notText();
  const decoder = new TextDecoder();
  for await (const chunk of chunks) {
    const text = !isTTY || typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true });
    if (isTTY && kind === "unknown" && /[\0\ufffd]/.test(text as string)) throw notText();
    await printRaw(isTTY ? printable(text as string, /[^\P{Cc}\t\n\r]|\r(?!\n|$)/gu) : text);
  }
};
