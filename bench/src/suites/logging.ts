import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { closeSync, openSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { getLogger, initLogger } from "@sundry/rich-logger";
import { pino } from "pino";
import { compare } from "../harness/compare.js";
import { jobPath, measureProcess, scratchFolder } from "../harness/processes.js";
import { formatRatio, formatTime, isChosen, megabytes, report } from "../harness/report.js";

const path = join(scratchFolder(), "bench.log");
const ROUNDS = 5;

function assertLines(count: number): void {
  assert.equal(Number.parseInt(execFileSync("wc", ["-l", path], { encoding: "utf8" }), 10), count);
  assert.match(
    execFileSync("tail", ["-1", path], { encoding: "utf8" }),
    new RegExp(`id"?[:=]${count - 1}\\b.*/orders/new`),
  );
  rmSync(path);
}

/** Each run is a process of its own, whose stderr goes to a file. */
function timeRun(library: string, layout: string, count: number): number {
  const stderr = openSync(path, "a");
  const args = [jobPath("log"), library, layout, String(count), ...(layout.startsWith("text") ? [] : [path])];
  const time = Number(execFileSync(process.execPath, args, { stdio: ["ignore", "pipe", stderr] }));
  closeSync(stderr);
  assert.match(readFileSync(path, "utf8").slice(0, 200), /Order placed/);
  assertLines(count);
  return time;
}

for (const [work, against, layout, count, target] of [
  ["JSON Lines to a file, 300,000 records of five fields", "pino, each record at once", "json", 300_000, 1.1],
  ["JSON Lines to a file, with `buffer: true`", "pino with a 4 kB buffer", "json-buffered", 300_000, 1.5],
  [
    "JSON Lines to a file, with ten secrets and five keys",
    "pino with the same `redact`",
    "json-secrets",
    300_000,
    1,
  ],
  ["text lines to stderr, 100,000 records", "pino with pino-pretty", "text", 100_000, undefined],
  ["text lines to stderr, with `buffer: true`", "pino with pino-pretty", "text-buffered", 100_000, 5],
] as const) {
  if (!isChosen(work)) continue;
  const rounds = Array.from({ length: ROUNDS }, () => [
    timeRun("sundry", layout, count),
    timeRun("pino", layout, count),
  ]);
  const [ours = 0, theirs = 0] = [0, 1].map(
    (side) => rounds.map((times) => times[side]!).sort((a, b) => a - b)[ROUNDS >> 1],
  );
  const ratio = theirs / ours;
  report({
    work,
    against,
    result: formatRatio(ratio),
    target: target && { text: `${target}×`, isMet: ratio >= target },
    detail: `${formatTime(ours)}; ${formatTime(theirs)}`,
  });
}

let written = 0;
initLogger("info", { console: false, sinks: [() => written++] });
const [logger, peer] = [getLogger("bench"), pino({}, { write: () => written++ })];
await compare({
  work: "10 million calls below the level",
  ours() {
    for (let id = 0; id < 1e7; id++) logger.debug("Order %d", id);
  },
  peers: {
    pino() {
      for (let id = 0; id < 1e7; id++) peer.debug("Order %d", id);
    },
  },
  check: () => assert.equal(written, 0),
  target: 0.8,
});

for (const layout of ["json", "json-buffered"]) {
  const work = `5 million records in one synchronous loop${layout === "json" ? "" : ", with `buffer: true`"}`;
  if (!isChosen(work)) continue;
  const [small = 0, large = 0] = [500_000, 5_000_000].map((count) => {
    const { resident } = measureProcess(jobPath("log"), "sundry", layout, String(count), path);
    assertLines(count);
    return resident;
  });
  report({
    work,
    against: "500,000",
    result: `${formatRatio(large / small)} the memory`,
    target: { text: "at most 1.2×", isMet: large <= 1.2 * small },
    detail: `${megabytes(large)}; ${megabytes(small)}`,
  });
}
