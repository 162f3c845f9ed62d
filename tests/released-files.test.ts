// The files that each release wrote, in `tests/released`. Every later version opens them whole.
import { chmodSync, copyFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { archiveExtract, decompress } from "@sundry/compress";
import { extractTo } from "@sundry/compress/node";
import { decodeFile } from "@sundry/data-types";
import { csvToRecords } from "@sundry/document";
import { Logging } from "@sundry/lifecycle-logging";
import { getLogger, initLogger, shutdownLogger } from "@sundry/rich-logger";
import { sha256 } from "@test/bytes";
import { scratchFolder } from "@test/system";
import { describe, expect, test } from "vitest";

const base = join(import.meta.dirname, "released");
const releases = readdirSync(base).filter((name) => name !== "README.md");

const digests = async (files) =>
  Object.fromEntries(await Promise.all(files.map(async ([name, bytes]) => [name, await sha256(bytes)])));

test("each release has both its files and its API record", () => {
  expect(releases).toEqual(expect.arrayContaining(["2247af1", "a8a1e34"]));
  expect(releases).toEqual(readdirSync(join(import.meta.dirname, "api/released")));
});

describe.each(releases)("what release %s wrote", (release) => {
  const pathOf = (name) => join(base, release, name);
  const read = (name) => readFileSync(pathOf(name));
  const {
    options = {},
    archives,
    compressed,
    data,
    tables,
    logs,
    ...unread
  } = JSON.parse(read("expected.json"));

  test("every key of expected.json is read here", () => {
    expect(unread).toEqual({});
  });

  test("every file is tested here", () => {
    const tested = [archives, compressed, data, tables, logs].flatMap(Object.keys);
    expect([...tested, "expected.json"].sort()).toEqual(readdirSync(join(base, release)).sort());
  });

  test.each(Object.entries(archives))("%s unpacks, to memory and to disk", async (name, files) => {
    expect(await digests(Object.entries(await archiveExtract(read(name), options[name])))).toEqual(files);
    const folder = scratchFolder();
    await extractTo(pathOf(name), folder, options[name]);
    expect(await digests(Object.keys(files).map((file) => [file, readFileSync(join(folder, file))]))).toEqual(
      files,
    );
  });

  test.each(Object.entries(compressed))("%s decompresses", async (name, digest) => {
    expect(await sha256(await decompress(read(name), options[name]))).toBe(digest);
  });

  test.each(Object.entries(data))("%s decodes", (filePath, value) => {
    expect(decodeFile(read(filePath), { filePath, ...options[filePath] })).toEqual(value);
  });

  test("the same results give the same file", () => {
    const path = new Logging({ enableConsole: false }).logResults(
      data["results.json"],
      join(scratchFolder(), "results"),
    );
    expect(readFileSync(path, "utf8")).toBe(String(read("results.json")));
  });

  test.each(Object.entries(tables))("%s gives its records", (name, records) => {
    expect(csvToRecords(read(name), { strict: true, ...options[name] })).toEqual(records);
  });

  test.each(Object.entries(logs))(
    "%s is added to, and the same calls write the same fields",
    (filename, records) => {
      const folder = scratchFolder();
      const path = join(folder, filename);
      copyFileSync(pathOf(filename), path);
      chmodSync(path, 0o644);
      initLogger("debug", { folder, filename, serialize: true, console: false, force: true });
      for (const { logger, level, message, context } of records) getLogger(logger)[level](message, context);
      shutdownLogger();
      const lines = readFileSync(path, "utf8").trimEnd().split("\n");
      const time = expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/);
      expect(lines.map((line) => JSON.parse(line))).toEqual(
        [...records, ...records].map((record) => ({ time, ...record })),
      );
    },
  );
});
