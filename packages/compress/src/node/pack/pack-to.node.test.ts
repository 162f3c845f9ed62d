import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { noise } from "@test/bytes";
import { sundryError } from "@test/errors";
import { runProgram } from "@test/program";
import { hasTools, runText, scratchFolder } from "@test/system";
import { describe, expect, test } from "vitest";
import { archiveList, filePath, tarCreate, tarExtract } from "../../index.js";
import { extractTo, filesFromDisk, packTo } from "../index.js";

function folderWith(files) {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(cwd, name)), { recursive: true });
    fs.writeFileSync(join(cwd, name), content);
    fs.utimesSync(join(cwd, name), 1000, 1000);
  }
  return cwd;
}

async function pack(name, paths, options) {
  const path = join(scratchFolder(), name);
  await packTo(path, paths, options);
  const { entries } = await archiveList(path);
  return { path, entries, names: entries.map((entry) => entry.name) };
}

test.runIf(hasTools("file"))("file recognises a packed EPUB", async () => {
  const cwd = folderWith({
    "META-INF/container.xml": "",
    "OEBPS/a.xhtml": "",
    mimetype: "application/epub+zip",
  });
  expect(runText("file", ["-b", (await pack("book.epub", ".", { cwd })).path])).toContain("EPUB");
});

test("a JAR's manifest goes first, unless sort is off", async () => {
  const cwd = folderWith({
    "App.class": "",
    "META-INF/LICENSE": "",
    "META-INF/MANIFEST.MF": "",
    "z/b": "",
    "z/a": "",
  });
  const paths = ["z", "META-INF", "App.class"];
  expect((await pack("a.jar", paths, { cwd })).names.join()).toBe(
    "META-INF/,META-INF/MANIFEST.MF,App.class,META-INF/LICENSE,z/,z/a,z/b",
  );
  expect((await pack("a.jar", paths, { cwd, sort: false })).names.join()).toBe(
    "z/,z/a,z/b,META-INF/,META-INF/LICENSE,META-INF/MANIFEST.MF,App.class",
  );
});

test.skipIf(process.platform === "win32").each(["a.zip", "a.tar"])(
  "a file's own name is packed as it is in %s",
  async (name) => {
    const [cwd, out] = [folderWith({ "a:b.txt": "", "c\\d": "" }), scratchFolder()];
    await extractTo((await pack(name, ".", { cwd })).path, out);
    expect(fs.readdirSync(out).sort()).toEqual(["a:b.txt", "c\\d"]);
  },
);

test("include chooses, and warns of a glob that matches nothing", async () => {
  const [cwd, warnings] = [folderWith({ "a.js": "", "a.js.map": "", "lib/b.js": "" }), []];
  const { names } = await pack("a.zip", ".", {
    cwd,
    include: ["*.js", "*.css"],
    onWarning: (warning) => warnings.push(warning),
  });
  expect([names, warnings]).toEqual([["a.js", "lib/b.js"], [expect.stringContaining('"*.css"')]]);
});

test.skipIf(process.platform === "win32")("exclude prunes a folder that may not be read", async () => {
  const { stdout } = await runProgram(
    `import * as fs from "node:fs";
    import { filesFromDisk } from "@sundry/compress/node";
    const names = (exclude) => filesFromDisk("app", { exclude }).then((files) => files.map(([name]) => name).join(), (error) => error.message);
    await names("load the matcher while that may still be read");
    fs.chmodSync(".", 0o755);
    fs.mkdirSync("app/private", { mode: 0 });
    if (process.getuid() === 0) process.setuid(65534);
    console.log(await names(), await names("private/"));`,
    { files: { "app/a": "" } },
  );
  expect(stdout).toMatch(/permission denied. Leave it out with exclude. app\/,app\/a\n$/);
});

describe.each([
  ["a.tar", 100],
  ["a.zip", 100],
  ["a.tgz", 6e6],
  ["a.zip", 6e6],
])("in %s, a file of %i bytes", (name, size) => {
  const changes = [
    ["grows", (path) => fs.appendFileSync(path, "more")],
    ["shrinks", (path) => fs.truncateSync(path, 10)],
  ];

  // A small file is read in one step, so only a large one can be met in the middle.
  if (size > 100) changes.push(["is rewritten", (path) => fs.writeFileSync(path, noise(size, 2))]);

  test.each(changes)("that %s is an error, or with allowChanges a warning", async (_, change) => {
    const warnings = [];
    function packChanging(allowChanges) {
      const cwd = folderWith({ first: "1", log: noise(size) });
      let isDone = false;
      function onProgress({ entry }) {
        if (isDone || entry !== (size > 100 ? "log" : "first")) return;
        isDone = true;
        change(join(cwd, "log"));
      }
      return pack(name, ".", {
        cwd,
        level: 1,
        allowChanges,
        onProgress,
        onWarning: (warning) => warnings.push(warning),
      });
    }
    await expect(packChanging(false)).rejects.toEqual(
      sundryError("IO", /changed.*allowChanges/, { entry: "log" }),
    );
    expect([(await packChanging(true)).names, warnings]).toEqual([
      ["first", "log"],
      [expect.stringContaining("changed")],
    ]);
  });
});

test("a file that goes before its turn is left out with allowChanges", async () => {
  const cwd = folderWith({ a: "", b: "" });
  const onProgress = () => fs.rmSync(join(cwd, "b"), { force: true });
  expect((await pack("a.tar", ".", { cwd, allowChanges: true, onProgress })).names).toEqual(["a"]);
});

test("a file: URL that is rewritten while it is read is an error too", async () => {
  const path = join(folderWith({ a: noise(1e6) }), "a");
  const onProgress = () => fs.writeFileSync(path, noise(1e6, 2));
  await expect(tarCreate({ a: filePath(path) }, { onProgress })).rejects.toEqual(
    sundryError("IO", "changed"),
  );
});

test("a file that is replaced before its turn is packed whole", async () => {
  const cwd = folderWith({ same: "old", longer: "old" });
  const [same, longer] = [
    await filesFromDisk("same", { cwd }),
    await filesFromDisk("longer", { cwd, allowChanges: true, onWarning() {} }),
  ];
  fs.writeFileSync(join(cwd, "same"), "new");
  fs.writeFileSync(join(cwd, "longer"), "new and more");
  const files = await tarExtract(await tarCreate([...same, ...longer]));
  expect(Object.values(files).map((data) => Buffer.from(data).toString())).toEqual(["new", "new and more"]);
});

test("a rewrite that puts the old time back is noticed", async () => {
  const cwd = folderWith({ a: noise(3e6) });
  const path = join(cwd, "a");
  fs.utimesSync(path, 1e9, 1e9);
  function onProgress() {
    fs.writeFileSync(path, noise(3e6, 2));
    fs.utimesSync(path, 1e9, 1e9);
  }
  await expect(pack("a.tar", ".", { cwd, onProgress })).rejects.toEqual(sundryError("IO", "changed"));
});

test.each([
  [{ exclude: "(auth)/**" }, ["(auth)/x"], ["auth/x"]],
  [{ exclude: "* (1).txt" }, ["c (1).txt"], ["c 1.txt"]],
  [{ exclude: "*(1).txt" }, ["c(1).txt"], [".txt"]],
  [{ exclude: "*.@(js|ts)" }, ["a.js"], ["a.c"]],
  [{ exclude: "[!a].c" }, ["b.c"], ["a.c"]],
  [{ exclude: ["logs/**", "!logs/.keep"] }, ["logs/l"], ["logs/.keep"]],
  [{ exclude: "dist/**/" }, ["dist/a/b"], ["dist/c"]],
  [{ exclude: "a.c/**" }, [], ["a.c"]],
  [{ include: "/src/a*" }, ["lib/a", "src/b"], ["src/a/b"]],
  [{ include: "{src,lib}/a" }, ["src/b"], ["lib/a", "src/a"]],
])("%j drops %j and keeps %j", async (options, dropped, kept) => {
  const cwd = folderWith(Object.fromEntries([...dropped, ...kept].map((name) => [name, ""])));
  const names = (await filesFromDisk(".", { cwd, ...options })).map(([name]) => name);
  expect(names.filter((name) => !name.endsWith("/"))).toEqual(kept);
});
