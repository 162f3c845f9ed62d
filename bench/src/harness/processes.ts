import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { formatRatio, formatTime, megabytes, report } from "./report.js";

/** Pipes bytes through a command. */
export const pipeThrough = (command: string, args: string[], input: Uint8Array): Uint8Array =>
  execFileSync(command, args, { input, maxBuffer: 2 ** 30 });

/** A new folder that is removed when the suite ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "sundry-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const jobPath = (name: string) => fileURLToPath(new URL(`../jobs/${name}.js`, import.meta.url));

export interface Usage {
  readonly time: number;
  /** The peak of resident memory, in bytes. */
  readonly resident: number;
  readonly stdout: string;
}

/** Runs a Node script in a process of its own, which must succeed. */
export function measureProcess(script: string, ...args: string[]): Usage {
  const start = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ["--import", new URL("../jobs/report-memory.js", import.meta.url).href, script, ...args],
    { stdio: ["ignore", "pipe", "inherit", "pipe"], encoding: "utf8" },
  );
  if (status !== 0) throw new Error(`${script} ${args.join(" ")} ended with status ${status}.`);
  return { time: performance.now() - start, resident: Number(output[3]), stdout: output[1]!.trim() };
}

/** Reports a job at ten times the size of another: its memory must be bounded, and its time in step. */
export function reportScale(work: string, against: string, small: Usage, large: Usage, mostResident: number) {
  const growth = large.time / small.time;
  report({
    work,
    against,
    result: `${megabytes(large.resident)} resident, ${formatRatio(growth)} the time`,
    target: { text: `${megabytes(mostResident)}, 12×`, isMet: large.resident < mostResident && growth <= 12 },
    detail: `${formatTime(large.time)}; ${formatTime(small.time)} and ${megabytes(small.resident)}`,
  });
}
