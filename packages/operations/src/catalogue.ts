import type { Compression } from "@sundry/compress";
import { CODECS } from "./codec-names.js";
import type { Operation, OptionName, Run } from "./types.js";

const TEXT = ["encoding", "invalidBytes"] as const;
const FROM_CSV = ["delimiter", "headerRow", "ignoreQuotes", "header", "quote", "escape", "strict"] as const;
const TO_CSV = ["keepFormulas", "path", "flatten", "columns", "bom", "crlf"] as const;
const EDITING = ["from", "encoding", "yamlVersion", "keepAliases"] as const;
const PACKING = [
  "output",
  "force",
  "level",
  "directory",
  "include",
  "exclude",
  "keepOrder",
  "allowChanges",
  "followLinks",
  "prefix",
  "mode",
  "ignoreFiles",
] as const;
const DECODING = ["maxOutputBytes", "maxWindowBytes", "ignoreTrailing", "threads"] as const;
const READING = ["nameEncoding", "maxEntries", ...DECODING] as const;
const PLACING = [
  "output",
  "force",
  "directory",
  "include",
  "exclude",
  "strip",
  "stripRoot",
  "umask",
  "externalLinks",
  "symlinks",
] as const;

const packing = () => import("./pack.js");
const unpacking = () => import("./unpack.js");
const codecs = () => import("./codecs.js");
const documents = () => import("./documents.js");

const lazy =
  <Module>(load: () => Promise<Module>, pick: (module: Module) => Run): Run =>
  async (request, host) =>
    pick(await load())(request, host);

function archiveOperations(format: "zip" | "tar" | undefined, noun: string, file: string): Operation[] {
  const prefix = format ? `${format}-` : "";
  const own: OptionName[] = format === "tar" ? ["compression"] : [];
  const create: Operation = {
    name: `${prefix}create`,
    alias: format === "zip" ? "zip" : undefined,
    kind: "pack",
    summary: `Pack files and folders into ${noun}`,
    example: `dist README.md -o ${file}`,
    options: [
      ...PACKING,
      ...own,
      ...(format === "zip"
        ? (["encrypt", "passwordFile"] as const)
        : (["threads", "owners", "hardLinks"] as const)),
    ],
    run: lazy(packing, ({ create }) => create(format!)),
  };
  return [
    ...(format ? [create] : []),
    {
      name: `${prefix}extract`,
      alias: format === "zip" ? "unzip" : undefined,
      kind: "extract",
      summary: `Unpack ${noun} into a folder`,
      example: `${file} -o unpacked --strip 1`,
      options: [
        ...PLACING,
        ...own,
        ...(format === "tar" ? [] : (["passwordFile"] as const)),
        ...READING,
        ...(format === "zip" ? [] : (["owners"] as const)),
      ],
      run: lazy(unpacking, ({ extract }) => extract(format)),
    },
    {
      name: `${prefix}list`,
      kind: "list",
      summary: `List the entries of ${noun}`,
      example: file,
      options: [...own, ...(format ? [] : (["passwordFile"] as const)), ...READING],
      run: lazy(unpacking, ({ list }) => list(format)),
    },
  ];
}

function codecOperations(format: Compression): Operation[] {
  const { label, name, alias, reverseName } = CODECS[format];
  const reverse: Operation = {
    name: reverseName,
    kind: "codec",
    summary: `Decompress a .${format} file, and keep it`,
    example: `data.csv.${format}`,
    options: ["output", "force", ...DECODING],
    run: lazy(codecs, ({ decompress }) => decompress(format)),
  };
  const forward: Operation = {
    ...{ name, alias, reverse },
    kind: "codec",
    summary: `Compress a file with ${label}, and keep it`,
    example: "-6 data.csv",
    options: [
      "output",
      "force",
      "level",
      ...(format === "bz2" || format === "xz" ? (["threads"] as const) : []),
    ],
    run: lazy(codecs, ({ compress }) => compress(format)),
  };
  return [forward, reverse];
}

function conversion(
  name: keyof Awaited<ReturnType<typeof documents>>["CONVERSIONS"],
  summary: string,
  example: string,
  ...own: OptionName[]
): Operation {
  const run = lazy(documents, ({ CONVERSIONS }) => CONVERSIONS[name]);
  return { name, kind: "convert", summary, example, options: ["output", "force", ...own, ...TEXT], run };
}

export const OPERATIONS: readonly Operation[] = [
  ...archiveOperations("zip", "a ZIP archive", "site.zip"),
  {
    name: "zip-add",
    kind: "add",
    summary: "Add files and folders to a ZIP archive, replacing entries of the same name",
    example: "site.zip LICENSE",
    options: [...PACKING, "remove", "encrypt", "passwordFile", "nameEncoding"],
    run: lazy(packing, ({ add }) => add),
  },
  ...archiveOperations("tar", "a TAR archive", "site.tar.gz"),
  ...archiveOperations(undefined, "an archive of any format", "site.tar.xz"),
  {
    name: "cat",
    kind: "cat",
    summary: "Print one entry of an archive",
    example: "site.zip docs/index.html",
    options: ["passwordFile", ...READING],
    run: lazy(
      () => import("./print-entry.js"),
      ({ printEntry }) => printEntry,
    ),
  },
  {
    name: "test",
    kind: "test",
    summary: "Verify an archive or a compressed file, and write nothing",
    example: "site.zip",
    options: ["passwordFile", ...READING],
    run: lazy(unpacking, ({ verify }) => verify),
  },
  ...(Object.keys(CODECS) as Compression[]).flatMap(codecOperations),
  conversion(
    "md-to-html",
    "Convert Markdown to safe HTML, with highlighted code",
    "README.md --standalone -o index.html",
    "standalone",
    "extensions",
    "rawHtml",
  ),
  conversion(
    "html-to-text",
    "Convert HTML to the text that a reader sees",
    "page.html",
    "select",
    "remove",
    "links",
    "bullets",
    "mail",
    "hidden",
  ),
  conversion(
    "html-to-markdown",
    "Convert HTML to Markdown",
    "page.html -o page.md",
    "baseUrl",
    "select",
    "remove",
    "hidden",
  ),
  conversion("text-to-html", "Convert plain text to HTML", "notes.txt"),
  conversion("csv-to-json", "Convert CSV to a JSON array of objects", "data.csv -o data.json", ...FROM_CSV),
  conversion("csv-to-markdown", "Convert CSV to a Markdown table", "data.csv", ...FROM_CSV),
  conversion("csv-to-html", "Convert CSV to an HTML table", "data.csv --encoding shift_jis", ...FROM_CSV),
  conversion(
    "json-to-csv",
    "Convert JSON objects or JSON Lines to CSV",
    "data.json -d tab",
    "delimiter",
    ...TO_CSV,
  ),
  conversion("json-to-yaml", "Convert JSON to YAML", "package.json"),
  {
    name: "convert",
    kind: "convert",
    summary: "Convert between JSON, JSON Lines, YAML, TOML, HCL and CSV",
    example: "config.toml --to yaml",
    options: ["to", "from", "output", "force", ...TEXT, "tags", "yamlVersion", ...FROM_CSV, ...TO_CSV],
    run: lazy(
      () => import("./data.js"),
      ({ convert }) => convert,
    ),
  },
  {
    name: "get",
    kind: "get",
    summary: "Read one value of a JSON, YAML, TOML or HCL file",
    example: "compose.yaml services.web.ports[0]",
    options: ["from", "to", ...TEXT, "tags", "yamlVersion"],
    run: lazy(
      () => import("./get.js"),
      ({ get }) => get,
    ),
  },
  {
    name: "set",
    kind: "set",
    summary: "Change one value of a JSON, YAML, TOML or HCL file in place",
    example: "package.json version 1.10",
    options: ["type", ...EDITING],
    run: lazy(
      () => import("./set.js"),
      ({ set }) => set,
    ),
  },
  {
    name: "delete",
    kind: "delete",
    summary: "Remove one key or item of a JSON, YAML, TOML or HCL file in place",
    example: "package.json scripts.prepare",
    options: EDITING,
    run: lazy(
      () => import("./delete.js"),
      ({ deleteValue }) => deleteValue,
    ),
  },
];
