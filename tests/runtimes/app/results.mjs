// Results in a short form that can be compared between hosts.

import * as compress from "@sundry/compress";
import * as data from "@sundry/data-types";
import * as document from "@sundry/document";

import { longInputs } from "./long-inputs.mjs";

function exactly(_, value) {
  if (typeof value === "bigint" || typeof value === "number") return `${typeof value} ${value}`;
  if (value instanceof Uint8Array)
    return value.reduce((hash, byte) => Math.imul(hash, 31) + byte, value.length);
  return value instanceof Map || value instanceof Set ? [...value] : value;
}

async function resultOf(job) {
  try {
    const json = JSON.stringify([await job()], exactly);
    const hash = new Uint32Array(await crypto.subtle.digest("SHA-1", new TextEncoder().encode(json)));
    return `${json.length} characters, ${hash[0]}: ${json.slice(0, 60)}`;
  } catch (error) {
    return `throws ${error.code ?? error} ${error.reason} at ${error.line}:${error.column}`;
  }
}

async function resultsOf(jobs) {
  const results = {};
  for await (const [name, job] of jobs) results[name] = await resultOf(job);
  return results;
}

async function* conformanceCases(origin, files) {
  const get = (path) => fetch(`${origin}/conformance/${path}`);
  for (const [path, key, read] of [
    ["markdown/commonmark.json", "markdown", document.markdownToHtml],
    ["markdown/commonmark.json", "html", document.htmlToMarkdown],
    ["markdown/gfm.json", "markdown", document.markdownToHtml],
    ["csv/cases.json", "csv", document.csvToJson],
    ["yaml/cases.json", "yaml", data.decodeYamlAll],
    ["toml/cases.json", "toml", data.decodeToml],
  ])
    for (const [index, item] of (await (await get(path)).json()).entries())
      yield [`${path} ${key} ${index}`, () => read(item[key])];
  const bytesOf = async (path) => new Uint8Array(await (await get(path)).arrayBuffer());
  for (const path of files) yield [path, async () => data.decodeHcl2(await (await get(path)).text())];
  const { archives, compressed } = await (await get("archives/expected.json")).json();
  for (const path of Object.keys(archives))
    yield [
      `entries of ${path}`,
      async () => {
        const entries = [];
        for await (const entry of compress.archiveEntries(await bytesOf(`archives/${path}`)))
          entries.push([{ ...entry }, await entry.bytes()]);
        return entries;
      },
    ];
  for (const path of Object.keys(compressed))
    yield [path, async () => compress.decompress(await bytesOf(`archives/${path}`))];
}

export const conformance = (origin, hclFiles) => resultsOf(conformanceCases(origin, hclFiles));

export const long = () => resultsOf(longInputs());

export const manyLines = async () => document.markdownToHtml("a\n".repeat(80_000)).warnings;
