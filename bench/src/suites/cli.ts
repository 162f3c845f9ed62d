import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { appendFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { compare, compareGrowth } from "../harness/compare.js";
import { largeFile } from "../harness/corpus.js";
import { measureProcess, reportScale, scratchFolder } from "../harness/processes.js";
import { isChosen } from "../harness/report.js";
import { writeCsv } from "../harness/sample-csv.js";

const bin = fileURLToPath(new URL("../../../packages/cli/dist/sundry.js", import.meta.url));
const cwd = scratchFolder();
const [input, output] = [join(cwd, "input"), join(cwd, "output")];
const shell = (line: string) => execFileSync("sh", ["-c", line], { cwd, encoding: "utf8" });

await compareGrowth({
  work: "`sundry --help`",
  against: "`node -e 0`",
  small: () => execFileSync(process.execPath, ["-e", "0"]),
  large: () => assert.match(String(execFileSync(process.execPath, [bin, "--help"])), /zip-create/),
  most: 2,
});

const manifest = fileURLToPath(new URL("../../package.json", import.meta.url));
await compareGrowth({
  work: "`sundry convert`, a small JSON file to YAML",
  against: "`node -e 0`",
  small: () => execFileSync(process.execPath, ["-e", "0"]),
  large: () =>
    assert.match(
      String(execFileSync(process.execPath, [bin, "convert", manifest, "--to", "yaml"])),
      /^name: /,
    ),
  most: 2.5,
});

const work = "`sundry gzip -l 6`, 200 MB";
if (isChosen(work)) {
  const source = largeFile();
  for (let size = 0; size < 2e8; size += source.length) appendFileSync(input, source);
  await compare<unknown>({
    work,
    ours: () => execFileSync(process.execPath, [bin, "gzip", "-l", "6", input, "-fo", output]),
    peers: { "`gzip -6`": () => shell("gzip -6 < input > output") },
    check: () => shell("gzip -d < output | cmp - input"),
    target: 1.5,
    size: { of: () => statSync(output).size },
  });
}

const COMMANDS: Readonly<Record<string, (records: number) => void>> = {
  "gzip -l 6": () => shell("gzip -d < output | cmp - input"),
  "tar-create -c gz -l 6": () => shell("tar -xzOf output input | cmp - input"),
  "csv-to-json": (records) => assert.equal(Number(shell("grep -c '^  {' output")), records),
};

for (const [command, check] of Object.entries(COMMANDS)) {
  const scaled = `\`sundry ${command}\`, 1 GB of CSV`;
  if (!isChosen(scaled)) continue;
  const [small, large] = [1e8, 1e9].map((size) => {
    const records = writeCsv(input, size);
    const usage = measureProcess(bin, ...command.split(" "), input, "-fo", output);
    check(records);
    rmSync(output);
    return usage;
  });
  reportScale(scaled, "100 MB", small!, large!, 200e6);
}
