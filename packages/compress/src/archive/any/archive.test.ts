import { changed, expectBytes, join, noise, pieces, prose, texts, utf8 } from "@test/bytes";
import { sundryError } from "@test/errors";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  isSundryError,
  tarCreate,
  tarExtract,
  tarList,
  zipCreate,
  zipExtract,
  zipList,
} from "../../index.js";

const tar = (compression) => ({
  format: compression ? `tar.${compression}` : "tar",
  create: (files, options) => tarCreate(files, { compression, ...options }),
  extract: tarExtract,
  list: tarList,
});
const formats = [
  { format: "zip", create: zipCreate, extract: zipExtract, list: zipList },
  tar(""),
  tar("gz"),
  tar("bz2"),
  tar("xz"),
];

const segment = fc
  .string({ unit: "grapheme", minLength: 1, maxLength: 70 })
  .filter((part) => !/[/\\:]|^\.\.$/.test(part));
const name = fc.array(segment, { minLength: 1, maxLength: 4 }).map((parts) => parts.join("/"));
const sizes = fc.array(fc.integer({ min: 1, max: 1500 }), { minLength: 1, maxLength: 5 });

describe.each(formats)("$format", ({ format, create, extract, list }) => {
  const sample = { "a.txt": prose(300), "dir/": "", [`dir/${"é".repeat(60)}`]: noise(40) };

  test("any files survive, however the input and the archive are cut", async () => {
    const files = fc.uniqueArray(fc.tuple(name, fc.uint8Array({ maxLength: 1200, size: "max" })), {
      selector: ([key]) => key,
      maxLength: 5,
    });
    await fc.assert(
      fc.asyncProperty(files, sizes, async (pairs, cuts) => {
        const archive = await create(pairs);
        expectBytes(await create(pairs.map(([key, data]) => [key, pieces(data, cuts)])), archive);
        expect(await extract(pieces(archive, cuts))).toEqual(Object.fromEntries(pairs));
      }),
      { numRuns: 40 },
    );
  });

  test("modes, times, links and folders are kept", async () => {
    const modified = new Date("2024-03-10T02:30:07Z");
    const folder = `${"d".repeat(120)}/`;
    const info = await list(
      await create({
        run: { data: "#!", mode: 0o100755, modified },
        secret: { mode: 0 },
        [folder]: {},
        link: { linkTarget: "rün" },
      }),
    );
    const epoch = new Date("1980-01-01T00:00:00Z");
    expect(info).toMatchObject({ format, fileCount: 2, dirCount: 1 });
    expect(info.entries).toMatchObject([
      { name: "run", type: "file", isDir: false, size: 2, compressedSize: 2, mode: 0o755, modified },
      { name: "secret", mode: 0, modified: epoch },
      { name: folder, type: "directory", isDir: true, mode: 0o755 },
      { name: "link", type: "symlink", linkTarget: "rün", mode: 0o777 },
    ]);
  });

  test.each(["1955-11-05T06:00:01Z", "1970-01-01T00:00:00Z", "2040-02-29T12:00:01Z", "2300-01-01T00:00:00Z"])(
    "the time %s is kept",
    async (time) => {
      const { entries } = await list(await create({ a: { modified: new Date(time) } }));
      expect(entries[0].modified).toEqual(new Date(time));
    },
  );

  test("every kind of files and content is taken", async () => {
    const pairs = () => [
      ["text", "é"],
      ["buffer", utf8("é").buffer],
      ["blob", new Blob(["é"])],
      ["stream", new Blob(["é"]).stream()],
      ["sized", { data: pieces(utf8("é")), size: 2 }],
    ];
    const lazily = (async function* () {
      yield* pairs();
    })();
    for (const files of [pairs(), new Map(pairs()), Object.fromEntries(pairs()), pairs().values(), lazily]) {
      expect(texts(await extract(await create(files)))).toEqual(
        Object.fromEntries(pairs().map(([key]) => [key, "é"])),
      );
    }
  });

  test("an empty archive has no entries", async () => {
    expect(await list(await create({}))).toMatchObject({ format, entries: [], totalSize: 0 });
  });

  test("results are frozen, own their bytes, and treat __proto__ as a name", async () => {
    const archive = await create([
      ["__proto__", "x"],
      ["constructor", prose(900)],
    ]);
    const files = await extract(archive);
    const info = await list(archive);
    expect(Object.keys(files)).toEqual(["__proto__", "constructor"]);
    expect(Object.getPrototypeOf(files)).toBe(Object.prototype);
    expect([files, info, info.entries, info.entries[0]].map(Object.isFrozen)).toEqual([
      true,
      true,
      true,
      true,
    ]);
    for (const bytes of [archive, ...Object.values(files)]) {
      expect([bytes.constructor, bytes.buffer.byteLength]).toEqual([Uint8Array, bytes.length]);
    }
  });

  test("of two entries with one name the later wins", async () => {
    const archive = await create([
      ["a", "1"],
      ["b", "1"],
      ["a", "2"],
      ["b", { linkTarget: "a" }],
    ]);
    expect(texts(await extract(archive))).toEqual({ a: "2" });
  });

  test("the filter chooses entries", async () => {
    const archive = await create({ small: "s", large: noise(600_000), last: "l" });
    expect(texts(await extract(archive, { filter: (entry) => entry.size < 9 }))).toEqual({
      small: "s",
      last: "l",
    });
    await expect(extract(archive, { filter: async () => false })).rejects.toEqual(
      sundryError("INVALID_OPTION"),
    );
  });

  test.each(["/etc/passwd", "../up", "a/../../up", "a\\..\\..\\up", "C:/x", "\\\\host\\share"])(
    "%s is refused",
    async (entry) => {
      await expect(create({ [entry]: "" })).rejects.toEqual(sundryError("UNSAFE_PATH", "", { entry }));
    },
  );

  test.each([
    ["no files", undefined],
    ["a list of names", ["a.txt"]],
    ["a promise of files", Promise.resolve({})],
    ["an empty name", { "": "x" }],
    ["half a surrogate pair in a name", { "\ud800": "x" }],
    ["a number as content", { a: 1 }],
    ["a promise as content", { a: Promise.resolve("x") }],
    ["a misspelt key", { a: { content: "x" } }],
    ["content in a directory", { "a/": "x" }],
    ["an invalid date", { a: { modified: new Date(Number.NaN) } }],
    ["a mode in a string", { a: { mode: "755" } }],
    ["a size that is too small", { a: { data: "abc", size: 2 } }],
    ["a size that is too large", { a: { data: "abc", size: 4 } }],
  ])("%s is an error, not an empty file", async (_, files) => {
    await expect(create(files)).rejects.toEqual(sundryError("INVALID_INPUT"));
  });

  test("an archive cut at any byte is an error", async () => {
    const archive = await create(sample);
    // Fewer bytes than these do not show the format. A TAR starts with a name, which is text up to its NUL.
    const shortestKnown = { zip: 4, tar: "a.txt\0".length, "tar.gz": 1, "tar.bz2": 3, "tar.xz": 5 }[format];
    const passed = [];
    for (let length = 0; length < archive.length; length++) {
      await extract(archive.subarray(0, length)).then(
        () => passed.push(length),
        (error) =>
          expect(error).toEqual(
            sundryError(length > 0 && length < shortestKnown ? "INVALID_INPUT" : "TRUNCATED"),
          ),
      );
    }
    // A plain TAR cut exactly between entries cannot be told from one without an end marker.
    expect(passed).toEqual(format === "tar" ? [1024, 1536, 3584, 4096] : []);
  });

  test("a changed byte gives an error or the right content", async () => {
    const archive = await create(sample);
    const contents = Object.values(await extract(archive));
    for (let offset = 0; offset < archive.length; offset++) {
      const result = await extract(changed(archive, offset, 1 << (offset % 8))).catch((error) => error);
      if (result instanceof Error) expect(isSundryError(result), result.stack).toBe(true);
      // A plain TAR has no checksum over its content.
      else if (format !== "tar") expect(Object.values(result)).toEqual(contents);
    }
  });

  test("an error page saved as an archive is named", async () => {
    const page = join("<!DOCTYPE html><title>404</title>", " ".repeat(600));
    for (const bytes of [page, page.subarray(0, 40)]) {
      await expect(extract(bytes)).rejects.toEqual(sundryError("INVALID_INPUT", "looks like an HTML page"));
    }
  });

  test("limits hold to the byte and to the entry", async () => {
    const archive = await create({ a: new Uint8Array(600), b: new Uint8Array(400) });
    expect(Object.keys(await extract(archive, { maxOutputBytes: 1000, maxEntries: 2 }))).toEqual(["a", "b"]);
    await expect(extract(archive, { maxOutputBytes: 999 })).rejects.toEqual(
      sundryError("LIMIT_EXCEEDED", "maxOutputBytes", { entry: "b" }),
    );
    await expect(list(archive, { maxEntries: 1 })).rejects.toEqual(
      sundryError("LIMIT_EXCEEDED", "maxEntries"),
    );
    await expect(list(archive, { maxEntries: -1 })).rejects.toEqual(
      sundryError("INVALID_OPTION", "maxEntries"),
    );
  });

  test("a bad level is an error", async () => {
    await expect(create({}, { level: 10 })).rejects.toEqual(sundryError("INVALID_OPTION", "level"));
  });
});
