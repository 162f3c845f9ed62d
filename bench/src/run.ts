// `npm run bench` runs every suite. `npm run bench -- <suite> [text]` runs one, or its rows that hold the text.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";

const folder = new URL("suites/", import.meta.url);
const suites = readdirSync(folder).flatMap((name) => /^([\w-]+)\.js$/.exec(name)?.[1] ?? []);
const [chosen, ...filter] = process.argv.slice(2);
if (chosen !== undefined && !suites.includes(chosen)) {
  console.error(`There is no suite "${chosen}". Choose from ${suites.join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version} on ${process.platform}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const suite of chosen ? [chosen] : suites) {
  console.log(
    `\n## ${suite}\n\n| Work | Against | Result | Target | Detail |\n| --- | --- | --- | --- | --- |`,
  );
  // A process for each, so that one suite's heap and compiled code do not slow the next.
  const script = fileURLToPath(new URL(`${suite}.js`, folder));
  const { status } = spawnSync(process.execPath, ["--expose-gc", script, ...filter], { stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}
