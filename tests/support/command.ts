import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { runNode, runOnTerminal } from "./program.js";
import { runText, scratchFolder } from "./system.js";

export const bin = fileURLToPath(new URL("../../packages/cli/dist/sundry.js", import.meta.url));
export const isPosix = process.platform !== "win32";

/** A folder with these files, and a way to run the command in it. */
export function place(files = {}) {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(cwd, name)), { recursive: true });
    fs.writeFileSync(join(cwd, name), content);
  }
  return {
    cwd,
    read: (name) => fs.readFileSync(join(cwd, name), "utf8"),
    sundry: (line, input, env) => runNode([bin, ...line.split(" ").filter(Boolean)], { cwd, input, env }),
    onTerminal: (line, options) => runOnTerminal([bin, ...line.split(" ")], { cwd, ...options }),
  };
}

/** Runs a line in the system's shell, where `sundry` is the command. */
export const shell = (cwd, line) =>
  runText("sh", ["-c", `sundry() { "$0" "${bin}" "$@"; }; ${line}`, process.execPath], { cwd });

export const OK = { status: 0, stderr: "" };
