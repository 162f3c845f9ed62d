import { htmlToMarkdown as mdream } from "@mdream/js";
import { csvToRecords, htmlToMarkdown, markdownToHtml } from "@sundry/document";
import MarkdownIt from "markdown-it";
import { marked } from "marked";
import Papa from "papaparse";
import { inferSchema, initParser } from "udsv";
import { compare } from "../harness/compare.js";
import { hasWordsOfPages, hasWordsOfSources } from "../harness/has-words.js";

const { html, markdown, csv } = (await (await fetch("documents")).json()) as {
  html: string[];
  markdown: string[];
  csv: string;
};

const markdownIt = new MarkdownIt();
await compare({
  work: `\`markdownToHtml\`, ${markdown.length} pages`,
  ours: () => markdown.map((source) => markdownToHtml(source).content),
  peers: {
    "markdown-it": () => markdown.map((source) => markdownIt.render(source)),
    marked: () => markdown.map((source) => marked.parse(source, { async: false })),
  },
  check: hasWordsOfSources(markdown),
});
await compare({
  work: `\`htmlToMarkdown\`, ${html.length} pages`,
  ours: () => html.map((page) => htmlToMarkdown(page).content),
  peers: { "@mdream/js": () => html.map((page) => mdream(page)) },
  check: hasWordsOfPages(html),
});

const asText = (records: unknown) => JSON.stringify(records, (_, value) => value ?? "");
const byPapaparse = () => Papa.parse(csv, { header: true }).data;
await compare<readonly unknown[]>({
  work: "`csvToRecords`, 10,000 bird strikes",
  ours: () => csvToRecords(csv),
  peers: { udsv: () => initParser(inferSchema(csv)).stringObjs(csv), papaparse: byPapaparse },
  check(records) {
    if (asText(records) !== asText(byPapaparse())) throw new Error("The records differ.");
  },
});
