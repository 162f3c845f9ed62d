import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@test/system";
import { findTooNew, OLDEST_BROWSERS } from "@test/too-new";
import { expect, test } from "vitest";
import { readManifest, root } from "../scripts/workspace.js";

/** Each of these is used only after a check that it is there. */
const OPTIONAL = [
  "@hpcc-js/wasm-zstd/dist/index.js: Symbol.dispose",
  "@noble/ciphers/utils.js: Uint8Array.fromHex",
  "@noble/ciphers/utils.js: Uint8Array.toHex",
  "@noble/hashes/utils.js: Scheduler.yield",
  "@noble/hashes/utils.js: Uint8Array.fromHex",
  "@noble/hashes/utils.js: Uint8Array.toHex",
  "@noble/hashes/utils.js: scheduler",
  "brotli-compress/index.cjs: Symbol.dispose",
  "brotli-compress/index.cjs: Uint8Array.fromBase64",
  "packages/compress/src/archive/zip/open-zip.ts: Symbol.asyncDispose",
  "packages/compress/src/task/to-stream.ts: ReadableStream.values",
  "smol-toml/dist/stringify.js: String.isWellFormed",
  "zod/v4/core/schemas.js: URL.canParse",
  "zod/v4/core/schemas.js: URL.parse",
];
/** smol-toml makes these only under an option that we do not pass, and looks for `Temporal` before it writes one. */
const TOML_TEMPORAL = /^smol-toml\/.*: Temporal\b/;

test("a browser bundle needs nothing that the oldest browsers lack", async () => {
  const entryPoints = Object.entries(readManifest(root).exports)
    .filter(([name]) => !/\/(node|commander|pino|prompt|package\.json)$/.test(name))
    .map(([, paths]) => paths.default.replace(/^\.\/dist\/(.*)\/dist\/(.*)\.js$/, "packages/$1/src/$2.ts"));
  expect((await findTooNew(entryPoints)).filter((use) => !TOML_TEMPORAL.test(use))).toEqual(OPTIONAL);
});

test("the check finds newer syntax and APIs", async () => {
  const path = join(scratchFolder(), "new.ts");
  writeFileSync(
    path,
    `export const old = [[1].toSorted(), new Intl.Segmenter(), structuredClone(1)];
    export const recent = [Object.groupBy([], String), new Set().union(new Set()), new Map().keys().map(String),
      URL.canParse(""), AbortSignal.any([]), new Float16Array(), "".isWellFormed(), /[a--b]/v, /(?i:a)/];
    export const { withResolvers } = Promise;
    for await (const _ of new Blob().stream());`,
  );
  expect((await findTooNew([path])).map((use) => use.split(": ")[1]).sort()).toEqual([
    "AbortSignal.any",
    "Float16Array",
    "Iterator.map",
    "Object.groupBy",
    "Promise.withResolvers",
    "Set.union",
    "String.isWellFormed",
    "URL.canParse",
    "a modifier in a pattern",
    "for await over a ReadableStream",
    "syntax",
  ]);
});

test("the manual names those browsers", () => {
  const { safari, chrome, firefox } = OLDEST_BROWSERS;
  expect(readFileSync(join(root, "docs/runtimes.md"), "utf8")).toContain(
    `Safari ${safari}, Chrome ${chrome} and Firefox ${firefox}`,
  );
});
