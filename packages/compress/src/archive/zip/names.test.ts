import { indexOf, noise, prose, text, texts } from "@test/bytes";
import { sundryError } from "@test/errors";
import { describe, expect, test } from "vitest";
import { tarCreate, tarList, zipAdd, zipCreate, zipExtract, zipList } from "../../index.js";

const namesIn = async (archive, options) => (await zipList(archive, options)).entries.map(({ name }) => name);

/** A ZIP from Windows whose one name is these bytes. */
async function fromWindows(name) {
  const stand = "n".repeat(name.length);
  const archive = await zipCreate({ [stand]: "" });
  const bytes = Uint8Array.from(name, (unit) => unit.charCodeAt(0));
  for (const _ of ["local", "central"]) archive.set(bytes, indexOf(archive, stand));
  archive[indexOf(archive, "PK\x01\x02") + 5] = 0;
  return archive;
}

test("a name that is not UTF-8 invents no folder, and gives a warning until its encoding is named", async () => {
  const archive = await fromWindows("dir\\\x95\\.txt");
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  expect(await namesIn(archive, { onWarning })).toEqual(["dir/ò\ufffd.txt"]);
  expect(await namesIn(archive, { onWarning, nameEncoding: "shift_jis" })).toEqual(["dir/表.txt"]);
  expect(warnings).toEqual([expect.stringContaining("nameEncoding")]);
});

test.each([
  ["cp850", "øé/a"],
  ["IBM437", "¢é/a"],
])("%s is known", async (nameEncoding, name) => {
  expect(await namesIn(await fromWindows("\x9b\x82\\a"), { nameEncoding })).toEqual([name]);
});

test("a backslash parts folders in a ZIP, and not in a TAR", async () => {
  expect(await namesIn(await zipCreate({ "docs\\a.txt": "", "empty\\": "" }))).toEqual([
    "docs/a.txt",
    "empty/",
  ]);
  expect((await tarList(await tarCreate({ "a\\b": "" }))).entries[0].name).toBe("a\\b");
});

test("mimetype is stored at the offset where readers look for it", async () => {
  const data = `application/${"a".repeat(80)}`;
  const archive = await zipCreate({ mimetype: { data, modified: new Date() } });
  expect(text(archive.subarray(30, 38 + data.length))).toBe(`mimetype${data}`);
});

test("an entry may have a level of its own", async () => {
  const data = prose(700_000);
  const files = { stored: { data, level: 0 }, fast: { data: data.subarray(0, 9000), level: 1 }, usual: data };
  const sizes = async (level) =>
    (await zipList(await zipCreate(files, { level }))).entries.map(
      (entry) => entry.compressedSize < entry.size,
    );
  expect([await sizes(6), await sizes(0)]).toEqual([
    [false, true, true],
    [false, true, false],
  ]);
  await expect(zipCreate({ a: { level: 10 } })).rejects.toEqual(sundryError("INVALID_OPTION", "level"));
});

describe("zipAdd", () => {
  const archive = () =>
    zipCreate({
      junk: "old",
      "bin/run": { data: "old", mode: 0o755 },
      "docs/": "",
      "docs/a": noise(9),
      docs2: "",
    });

  test("replaces an entry under any spelling of its name, and keeps its mode unless one is given", async () => {
    const added = await zipAdd(await archive(), {
      "./junk": { data: "new", mode: 0o600 },
      "bin\\run": "new",
    });
    expect((await zipList(added)).entries.slice(0, 3)).toMatchObject([
      { name: "junk", mode: 0o600 },
      { name: "bin/run", mode: 0o755 },
      { name: "docs/" },
    ]);
    expect(texts(await zipExtract(added, { filter: ({ size }) => size === 3 }))).toEqual({
      junk: "new",
      "bin/run": "new",
    });
  });

  test.each([
    [["./junk", "docs/"], ["bin/run", "docs2"], 0],
    [({ size }) => size > 0, ["docs/", "docs2"], 0],
    [["doc"], ["junk", "bin/run", "docs/", "docs/a", "docs2"], 1],
  ])("removes %s", async (remove, names, warnings) => {
    let count = 0;
    expect([
      await namesIn(await zipAdd(await archive(), {}, { remove, onWarning: () => count++ })),
      count,
    ]).toEqual([names, warnings]);
  });

  test("adds a name that it also removes", async () => {
    const added = await zipAdd(await archive(), { "bin/run": "new" }, { remove: () => true });
    expect((await zipList(added)).entries).toMatchObject([{ name: "bin/run", mode: 0o644 }]);
  });
});

test("an encrypted directory is named", async () => {
  const archive = await zipCreate({ a: "A" });
  archive.set(noise(40), indexOf(archive, "PK\x01\x02"));
  archive.set([0x41, 0x20], 6);
  await expect(zipList(archive)).rejects.toEqual(sundryError("UNSUPPORTED", /directory.*encrypted/));
});

test.each([
  ["caf\x82\\b.txt", "café/b.txt"],
  ["men\x81\\list.txt", "menü/list.txt"],
  ["data\x95\\.txt", "dataò\ufffd.txt"],
])("the guessed name %j is %j", async (stored, name) => {
  expect(await namesIn(await fromWindows(stored), { onWarning() {} })).toEqual([name]);
});

test.each([
  [{ a: "" }, { mimetype: "application/epub+zip" }, "mimetype"],
  [{}, { "./mimetype": "application/epub+zip" }, "mimetype"],
  [{ junk: "" }, { "junk/x": "" }, "as a folder"],
  [{ "d/x": "" }, { d: "" }, "as a folder"],
])("adding to %j the files %j gives a warning", async (old, files, words) => {
  const warnings = [];
  await zipAdd(await zipCreate(old), files, { onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toEqual([expect.stringContaining(words)]);
});

test.each(["docs", "docs\\a"])("remove takes %j", async (remove) => {
  expect(await namesIn(await zipAdd(await zipCreate({ "docs/a": "", b: "" }), {}, { remove }))).toEqual([
    "b",
  ]);
});
