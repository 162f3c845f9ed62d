import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { formatRatio, formatTime, isChosen, report } from "../harness/report.js";

const cwd = fileURLToPath(new URL("../..", import.meta.url));
const ROUNDS = 21;

/** The time of the imports alone, in a new process. */
function importTime(names: readonly string[]): number {
  const script = `const start = performance.now();
    await Promise.all(${JSON.stringify(names)}.map((name) => import(name)));
    console.log(performance.now() - start);`;
  const time = Number(execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd }));
  assert.ok(time > 0);
  return time;
}

const median = (times: number[]) => times.sort((a, b) => a - b)[times.length >> 1]!;

for (const [name, peers, target] of [
  ["compress", ["tar"], 0.9],
  ["rich-logger", ["pino"], 1],
  ["data-types", ["yaml", "smol-toml"], 0.75],
  ["document", ["marked", "htmlparser2", "papaparse", "yaml"], 0.75],
] as const) {
  const work = `importing \`@sundry/${name}\``;
  if (!isChosen(work)) continue;
  const rounds = Array.from(
    { length: ROUNDS },
    () => [importTime([`@sundry/${name}`]), importTime(peers)] as const,
  );
  const [ours, theirs] = [median(rounds.map(([time]) => time)), median(rounds.map(([, time]) => time))];
  report({
    work,
    against: peers.join(", "),
    result: formatRatio(theirs / ours),
    target: { text: `${target}×`, isMet: theirs / ours >= target },
    detail: `${formatTime(ours)}; ${formatTime(theirs)}`,
  });
}
