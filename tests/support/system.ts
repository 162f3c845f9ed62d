import { execFileSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { missingTools } from "./environment.js";

export const hasSystemTools = missingTools.length === 0;

/** A new folder outside the checkout. `cleanUp` schedules its removal, by default for the end of the test. */
export function scratchFolder(cleanUp = onTestFinished) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "sundry-")));
  cleanUp(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs a command and gives its stdout as bytes. A non-zero exit throws, with stderr in the message. */
export function run(command, args, options = {}) {
  const env = { ...process.env, LC_ALL: "C.UTF-8", ...options.env };
  return new Uint8Array(execFileSync(command, args, { maxBuffer: 2 ** 30, stdio: "pipe", ...options, env }));
}

export function runText(command, args, options) {
  return new TextDecoder().decode(run(command, args, options));
}
