import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import { ioError } from "@sundry/core/internal";
import { consoleStream } from "../sink/console-stream.node.js";
import { liveLines } from "../sink/live-lines.node.js";
import { safeText } from "../text/line.js";

/** Lines that were pasted or typed ahead, together with an earlier answer. */
const typedAhead: string[] = [];

/** What is typed, as text that can be measured. */
const echo = (typed: string) => safeText(typed).replaceAll("\t", " ");

/** The terminal that shows the question, which is always on stderr. */
const screen = () => (consoleStream("stderr").isTerminal ? liveLines() : undefined);

/** Shows a question whose answer is not echoed. Returns the function that ends its line. */
function showQuestion(prompt: string): () => void {
  const live = screen()?.ask(() => ({ text: prompt, cursor: prompt.length }));
  if (!live) process.stderr.write(prompt);
  return () => (live ? live.stop(false) : process.stderr.write("\n"));
}

function readTerminal(
  prompt: string,
  isHidden: boolean,
  signal: AbortSignal | undefined,
): Promise<string | undefined> {
  if (typedAhead.length > 0) {
    process.stderr.write(`${prompt}\n`);
    return Promise.resolve(typedAhead.shift());
  }
  // On a terminal readline only edits the answer. The live lines draw it, since they know what else is on the screen.
  const echoesItself = !isHidden && !screen();
  const output = echoesItself ? process.stderr : new Writable({ write: (_chunk, _encoding, done) => done() });
  const reader = createInterface({ input: process.stdin, output, terminal: true, historySize: 0, prompt });
  return new Promise((resolve) => {
    let answer: string | undefined;

    function showAnswer(): () => void {
      const live = screen()?.ask(() => ({
        text: prompt + echo(answer ?? reader.line),
        cursor: prompt.length + echo(answer ?? reader.line.slice(0, reader.cursor)).length,
      }));
      if (!live) {
        reader.prompt();
        return () => answer === undefined && process.stderr.write("\n");
      }
      // This comes after readline's own listener, and once for all the keys of a paste.
      process.stdin.on("data", live.redraw);
      return () => {
        process.stdin.off("data", live.redraw);
        live.stop(false);
      };
    }
    // Only now has the terminal stopped echoing.
    const endLine = isHidden ? showQuestion(prompt) : showAnswer();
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
      endLine();
      resolve(answer);
    });
  });
}

/** Takes one line, and leaves the rest in the stream for whoever reads next. */
function readPipe(prompt: string, signal: AbortSignal | undefined): Promise<string | undefined> {
  const { stdin } = process;
  const endLine = showQuestion(prompt);
  return new Promise((resolve, reject) => {
    let taken = Buffer.alloc(0);
    function finish(line: Buffer | undefined, rest?: Buffer): void {
      stdin.pause().off("data", onData).off("end", onEnd).off("error", onError);
      signal?.removeEventListener("abort", onAbort);
      if (rest?.length) stdin.unshift(rest);
      // A paused stream reads ahead once more, and that would keep the process alive for as long as the pipe is open.
      setImmediate(() => stdin.isPaused() && stdin.listenerCount("readable") === 0 && stdin.emit("pause"));
      endLine();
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
