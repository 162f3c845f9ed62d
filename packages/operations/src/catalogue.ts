import type { Compression } from "@sundry/compress";
import type { Operation, OptionName, OptionSpec, Run } from "./types.js";

const DATA_FORMATS = ["json", "jsonc", "yaml", "toml", "hcl"] as const;
const CSV_OPTIONS = ["delimiter", "headerRow", "ignoreQuotes", "header", "quote", "escape"] as const;

export const OPTIONS: Readonly<Record<OptionName, OptionSpec>> = {
  output: { type: "path", short: "o", description: "where to write" },
  force: { type: "flag", short: "f", description: "replace existing files" },
  level: { type: "level", short: "l", description: "0 to 9, fastest, default or best" },
  compression: {
    type: ["gz", "bz2", "xz"],
    short: "c",
    description: "by default from the suffix when writing, and the content when reading",
  },
  directory: {
    type: "path",
    short: "C",
    description: "the folder that the paths and the entries' names start from",
  },
  strip: { type: "count", description: "how many leading folders to take off each name" },
  externalLinks: { type: "flag", description: "allow symbolic links that point outside the folder" },
  nameEncoding: { type: "text", description: "the encoding of names that are not UTF-8, such as gbk" },
  maxOutputBytes: { type: "count", description: "the most bytes to produce, by default 64 GiB" },
  encoding: {
    type: "text",
    description: "the input's encoding, such as windows-1251, where it cannot be detected",
  },
  delimiter: { type: "text", short: "d", description: "one character, or tab; detected when reading" },
  headerRow: { type: "count", description: "the header's row, from 1; detected by default" },
  ignoreQuotes: { type: "flag", description: "read quotes as text, for a file that never quotes a cell" },
  header: {
    type: "text",
    description: "false for a file that has none, or its columns' names, parted by commas",
  },
  quote: { type: "text", description: "the character around a cell" },
  escape: { type: "text", description: "the character that makes text of a quote, such as a backslash" },
  path: { type: "text", description: "the keys that lead to the records, such as data.items" },
  flatten: { type: "flag", description: "give each value of a nested object a column" },
  select: { type: "text", description: "convert only the elements that match, such as main or .post" },
  remove: { type: "text", description: "leave out the elements that match, such as nav,.ad" },
  keepFormulas: { type: "flag", description: "put no apostrophe before text that a spreadsheet would run" },
  baseUrl: { type: "text", description: "the page's address, which makes its links absolute" },
  standalone: { type: "flag", description: "write a whole styled page" },
  from: { type: DATA_FORMATS, description: "the input's format, by default from its suffix" },
  to: { type: DATA_FORMATS, description: "the output's format, by default from its suffix" },
};

const archives = () => import("./archives.js");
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
    kind: "pack",
    summary: `Pack files and folders into ${noun}`,
    example: `dist README.md -o ${file}`,
    options: ["output", "force", "level", ...own, "directory"],
    run: lazy(archives, ({ create }) => create(format!)),
  };
  return [
    ...(format ? [create] : []),
    {
      name: `${prefix}extract`,
      kind: "extract",
      summary: `Unpack ${noun} into a folder`,
      example: `${file} -o unpacked --strip 1`,
      options: ["output", "force", "strip", ...own, "externalLinks", "nameEncoding", "maxOutputBytes"],
      run: lazy(archives, ({ extract }) => extract(format)),
    },
    {
      name: `${prefix}list`,
      kind: "list",
      summary: `List the entries of ${noun}`,
      example: file,
      options: [...own, "nameEncoding"],
      run: lazy(archives, ({ list }) => list(format)),
    },
  ];
}

function codecOperations(format: Compression, name: string, reverse: string): Operation[] {
  return [
    {
      name,
      kind: "codec",
      summary: `Compress FILE to FILE.${format}, and keep it`,
      example: "-l 6 data.csv",
      options: ["output", "force", "level"],
      run: lazy(codecs, ({ compress }) => compress(format)),
    },
    {
      name: reverse,
      kind: "codec",
      summary: `Decompress FILE.${format} to FILE, and keep it`,
      example: `data.csv.${format}`,
      options: ["output", "force", "maxOutputBytes"],
      run: lazy(codecs, ({ decompress }) => decompress(format)),
    },
  ];
}

function conversion(
  name: keyof Awaited<ReturnType<typeof documents>>["CONVERSIONS"],
  summary: string,
  example: string,
  ...own: OptionName[]
): Operation {
  const run = lazy(documents, ({ CONVERSIONS }) => CONVERSIONS[name]);
  return { name, kind: "convert", summary, example, options: ["output", "force", ...own, "encoding"], run };
}

export const OPERATIONS: readonly Operation[] = [
  ...archiveOperations("zip", "a ZIP archive", "site.zip"),
  {
    name: "zip-add",
    kind: "add",
    summary: "Add files and folders to a ZIP archive, replacing entries of the same name",
    example: "site.zip LICENSE",
    options: ["output", "force", "level", "directory", "nameEncoding"],
    run: lazy(archives, ({ add }) => add),
  },
  ...archiveOperations("tar", "a TAR archive", "site.tar.gz"),
  ...archiveOperations(undefined, "an archive of any format", "site.tar.xz"),
  ...codecOperations("gz", "gzip", "gunzip"),
  ...codecOperations("bz2", "bz2", "bunzip2"),
  ...codecOperations("xz", "xz", "unxz"),
  conversion(
    "md-to-html",
    "Convert Markdown to safe HTML, with highlighted code",
    "README.md --standalone -o index.html",
    "standalone",
  ),
  conversion("html-to-text", "Convert HTML to the text that a reader sees", "page.html", "select", "remove"),
  conversion(
    "html-to-markdown",
    "Convert HTML to Markdown",
    "page.html -o page.md",
    "baseUrl",
    "select",
    "remove",
  ),
  conversion("text-to-html", "Convert plain text to HTML", "notes.txt"),
  conversion(
    "csv-to-json",
    "Convert CSV to a JSON array of objects",
    "data.csv -o data.json",
    ...CSV_OPTIONS,
  ),
  conversion("csv-to-markdown", "Convert CSV to a Markdown table", "data.csv", ...CSV_OPTIONS),
  conversion("csv-to-html", "Convert CSV to an HTML table", "data.csv --encoding shift_jis", ...CSV_OPTIONS),
  conversion(
    "json-to-csv",
    "Convert JSON objects or JSON Lines to CSV",
    "data.json -d tab",
    "delimiter",
    "keepFormulas",
    "path",
    "flatten",
  ),
  conversion("json-to-yaml", "Convert JSON to YAML", "package.json"),
  {
    name: "convert",
    kind: "convert",
    summary: "Convert between JSON, YAML, TOML and HCL",
    example: "config.toml --to yaml",
    options: ["to", "from", "output", "force", "encoding"],
    run: lazy(
      () => import("./data.js"),
      ({ convert }) => convert,
    ),
  },
];
