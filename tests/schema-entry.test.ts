import { build } from "esbuild";
import { expect, test } from "vitest";

async function codeOf(entry, platform) {
  const stdin = { contents: `export * from "@sundry/${entry}";`, resolveDir: import.meta.dirname };
  const options = {
    stdin,
    platform,
    conditions: [],
    bundle: true,
    write: false,
    format: "esm",
    logLevel: "error",
  };
  return (await build(options)).outputFiles[0].text;
}

test.each(["browser", "node"])("in %s, only data-types/schema holds the loaders", async (platform) => {
  const holdsLoaders = async (entry) => (await codeOf(entry, platform)).includes("TextRetry");
  expect(await holdsLoaders("data-types/schema")).toBe(true);
  expect([await holdsLoaders("data-types"), await holdsLoaders("data-types/edit")]).toEqual([false, false]);
});
