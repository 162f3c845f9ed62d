import * as fs from "node:fs";
import { join } from "node:path";
import { noise } from "@test/bytes";
import { isPosix, place } from "@test/command";
import { sundryError } from "@test/errors";
import { hasTools, runText, scratchFolder } from "@test/system";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { archiveList, tarCreate, tarExtract, zipCreate, zipExtract } from "../../index.js";
import { extractTo, filesFromDisk, packTo } from "../index.js";

function folderWith(files, links = {}) {
  const { cwd } = place(files);
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, join(cwd, name));
  return cwd;
}

async function pack(paths, options, name = "a.tar") {
  const path = join(scratchFolder(), name);
  const warnings = [];
  await packTo(path, paths, { ...options, onDiagnostic: (warning) => warnings.push(warning) });
  const { entries } = await archiveList(path);
  return { path, entries, warnings, names: entries.map((entry) => entry.name) };
}

describe.runIf(isPosix && hasTools("git"))("what git would take", () => {
  const NAMES = ["a", "b.js", ".env", "#c", "!d", "e f", "g ", "é", "A", "(h)", "i+", "$j", "k|l"];
  const FOLDERS = ["", "src/", "src/lib/", "[id]/", "[id]/lib/", "lib/"];
  const tree = () =>
    Object.fromEntries(FOLDERS.flatMap((folder) => NAMES.map((name) => [folder + name, ""])));
  const GLOBS = [
    ...[
      "",
      " ",
      "#c",
      "\\#c",
      "\\!d",
      "a",
      "/a",
      "*.js",
      ".env",
      "e f",
      "g\\ ",
      "*",
      "/*",
      "*/",
      "/",
      "[a-b]*",
      "[!a]",
    ],
    ...[
      "lib",
      "lib/",
      "/lib",
      "src/lib",
      "src/*",
      "src/**",
      "**/lib/a",
      "src/**/a",
      "\\[id\\]",
      "/(h)",
      "i+",
      "$j",
      "k|l",
    ],
    ...["**.js", "*|l", "[^a]", "src/**.js", "**/", "a\\"],
  ];
  const linesOf = (globs) =>
    fc.array(
      fc
        .tuple(
          fc.constantFrom("", "", "!"),
          fc.constantFrom(...globs),
          fc.constantFrom("", "", "  ", "\r", " \r"),
        )
        .map((parts) => parts.join("")),
      { maxLength: 6 },
    );
  function repository() {
    const cwd = folderWith(tree());
    runText("git", ["init", "-q"], { cwd });
    const args = ["-c", "core.ignoreCase=false", "ls-files", "-zo", "--exclude-per-directory=.gitignore"];
    return {
      cwd,
      listed: () => runText("git", args, { cwd }).split("\0").filter(Boolean).sort(),
      packed: async (options) =>
        (await filesFromDisk(".", { cwd, ...options }))
          .map(([name]) => name)
          .filter((name) => !name.endsWith("/"))
          .sort(),
    };
  }
  const runs = { seed: 26, numRuns: 60 };

  test("is what ignoreFiles takes", async () => {
    const { cwd, listed, packed } = repository();
    const lines = linesOf([...GLOBS, "?", "??", "{a,b.js}"]);
    const property = fc.asyncProperty(lines, lines, lines, async (...files) => {
      for (const [at, folder] of ["", "src", "[id]"].entries())
        fs.writeFileSync(join(cwd, folder, ".gitignore"), `\ufeff${files[at].join("\n")}\n`);
      expect(await packed({ ignoreFiles: [".gitignore"] })).toEqual(listed());
    });
    await fc.assert(property, runs);
  });

  test("is what exclude takes, given the lines or the text", async () => {
    const { cwd, listed, packed } = repository();
    // A glob matches characters, where git matches bytes.
    for (const folder of FOLDERS) fs.rmSync(join(cwd, folder, "é"));
    const property = fc.asyncProperty(linesOf(GLOBS), async (lines) => {
      const text = `\ufeff${[...lines, "/.git"].join("\n")}\n`;
      fs.writeFileSync(join(cwd, ".gitignore"), text);
      const expected = listed();
      expect(await packed({ exclude: text.split("\n") })).toEqual(expected);
      expect(await packed({ exclude: text })).toEqual(expected);
    });
    await fc.assert(property, runs);
  });
});

test("the ignore files above a named path apply, and a named path that they match gets a warning", async () => {
  const cwd = folderWith({ ".gitignore": "*.log\ndist", "app/a": "", "app/a.log": "", "dist/b": "" });
  const { names, warnings } = await pack(["app", "dist"], { cwd, ignoreFiles: [".gitignore"] });
  expect(names).toEqual(["app/", "app/a"]);
  expect(warnings).toMatchObject([{ reason: "ignored-path", entry: "dist/" }]);
});

test("prefix and mode apply to every entry, and the archive is still left out", async () => {
  const cwd = folderWith({ "bin/run": "", "a.zip": "old" });
  const mode = ({ name }) => (name === "bin/run" ? 0o711 : undefined);
  await packTo(join(cwd, "a.zip"), ".", { cwd, prefix: "./app//1/", mode });
  expect((await archiveList(join(cwd, "a.zip"))).entries).toMatchObject([
    { name: "app/1/bin/" },
    { name: "app/1/bin/run", mode: 0o711 },
  ]);
});

test.each([
  { prefix: "../a" },
  { prefix: "/a" },
  { prefix: "a\\..\\.." },
  { prefix: 1 },
  { mode: 0o644 },
  { mode: async () => 0o644 },
  { ignoreFiles: ["a/.gitignore"] },
  { followLinks: "yes" },
  { owners: true },
])("%o is refused for a ZIP", async (options) => {
  await expect(pack(".", { cwd: folderWith({ a: "" }), ...options }, "a.zip")).rejects.toEqual(
    sundryError("INVALID_OPTION", "", { option: Object.keys(options)[0] }),
  );
});

describe.runIf(isPosix)("links", () => {
  test("that leave what is packed get a warning", async () => {
    const cwd = folderWith(
      { "app/a": "", b: "" },
      { "app/in": "../app/a", "app/self": ".", "app/out": "../b", "app/via": "self/../b" },
    );
    fs.symlinkSync(join(cwd, "app/a"), join(cwd, "app/absolute"));
    const { warnings } = await pack("app", { cwd });
    expect(warnings.map(({ entry }) => entry)).toEqual(["app/absolute", "app/out", "app/via"]);
    expect(warnings[0]).toMatchObject({
      option: "followLinks",
      message: expect.stringContaining("followLinks"),
    });
  });

  test("are followed, also twice to one folder, and one that leads nowhere stays", async () => {
    const cwd = folderWith(
      { "app/a": "", "store/x": "X" },
      { "app/one": "../store", "app/two": "one", "app/gone": "none" },
    );
    const { path, entries, warnings } = await pack("app", { cwd, followLinks: true, hardLinks: true });
    expect(entries.map(({ type }) => type).join()).toBe(
      "directory,file,symlink,directory,file,directory,hardlink",
    );
    expect(warnings).toMatchObject([{ reason: "broken-link", entry: "app/gone" }]);
    const out = scratchFolder();
    await extractTo(path, out);
    expect(fs.readFileSync(join(out, "app/two/x"), "utf8")).toBe("X");
  });

  test.each([{ "a/l": "." }, { "a/l": ".." }, { "a/l": "l" }, { "a/l": "../b", "b/l": "../a" }])(
    "in the loop %o are refused, unless left out",
    async (links) => {
      const options = { cwd: folderWith({ "a/x": "", "b/x": "" }, links), followLinks: true };
      await expect(pack("a", options)).rejects.toEqual(
        sundryError("INVALID_INPUT", "loop", { reason: "link-loop" }),
      );
      for (const cure of [{ exclude: "l" }, { filter: ({ name }) => !name.includes("/l") }])
        expect((await pack("a", { ...options, ...cure })).names).toEqual(["a/", "a/x"]);
    },
  );

  function hardLinked() {
    const cwd = folderWith({ ["a".repeat(120)]: noise(300_000), other: noise(300_000) });
    for (const name of ["b", "c"]) fs.linkSync(join(cwd, "a".repeat(120)), join(cwd, name));
    return cwd;
  }

  test.each(["tar", "bsdtar"].filter((tool) => hasTools(tool)))(
    "that are hard are stored once, as %s reads them",
    async (tool) => {
      const { path } = await pack(".", { cwd: hardLinked(), hardLinks: true, prefix: "p" });
      expect(fs.statSync(path).size).toBeLessThan(620_000);
      const cwd = scratchFolder();
      runText(tool, ["-xf", path], { cwd });
      expect(fs.statSync(join(cwd, "p/c"))).toMatchObject({ nlink: 3, size: 300_000 });
    },
  );

  test("that are hard keep their content when the first name is dropped, and in a ZIP", async () => {
    const files = (await filesFromDisk(".", { cwd: hardLinked(), hardLinks: true })).slice(1);
    expect((await tarExtract(await tarCreate(files))).c).toHaveLength(300_000);
    expect((await zipExtract(await zipCreate(files))).c).toHaveLength(300_000);
  });
});
