import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { htmlToMarkdown as mdream } from "@mdream/js";
import { csvToRecords, htmlToMarkdown, htmlToText, markdownToHtml } from "@sundry/document";
import { compile } from "html-to-text";
import MarkdownIt from "markdown-it";
import { marked } from "marked";
import Papa from "papaparse";
import { compare } from "../harness/compare.js";
import { newsPages, npmManual, readmes } from "../harness/corpus.js";
import { hasWordsOfPages, hasWordsOfSources } from "../harness/has-words.js";
import { jobPath, measureProcess, reportScale, scratchFolder } from "../harness/processes.js";
import { compareRealCsv } from "../harness/real-csv.js";
import { isChosen } from "../harness/report.js";
import { csvRecords, writeCsv } from "../harness/sample-csv.js";

const pages = npmManual(".html");
const sources = npmManual(".md");

const peerText = compile({ wordwrap: false });
const hasPageWords = hasWordsOfPages(pages);

await compare({
  work: `\`htmlToMarkdown\`, ${pages.length} pages`,
  ours: () => pages.map((page) => htmlToMarkdown(page).content),
  peers: { "@mdream/js": () => pages.map((page) => mdream(page)) },
  check: hasPageWords,
  target: 1.5,
});
await compare({
  work: `\`htmlToText\`, ${pages.length} pages`,
  ours: () => pages.map((page) => htmlToText(page).content),
  peers: { "html-to-text": () => pages.map((page) => peerText(page)) },
  check: hasPageWords,
  target: 2,
});

for (const [name, news] of Object.entries(newsPages())) {
  // The converters differ on what is hidden, so this checks only that each page gave its text.
  const check = (outputs: string[]) =>
    assert.ok(outputs.filter((output) => output.length > 500).length > 0.9 * news.length);
  await compare({
    work: `\`htmlToMarkdown\`, ${news.length} ${name}`,
    ours: () => news.map((page) => htmlToMarkdown(page).content),
    peers: { "@mdream/js": () => news.map((page) => mdream(page)) },
    check,
    target: 1.5,
  });
  await compare({
    work: `\`htmlToText\`, ${news.length} ${name}`,
    ours: () => news.map((page) => htmlToText(page).content),
    peers: { "html-to-text": () => news.map((page) => peerText(page)) },
    check,
    target: 2,
  });
}

const markdownIt = new MarkdownIt();
await compare({
  work: `\`markdownToHtml\`, ${sources.length} pages`,
  ours: () => sources.map((source) => markdownToHtml(source).content),
  peers: {
    "markdown-it": () => sources.map((source) => markdownIt.render(source)),
    marked: () => sources.map((source) => marked.parse(source, { async: false })),
  },
  check: hasWordsOfSources(sources),
  target: 1,
});

const notes = readmes();
await compare({
  work: `\`markdownToHtml\`, ${notes.length} READMEs`,
  ours: () => notes.map((note) => markdownToHtml(note).content),
  peers: { marked: () => notes.map((note) => marked.parse(note, { async: false })) },
  // Ours leaves out comments and unsafe HTML, so this checks only that nearly all gave their text.
  check: (outputs) =>
    assert.ok(
      outputs.filter((output, at) => output.length > notes[at]!.length / 2).length > 0.9 * notes.length,
    ),
  target: 1,
});

await compareRealCsv("beside other work");

const path = join(scratchFolder(), "table.csv");
const count = writeCsv(path, 20e6);
const csv = readFileSync(path, "utf8").trimEnd();
const records = {
  work: "`csvToRecords`, 20 MB",
  ours: () => csvToRecords(csv),
  check(output: readonly unknown[]) {
    assert.equal(output.length, count);
    const expected = csvRecords();
    for (const [index, record] of output.entries())
      assert.deepEqual(record, expected[index % expected.length]);
  },
};
await compare({
  ...records,
  peers: { papaparse: () => Papa.parse(csv, { header: true }).data },
  target: 1.1,
});

function countRecords(size: number) {
  const expected = writeCsv(path, size);
  const usage = measureProcess(jobPath("count-csv"), path);
  assert.equal(usage.stdout, String(expected));
  return usage;
}
const work = "`readCsv`, 1 GB";
if (isChosen(work)) reportScale(work, "100 MB", countRecords(1e8), countRecords(1e9), 150e6);
