import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { appendFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { largeFile, trees } from "../harness/corpus.js";
import { jobPath, measureProcess, reportScale, scratchFolder } from "../harness/processes.js";
import { formatTime, isChosen, megabytes, report } from "../harness/report.js";

const MOST_RESIDENT = 200e6;
const scratch = scratchFolder();

/** A folder of about `size` bytes: half in one file, the rest in 9 MB files and a tree of small ones. */
function makeTree(size: number): string {
  const folder = join(scratch, `tree-${size}`);
  const source = largeFile();
  mkdirSync(folder, { recursive: true });
  rmSync(join(folder, "joined.js"), { force: true });
  for (let index = 0; 2 * index * source.length < size; index++) {
    appendFileSync(join(folder, "joined.js"), source);
    writeFileSync(join(folder, `${index}.js`), source);
  }
  for (const [name, bytes] of Object.entries(trees().packages!))
    writeFileSync(join(folder, name.replaceAll("/", "-")), bytes);
  return folder;
}

function packAndExtract(size: number, suffix: string) {
  const [tree, archive, copy] = [makeTree(size), join(scratch, `archive${suffix}`), join(scratch, "copy")];
  const pack = measureProcess(jobPath("disk"), "pack", archive, tree);
  const extract = measureProcess(jobPath("disk"), "extract", archive, copy);
  execFileSync("diff", ["-rq", tree, copy]);
  for (const path of [tree, archive, copy]) rmSync(path, { recursive: true });
  return { pack, extract };
}

for (const suffix of [".zip", ".tar.gz"]) {
  const work = `2 GB as \`${suffix}\``;
  if (!isChosen(work)) continue;
  const [small, large] = [packAndExtract(2e8, suffix), packAndExtract(2e9, suffix)];
  reportScale(`\`packTo\`, ${work}`, "200 MB", small.pack, large.pack, MOST_RESIDENT);
  reportScale(`\`extractTo\`, ${work}`, "200 MB", small.extract, large.extract, MOST_RESIDENT);
}

for (const { work, format, size, tool, lists } of [
  { work: "a 5 GiB ZIP entry", format: "zip", size: 5 * 2 ** 30, tool: "unzip -t", lists: "unzip -l" },
  { work: "a TAR entry over 8 GiB", format: "tar", size: 2 ** 33 + 5, tool: "tar -tzf", lists: "tar -tvzf" },
]) {
  if (!isChosen(work)) continue;
  const archive = join(scratch, `huge.${format}`);
  const system = (line: string) => execFileSync("sh", ["-c", `${line} "$0"`, archive], { encoding: "utf8" });
  const { stdout, time, resident } = measureProcess(jobPath("huge-entry"), format, archive, String(size));
  assert.equal(stdout, `${size} ${size}`);
  system(tool);
  assert.match(system(lists), new RegExp(`\\b${size} `));
  report({
    work: `${work}, streamed out and in`,
    against: `\`${tool}\``,
    result: `accepted, ${megabytes(resident)} resident`,
    target: { text: megabytes(MOST_RESIDENT), isMet: resident < MOST_RESIDENT },
    detail: formatTime(time),
  });
}
