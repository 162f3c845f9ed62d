// What holds for every call that takes options. The API record names those calls, so a new one cannot be left out.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import * as compress from "@sundry/compress";
import * as disk from "@sundry/compress/node";
import * as core from "@sundry/core";
import * as data from "@sundry/data-types";
import * as edit from "@sundry/data-types/edit";
import * as files from "@sundry/data-types/node";
import * as schema from "@sundry/data-types/schema";
import * as inputs from "@sundry/directed-inputs";
import * as document from "@sundry/document";
import { Logging } from "@sundry/lifecycle-logging";
import * as logger from "@sundry/rich-logger";
import { addLoggerOptions } from "@sundry/rich-logger/commander";
import { sundryError } from "@test/errors";
import { scratchFolder } from "@test/system";
import { Command } from "commander";
import { afterAll, afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import * as z from "zod";

const library = {
  ...core,
  ...compress,
  ...disk,
  ...data,
  ...edit,
  ...files,
  ...schema,
  ...inputs,
  ...document,
  ...logger,
  addLoggerOptions,
};
const folder = scratchFolder(afterAll);
const path = (name) => join(folder, name);
writeFileSync(path("a.json"), "{}");
const [zip, tar, gzip] = [
  await compress.zipCreate({ a: "A" }),
  await compress.tarCreate({ a: "A" }),
  gzipSync("A"),
];
const change = (value) => ({ ...value, b: 2 });
const same = (names, ...args) => Object.fromEntries(names.split(" ").map((name) => [name, args]));

/** The arguments of each call, before its options. */
const ARGUMENTS = {
  ...same("gzipCompress bz2Compress lzmaCompress xzCompress zstdCompress brotliCompress decodeText", "A"),
  ...same("gzipDecompress decompress decompressStream", gzip),
  bz2Decompress: [await compress.bz2Compress("A")],
  ...same("lzmaDecompress xzDecompress", await compress.xzCompress("A")),
  zstdDecompress: [await compress.zstdCompress("A")],
  brotliDecompress: [await compress.brotliCompress("A")],
  compressStream: ["A", "gz"],
  ...same("zipCreate zipStream tarCreate tarStream", { a: "A" }),
  ...same("openZip zipList zipExtract archiveList archiveExtract archiveEntries detectFormat", zip),
  ...same("tarList tarExtract", tar),
  ...same("zipAdd zipAddStream", zip, { b: "B" }),
  extractTo: [zip, path("out")],
  filesFromDisk: ["package.json"],
  packTo: [path("a.tgz"), "package.json"],
  ...same("decodeJson decodeJsonc decodeJsonLines decodeYaml decodeYamlAll jsonToCsv jsonToYaml", '{"a":1}'),
  ...same("decodeToml decodeHcl2", "a = 1"),
  decodeFile: ["{}"],
  decode: ["a", "raw"],
  encode: ["a", "raw"],
  ...same("encodeJson encodeYaml encodeToml encodeHcl2 toExportSafe base64Encode", { a: 1 }),
  ...same("encodeYamlAll recordsToCsv recordsToCsvChunks table", [{ a: 1 }]),
  base64Decode: ["MQ=="],
  flattenMap: [{}, "."],
  transformKeys: [{}, String],
  truncate: ["a", 1],
  deepMergeWith: [],
  ...same("editJson editYaml", '{"a":1}', change),
  editYamlAll: ["a: 1", (documents) => documents.map(change)],
  ...same("editToml editHcl2", "a = 1", change),
  decodeFrontMatter: ["---\na: 1\n---\n"],
  editFrontMatter: ["---\na: 1\n---\n", change],
  ...same("loadJson loadYaml", '{"a":1}', z.object({})),
  ...same("loadToml loadHcl2", "a = 1", z.object({})),
  loadFile: [path("a.json"), z.object({})],
  editFile: [path("a.json"), change],
  ...same("readFile resolveLocalPath", path("a.json")),
  writeFile: [path("b.yaml"), { a: 1 }],
  deleteFile: [path("absent")],
  ...same("csvToTable csvToRecords csvToJson csvToJsonChunks csvToHtml csvToMarkdown readCsv", "a,b\nx,1"),
  ...same("htmlToText htmlToMarkdown markdownToHtml textToHtml htmlPage panel rule render ctx progress", "A"),
  tree: ["A", []],
  ...same("readInputs describeInputs", {}),
  withInputs: [{}, () => {}],
  input: [z.string()],
  inputConfig: ["a"],
  directedInputs: [],
  initLogger: ["info"],
  addLoggerOptions: [new Command()],
};

const run = new Logging({ enableConsole: false });
const METHODS = {
  "new Logging": (options) => new Logging(options),
  loggedStatement: (options) => run.loggedStatement("A", options),
  logResults: (options) => run.logResults({}, path("results"), options),
  exitRun: (options) => run.exitRun({}, { ...options, exitOnCompletion: false }),
  registerStorageLevelFilter: (options) => run.registerStorageLevelFilter("a", options),
  "new DirectedInputsClass": (options) => new inputs.DirectedInputsClass(options),
  getInput: (options) => new inputs.DirectedInputsClass().getInput("a", 1, options),
  decodeInput: (options) => new inputs.DirectedInputsClass().decodeInput("a", options),
  "a logger's ctx": (options) => [logger.initLogger(), logger.getLogger().ctx(1, options)],
};

async function call(name, options) {
  if (METHODS[name]) return METHODS[name](options);
  const result = await library[name](
    ...ARGUMENTS[name],
    name === "decodeFile" ? { ...options, filePath: "a.json" } : options,
  );
  if (name === "progress") result.stop();
  return Symbol.asyncIterator in Object(result) ? Readable.from(result).toArray() : result;
}

async function diagnosticsOf(work) {
  const found = [];
  await work({ onDiagnostic: (diagnostic) => found.push(diagnostic) });
  return found;
}

// Nothing here may reach the host, which would show that a call within a call has warned again.
beforeEach(() => {
  const host = vi.spyOn(process, "emitWarning");
  return () => {
    expect(host).not.toHaveBeenCalled();
    host.mockRestore();
  };
});
afterEach(() => logger.shutdownLogger());

test("every function that takes options is tried here", () => {
  const api = join(import.meta.dirname, "api");
  const records = readdirSync(api).filter((name) => /(?<!prompt)\.txt$/.test(name));
  const names = records.flatMap((name) =>
    Array.from(
      readFileSync(join(api, name), "utf8").matchAll(/^function (\w+).*\b(?:options|config|defaults)\??:/gm),
      ([, found]) => found,
    ),
  );
  expect(names.length).toBeGreaterThan(70);
  expect(names.filter((name) => !(name in ARGUMENTS))).toEqual([]);
});

test.each(Object.keys({ ...ARGUMENTS, ...METHODS }))(
  "%s warns once of a key that it does not know",
  async (name) => {
    const onWarning = vi.fn();
    const found = await diagnosticsOf((listener) => call(name, { ...listener, onWarning, zzz: 1 }));
    expect(found).toMatchObject([{ reason: "unknown-option", message: expect.stringContaining('"zzz"') }]);
    expect(onWarning.mock.calls).toEqual([[found[0].message]]);
    await expect(call(name, { onDiagnostic: 1 })).rejects.toEqual(
      sundryError("INVALID_OPTION", "onDiagnostic"),
    );
  },
);

test.each([
  ["zipCreate", "passphrase", "password"],
  ["zipCreate", "levle", "level"],
  ["zipCreate", "compressionLevel", "level"],
  ["zipCreate", "ignore", undefined],
  ["zipExtract", "max_output_bytes", "maxOutputBytes"],
  ["zipExtract", "singal", "signal"],
  ["tarCreate", "gzip", "compression"],
  ["packTo", "ignore", "exclude"],
  ["extractTo", "force", "overwrite"],
  ["initLogger", "redacts", "redact"],
  ["initLogger", "color", undefined],
  ["readInputs", "prefix", "envPrefix"],
  ["input", "env", "sourceName"],
  ["csvToRecords", "separator", "delimiter"],
  ["csvToRecords", "headers", "header"],
  ["csvToRecords", "onWarn", "onWarning"],
  ["encodeJson", "space", "indent"],
  ["readFile", "cwd", "tld"],
  ["loggedStatement", "level", "logLevel"],
])("%s with %s names %s", async (name, key, option) => {
  const found = await diagnosticsOf((listener) => call(name, { ...listener, [key]: 1 }));
  expect(found).toMatchObject([{ option, message: expect.stringContaining(option ?? key) }]);
});

test.each([
  ["gzipDecompress", { level: 9, password: "a", overwrite: true }],
  ["zipCreate", { maxEntries: 5 }],
  ["decodeYaml", { indent: 2 }],
  ["htmlToText", { baseUrl: "https://a.test" }],
  ["csvToTable", { newline: "\n" }],
])("%s is quiet about a sibling's %j", async (name, options) => {
  expect(await diagnosticsOf((listener) => call(name, { ...options, ...listener }))).toEqual([]);
});

test("the known options still hold beside an unknown one, also those that are inherited", () => {
  const options = Object.assign(Object.create({ indent: 1 }), { zzz: 1, onWarning() {} });
  expect(data.encode([1], "json", options)).toBe("[\n 1\n]");
});

test("a method of Logging warns to the listener of its instance", () => {
  const onWarning = vi.fn();
  new Logging({ enableConsole: false, onWarning }).loggedStatement("A", { zzz: 1 });
  expect(onWarning).toHaveBeenCalledOnce();
});

test.each(
  "gzipCompress bz2Compress xzCompress zstdCompress brotliCompress compressStream tarCreate tarStream packTo".split(
    " ",
  ),
)("%s refuses a password", (name) =>
  expect(call(name, { password: "a" })).rejects.toEqual(
    sundryError("INVALID_OPTION", "", { reason: "cannot-encrypt", option: "password" }),
  ),
);

describe("other mistakes in a call", () => {
  const reasonsOf = async (work) => (await diagnosticsOf(work)).map(({ reason }) => reason);

  test.each([
    ["csvToTable", "data.csv", true],
    ["csvToTable", "C:\\My Files\\Sales 2024.CSV", true],
    ["readCsv", "./data.tsv", true],
    ["decodeYaml", "a.yaml", true],
    ["decodeYaml", "https://a.test/a.yml", true],
    ["markdownToHtml", "docs/read me.md", true],
    ["htmlToText", "index.html", true],
    ["csvToTable", "name,data.csv", false],
    ["csvToTable", "file\ndata.csv", false],
    ["decodeYaml", "file: a.yaml", false],
    ["decodeYaml", "- a.yaml", false],
    ["decodeYaml", "example.com", false],
    ["markdownToHtml", "See README.md", false],
  ])("%s(%j) warns of a file's name: %s", async (name, source, warns) => {
    const found = await diagnosticsOf(async (listener) => {
      const result = library[name](source, listener);
      if (name === "readCsv") await result.next();
    });
    expect(found).toMatchObject(warns ? [{ message: expect.stringContaining("filePath") }] : []);
  });

  test("a second initLogger warns only of what it fails to hide", async () => {
    logger.initLogger("info", { redact: ["password"] });
    const again = (options) =>
      reasonsOf((listener) => logger.initLogger("info", { ...options, ...listener }));
    expect([await again({}), await again({ redact: ["password"] })]).toEqual([[], []]);
    expect(await again({ redact: ["token"] })).toEqual(["already-set-up"]);
    expect(await again({ redact: ["token"], force: true })).toEqual([]);
  });

  test("@directedInputs warns when a method waits for inputs that nothing declares", async () => {
    const decorated = (target, options) =>
      reasonsOf((listener) => inputs.directedInputs({ ...options, ...listener })(target));
    const waiting = () =>
      class {
        get({ port = 3000 } = {}) {
          return port;
        }
      };
    expect(await decorated(waiting())).toEqual(["nothing-to-fill"]);
    const withShape = waiting();
    expect(await decorated(withShape, { shape: { port: z.int() } })).toEqual([]);
    expect(await decorated(class extends withShape {})).toEqual([]);
    const withConfig = waiting();
    withConfig.prototype.get = inputs.inputConfig("port")(withConfig.prototype.get, { kind: "method" });
    expect(await decorated(withConfig)).toEqual([]);
    expect(
      await decorated(
        class {
          get() {
            return inputs.getInputContext(this).get("port");
          }
        },
      ),
    ).toEqual([]);
  });
});

describe("diagnostics", () => {
  test.each([
    ["htmlToMarkdown", '<a href="javascript:a">a</a>', { reason: "unsafe-url" }],
    ["htmlToText", "<iframe></iframe>", { reason: "embedded-content" }],
    ["markdownToHtml", "<script>a</script>", { reason: "unsafe-html", option: "rawHtml" }],
    ["textToHtml", Uint8Array.of(0x35, 0x20, 0x80), { reason: "guessed-encoding", option: "encoding" }],
    ["jsonToYaml", '{"a":1,\n"a":2}', { reason: "repeated-key", line: 2, column: 1 }],
    ["jsonToCsv", '[{"a":"=1"}]', { reason: "escaped-formula", option: "escapeFormulas" }],
    ["recordsToCsv", [{ a: "=1" }], { reason: "escaped-formula" }],
    ["csvToTable", "Title\n\na,b\nx,1\n", { reason: "skipped-title", option: "headerRow", line: 1 }],
  ])("%s gives its warnings to both listeners and in its result", async (name, source, expected) => {
    const [onWarning, onDiagnostic] = [vi.fn(), vi.fn()];
    const { warnings } = library[name](source, { onWarning, onDiagnostic });
    expect(onDiagnostic.mock.calls).toMatchObject([[{ ...expected, message: warnings[0] }]]);
    expect(onWarning.mock.calls).toEqual([warnings]);
  });

  test("an error names its reason and its cure", async () => {
    const locked = await compress.zipCreate({ a: "A" }, { password: "right" });
    const fields = { option: "password", entry: "a" };
    await expect(compress.zipExtract(locked)).rejects.toEqual(
      sundryError("UNSUPPORTED", "", {
        ...fields,
        reason: "password-required",
        problem: 'Cannot read ZIP entry "a": it is encrypted.',
      }),
    );
    await expect(compress.zipExtract(locked, { password: "wrong" })).rejects.toEqual(
      sundryError("INVALID_OPTION", "", { ...fields, reason: "wrong-password" }),
    );
    expect(() => data.decodeFile("[[1]]", { filePath: "a.json", maxDepth: 1 })).toThrow(
      sundryError("LIMIT_EXCEEDED", "", {
        option: "maxDepth",
        line: 1,
        problem: expect.stringContaining("a.json"),
      }),
    );
  });

  test.each([
    "csvToTable",
    "readCsv",
    "decodeYaml",
    "decodeJson",
    "htmlToText",
    "markdownToHtml",
    "decodeText",
  ])("%s says that an archive is no text", async (name) => {
    const large = await compress.zipCreate({ "xl/workbook.xml": "a".repeat(1e6) }, { level: 0 });
    for (const [bytes, kind] of [
      [gzip, "gzip"],
      [zip, "ZIP"],
      [large, "XLSX"],
      [Buffer.from(zip).toString(), "ZIP"],
    ])
      for (const encoding of [undefined, "windows-1252"]) {
        const read = async () => library[name](bytes, { encoding }).next?.();
        await expect(read()).rejects.toEqual(sundryError("INVALID_INPUT", kind, { reason: "not-text" }));
      }
  });
});
