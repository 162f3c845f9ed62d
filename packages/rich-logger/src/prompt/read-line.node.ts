import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import { ioError } from "@sundry/core/internal";

/** Lines that were pasted or typed ahead, together with an earlier answer. */
const typedAhead: string[] = [];

function readTerminal(
  prompt: string,
  isHidden: boolean,
  signal: AbortSignal | undefined,
): Promise<string | undefined> {
  if (typedAhead.length > 0) {
    process.stderr.write(`${prompt}\n`);
    return Promise.resolve(typedAhead.shift());
  }
  const output = isHidden ? new Writable({ write: (_chunk, _encoding, done) => done() }) : process.stderr;
  const reader = createInterface({ input: process.stdin, output, terminal: true, historySize: 0, prompt });
  return new Promise((resolve) => {
    let answer: string | undefined;
    const close = () => reader.close();
    signal?.addEventListener("abort", close);
    reader.on("line", (line) => {
      if (answer === undefined) queueMicrotask(close);
      else typedAhead.push(line);
      answer ??= line;
    });
    // Closing restores the terminal. Ctrl-C then does what it would have done without the question.
    reader.on("SIGINT", () => {
      close();
      process.kill(process.pid, "SIGINT");
    });
    reader.on("close", () => {
      signal?.removeEventListener("abort", close);
      if (isHidden || answer === undefined) process.stderr.write("\n");
      resolve(answer);
    });
    // Only now has the terminal stopped echoing.
    if (isHidden) process.stderr.write(prompt);
    else reader.prompt();
  });
}

/** Takes one line, and leaves the rest in the stream for whoever reads next. */
function readPipe(prompt: string, signal: AbortSignal | undefined): Promise<string | undefined> {
  const { stdin, stderr } = process;
  stderr.write(prompt);
  return new Promise((resolve, reject) => {
    let taken = Buffer.alloc(0);
    function finish(line: Buffer | undefined, rest?: Buffer): void {
      stdin.pause().off("data", onData).off("end", onEnd).off("error", onError);
      signal?.removeEventListener("abort", onAbort);
      if (rest?.length) stdin.unshift(rest);
      // A paused stream reads ahead once more, and that would keep the process alive for as long as the pipe is open.
      setImmediate(() => stdin.isPaused() && stdin.listenerCount("readable") === 0 && stdin.emit("pause"));
      stderr.write("\n");
      resolve(line?.toString().replace(/^\ufeff|\r$/g, ""));
    }
    function onData(chunk: Buffer | string): void {
      taken = Buffer.concat([taken, Buffer.from(chunk)]);
      const end = taken.indexOf("\n");
      if (end >= 0) finish(taken.subarray(0, end), taken.subarray(end + 1));
    }
    const onEnd = () => finish(taken.length > 0 ? taken : undefined);
    const onAbort = () => finish(undefined, taken);
    const onError = (error: Error) => {
      reject(ioError("read the answer", error));
      finish(undefined);
    };
    signal?.addEventListener("abort", onAbort);
    if (stdin.readableEnded) onEnd();
    else stdin.on("data", onData).on("end", onEnd).on("error", onError).resume();
  });
}

/** Shows a prompt on stderr and reads a line. Gives `undefined` at the end of the input, or when aborted. */
export function readLine(
  prompt: string,
  isHidden: boolean,
  signal?: AbortSignal,
): Promise<string | undefined> {
  return process.stdin.isTTY ? readTerminal(prompt, isHidden, signal) : readPipe(prompt, signal);
}
