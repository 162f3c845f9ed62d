import { inject } from "vitest";

const folder = inject("testDataFolder");

export const hasTestData = Boolean(folder);

/** Reads a file of the shared test data, such as `conformance/csv/cases.json`, in Node or the browser. */
export async function readTestData(path) {
  if (typeof document === "undefined") {
    const { readFile } = process.getBuiltinModule("node:fs/promises");
    return new Uint8Array(await readFile(`${folder}/${path}`));
  }
  const response = await fetch(`/test-data?path=${encodeURIComponent(path)}`);
  if (!response.ok) throw new Error(`No test data at ${path}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** Parses a JSON file of the test data. Without the data it gives `fallback`, so that a suite can skip. */
export async function readTestJson(path, fallback = []) {
  return hasTestData ? JSON.parse(new TextDecoder().decode(await readTestData(path))) : fallback;
}

/** The cases of `cases/text.json` for one function, each with its `input` as a string or bytes. */
export async function textCases(call) {
  return (await readTestJson("cases/text.json"))
    .filter((found) => found.call === call)
    .map((found) => ({ ...found, input: found.input ?? fromBase64(found.inputBase64) }));
}

function fromBase64(text) {
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}
