import { execFileSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { isInstalled, TOOLS } from "./environment.js";

/** Whether all these commands are installed. Each must be in `TOOLS`, so that a run reports it when it is missing. */
export function hasTools(...tools) {
  const unlisted = tools.filter((tool) => !TOOLS.includes(tool));
  if (unlisted.length > 0)
    throw new Error(`Add ${unlisted.join(", ")} to TOOLS in tests/support/environment.ts`);
  return tools.every(isInstalled);
}

/** The commands that `tar` needs for an archive with this suffix, such as `tar.gz`. */
export function tarTools(suffix) {
  const compressor = { gz: "gzip", bz2: "bzip2", xz: "xz", zst: "zstd" }[suffix.split(".").at(-1)];
  return compressor ? ["tar", compressor] : ["tar"];
}

/** A new folder outside the checkout. `cleanUp` schedules its removal, by default for the end of the test. */
export function scratchFolder(cleanUp = onTestFinished) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "sundry-")));
  cleanUp(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs a command and gives its stdout as bytes. A non-zero exit throws, with stderr in the message. */
export function run(command, args, options = {}) {
  // Without COPYFILE_DISABLE, the tar of macOS adds a `._` file for each file that has extended attributes.
  const env = { ...process.env, LC_ALL: "C.UTF-8", COPYFILE_DISABLE: "1", ...options.env };
  return new Uint8Array(execFileSync(command, args, { maxBuffer: 2 ** 30, stdio: "pipe", ...options, env }));
}

export function runText(command, args, options) {
  return new TextDecoder().decode(run(command, args, options));
}
