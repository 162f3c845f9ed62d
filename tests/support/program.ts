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
 * Runs Node on a pseudo-terminal. Each of `steps` is text to wait for and keys to type then, or a new width.
 * Gives all that was shown, the rows that it leaves on a terminal, the status, and whether the terminal was left in its usual mode.
 */
export async function runOnTerminal(
  args,
  { steps = [], columns = 80, rows = 40, cwd, env, command = process.execPath } = {},
) {
  const script = fileURLToPath(new URL("terminal.py", import.meta.url));
  const child = spawn("python3", [script, JSON.stringify({ steps, columns, rows }), command, ...args], {
    cwd,
    env: { ...process.env, ...NEUTRAL, TERM: "xterm", TMUX: undefined, CI: undefined, ...env },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const result = JSON.parse(Buffer.concat(await child.stdout.toArray()));
  return { ...result, screen: await emulate(result, columns, rows) };
}

/** The rows of xterm.js, with its scrollback, down to the cursor or the last text. */
async function emulate({ shown, resizes }, cols, rows) {
  const { Terminal } = (await import("@xterm/headless")).default;
  const terminal = new Terminal({ cols, rows, scrollback: 10_000, allowProposedApi: true });
  let from = 0;
  for (const [to, width] of [...resizes, [shown.length]]) {
    await new Promise((resolve) => terminal.write(shown.slice(from, to), resolve));
    if (width) terminal.resize(width, rows);
    from = to;
  }
  const { active } = terminal.buffer;
  const lines = Array.from({ length: active.length }, (_, row) =>
    active.getLine(row).translateToString(true).trimEnd(),
  );
  return lines.slice(0, Math.max(active.baseY + active.cursorY, lines.findLastIndex(Boolean)) + 1);
}
