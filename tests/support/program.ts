import { spawn } from "node:child_process";
import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { listPackages } from "../../scripts/workspace.js";
import { scratchFolder } from "./system.js";

/** A folder that holds these files and can import the built packages, and what they depend on. */
export function programFolder(files = {}) {
  const cwd = scratchFolder();
  const links = new Map();
  for (const { directory, manifest } of listPackages()) {
    links.set(manifest.name, directory);
    for (const name of Object.keys(manifest.devDependencies ?? {}))
      links.set(name, join(directory, "node_modules", name));
  }
  for (const [name, target] of links) {
    mkdirSync(dirname(join(cwd, "node_modules", name)), { recursive: true });
    symlinkSync(target, join(cwd, "node_modules", name), "junction");
  }
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  return cwd;
}

export const listFolder = (cwd) =>
  readdirSync(cwd)
    .filter((name) => name !== "node_modules")
    .sort();

const NEUTRAL = {
  FORCE_COLOR: undefined,
  NO_COLOR: undefined,
  COLUMNS: undefined,
  LOG_LEVEL: undefined,
  NODE_OPTIONS: undefined,
};

/** Starts Node. With `slow`, its output is left unread for a while, and is then read in small steps. */
export function startNode(args, { env, slow = false, ...options } = {}) {
  const child = spawn(process.execPath, args, { ...options, env: { ...process.env, ...NEUTRAL, ...env } });
  async function read(stream) {
    const chunks = [];
    if (slow) await setTimeout(600);
    try {
      for await (const chunk of stream ?? []) {
        chunks.push(chunk);
        if (slow) await setTimeout(3);
      }
    } catch {
      // The test has closed the pipe.
    }
    return Buffer.concat(chunks);
  }
  // Node drains a child's pipes when it exits, unless they have a reader.
  for (const stream of [child.stdout, child.stderr]) stream?.on("readable", () => {});
  const ended = new Promise((resolve) => child.on("exit", (status, signal) => resolve({ status, signal })));
  const result = Promise.all([read(child.stdout), read(child.stderr), ended]).then(
    ([bytes, stderr, end]) => ({
      ...end,
      bytes,
      stdout: String(bytes),
      stderr: String(stderr),
    }),
  );
  return { child, result };
}

export function runNode(args, { input = "", ...options } = {}) {
  const { child, result } = startNode(args, options);
  child.stdin?.on("error", () => {}).end(input);
  return result;
}

/** Runs a module's source in a new folder. */
export async function runProgram(source, { files, args = [], ...options } = {}) {
  const cwd = programFolder({ ...files, "main.mjs": source });
  return { cwd, ...(await runNode(["main.mjs", ...args], { cwd, ...options })) };
}

/**
 * Runs Node on a pseudo-terminal. Each of `steps` is text to wait for and keys to type then. Gives all that was
 * shown, the status, and whether the terminal was left in its usual mode.
 */
export async function runOnTerminal(args, { steps = [], columns = 80, rows = 40, cwd, env } = {}) {
  const script = fileURLToPath(new URL("terminal.py", import.meta.url));
  const child = spawn(
    "python3",
    [script, JSON.stringify({ steps, columns, rows }), process.execPath, ...args],
    {
      cwd,
      env: { ...process.env, ...NEUTRAL, TERM: "xterm", CI: undefined, ...env },
      stdio: ["ignore", "pipe", "inherit"],
    },
  );
  return JSON.parse(Buffer.concat(await child.stdout.toArray()));
}

/** What stays on a terminal's screen after output that moves only up and to the margin. */
export function screenOf(shown) {
  const lines = [""];
  let row = 0;
  for (const [part] of shown.replace(/\x1b\[[\d;]*m/g, "").matchAll(/\x1b\[\d*[A-Z]|[\r\n]|[^\x1b\r\n]+/g)) {
    if (part === "\n") lines[++row] ??= "";
    else if (part === "\x1b[A") row--;
    else if (part === "\x1b[J") lines.splice(row, Infinity, "");
    else if (!/^[\r\x1b]/.test(part)) lines[row] += part;
  }
  return lines;
}
