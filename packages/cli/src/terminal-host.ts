import { createReadStream, fstatSync } from "node:fs";
import { relative, resolve } from "node:path";
import { isatty } from "node:tty";
import { SundryError } from "@sundry/core";
import { CHUNK_SIZE } from "@sundry/core/internal";
import type { Host, Operation, Outcome } from "@sundry/operations/internal";
import type { ProgressBar } from "@sundry/rich-logger";
import { printable, printLine, printResult } from "./print.js";
import { counted, savedShare } from "./print-listing.js";
import { flagOf } from "./usage.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Quick work shows no bar. */
const BAR_DELAY_MS = 200;

/** npm passes on a signal that the terminal has sent to this process too. One so soon is the same Ctrl-C. */
const ECHO_MS = 500;

/** Connects an operation to this process: its stdin, stdout, signals and terminal. */
export class TerminalHost implements Host {
  /** The signal that has stopped the work, if one has. */
  interruption: NodeJS.Signals | undefined;
  readonly options: Host["options"];
  readonly nameOf = flagOf;
  readonly #operation: Operation;
  readonly #prefix: string;
  readonly #startedAt = performance.now();
  readonly #warnings: string[] = [];
  #controller: AbortController | undefined;
  #mayShowBar = isatty(2);
  #bar: Promise<ProgressBar> | undefined;
  #bytesRead = 0;
  #interruptedAt: number | undefined;

  /** `prefix` names the file in messages, where there are several. */
  constructor(operation: Operation, prefix: string) {
    this.#operation = operation;
    this.options = operation.options;
    this.#prefix = prefix;
  }

  /** Until this is read there is nothing to clean up, and Ctrl-C ends the process at once. So does a second one. */
  get signal(): AbortSignal {
    if (!this.#controller) {
      this.#controller = new AbortController();
      for (const name of SIGNALS) process.on(name, this.#interrupt);
    }
    return this.#controller.signal;
  }

  readonly #interrupt = (name: NodeJS.Signals) => {
    this.#interruptedAt ??= performance.now();
    if (performance.now() - this.#interruptedAt > ECHO_MS) {
      process.off(name, this.#interrupt);
      process.kill(process.pid, name);
    }
    this.interruption = name;
    this.#controller?.abort();
  };

  resolve(path: string): string {
    if (path === "")
      throw new SundryError("INVALID_OPTION", "A path cannot be empty.", { reason: "invalid-option" });
    return resolve(path);
  }

  read(kind: "text" | "binary"): AsyncIterable<Uint8Array> {
    if (kind === "binary" && isatty(0))
      throw new SundryError("INVALID_OPTION", "Name a file, or pipe one in.", { reason: "option-required" });
    if (isatty(0)) this.#mayShowBar = false;
    // As bigint: after a plain stat of a pipe, Node stops following links in the next import.
    const stats = fstatSync(0, { bigint: true });
    // `process.stdin` reads a folder as empty, where a file stream fails.
    return stats.isFile() || stats.isDirectory()
      ? createReadStream("", { fd: 0, highWaterMark: CHUNK_SIZE })
      : process.stdin;
  }

  readonly write: Host["write"] = (chunks, kind) => {
    if (isatty(1)) this.#mayShowBar = false;
    return printResult(chunks, kind);
  };

  async askPassword(isNew: boolean): Promise<string | undefined> {
    if (!isatty(0)) return undefined;
    // Nothing is half written while it asks, so Ctrl-C may end the process at once.
    await this.#standDown();
    this.#controller = undefined;
    const { userInput } = await import("@sundry/rich-logger/prompt");
    const password = await userInput("Password", { hideInput: true });
    if (isNew && password !== (await userInput("The same again", { hideInput: true })))
      throw new SundryError("INVALID_INPUT", "The two passwords differ.", { reason: "wrong-password" });
    // The work that was given up will say the same again.
    this.#warnings.length = 0;
    return password;
  }

  async #standDown(): Promise<void> {
    for (const name of SIGNALS) process.off(name, this.#interrupt);
    const bar = this.#bar;
    this.#bar = undefined;
    (await bar)?.stop({ clear: true });
  }

  readonly onProgress: Host["onProgress"] = ({ bytesRead, totalBytes }) => {
    this.#bytesRead = bytesRead;
    if (!this.#mayShowBar || performance.now() - this.#startedAt < BAR_DELAY_MS) return;
    this.#bar ??= import("@sundry/rich-logger").then(({ progress }) =>
      progress(this.#operation.name, { unit: "bytes", total: totalBytes }),
    );
    void this.#bar.then((bar) => bar.update(bytesRead, totalBytes));
  };

  /** They wait for the end, where they tear neither the bar nor the result. */
  readonly onWarning = (warning: string) => void this.#warnings.push(warning);

  async #summary({ output, size, archive, fileCount }: Outcome): Promise<string> {
    const { formatBytes } = await import("@sundry/rich-logger");
    if (fileCount !== undefined)
      return `${this.#prefix}Verified ${counted(fileCount, "file")}, ${formatBytes(size!)}`;
    const way = relative(".", output!) || ".";
    const name = printable(way.startsWith("..") ? output! : way);
    if (archive) return `Unpacked ${counted(archive.fileCount, "file")}, ${formatBytes(size!)}, into ${name}`;
    const hasShrunk = this.#operation.kind !== "convert" && size! < this.#bytesRead;
    return `Wrote ${name}, ${formatBytes(size!)}${hasShrunk ? `, ${savedShare(this.#bytesRead, size!)} saved` : ""}`;
  }

  /** Takes the bar away, and prints the warnings and, on a terminal, what was written. */
  async finish(outcome: Outcome = {}): Promise<void> {
    this.#mayShowBar = false;
    await this.#standDown();
    for (const warning of this.#warnings.splice(0)) await printLine(`warning: ${this.#prefix}${warning}`);
    if (isatty(2) && outcome.size !== undefined) await printLine(await this.#summary(outcome));
  }
}
