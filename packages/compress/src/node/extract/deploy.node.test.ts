// Unpacking over the last release.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { basename, join } from "node:path";
import { partialPath } from "@sundry/core/internal/node";
import { sundryError } from "@test/errors";
import { programFolder } from "@test/program";
import { scratchFolder } from "@test/system";
import { describe, expect, onTestFinished, test } from "vitest";
import { tarCreate, zipCreate } from "../../index.js";
import { extractTo } from "../index.js";

const isRoot = process.getuid?.() === 0;
const canMount = isRoot && spawnSync("unshare", ["--mount", "true"]).status === 0;

/** Each file's text, `/` for a folder and `→ target` for a link. */
function treeOf(folder, prefix = "") {
  const entries = fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const [path, name] = [join(folder, entry.name), prefix + entry.name];
    if (entry.isDirectory()) return [[name, "/"], ...Object.entries(treeOf(path, `${name}/`))];
    return [[name, entry.isSymbolicLink() ? `→ ${fs.readlinkSync(path)}` : fs.readFileSync(path, "utf8")]];
  });
  return Object.fromEntries(entries);
}

async function deploy(old, next, options) {
  const folder = scratchFolder();
  await extractTo(await tarCreate(old), folder, { externalLinks: true });
  const error = await extractTo(await tarCreate(next), folder, { overwrite: true, ...options }).then(
    () => undefined,
    (thrown) => thrown,
  );
  return { folder, error, tree: treeOf(folder) };
}

/** Runs a script with `unpack(files, options)` for the folder `app`, after shell commands in a mount namespace of its own. */
function runDeploy(script, mounts) {
  const cwd = programFolder({
    "main.mjs": `import * as fs from "node:fs";
      import { tarCreate } from "@sundry/compress";
      import { extractTo } from "@sundry/compress/node";
      const unpack = async (files, options) => extractTo(await tarCreate(files), "app", { overwrite: true, ...options });
      const failure = (work) => work.then(() => "none", ({ code, entry }) => code + " " + entry);
      const read = (path) => fs.readFileSync("app/" + path, "utf8");
      const becomeUser = () => process.setuid(65534);
      fs.chmodSync(".", 0o755);
      ${script}`,
  });
  const [command, ...args] = mounts
    ? ["unshare", "--mount", "sh", "-ec", `${mounts}; "$0" main.mjs; umount app/m`, process.execPath]
    : [process.execPath, "main.mjs"];
  const { stdout, stderr } = spawnSync(command, args, {
    cwd,
    encoding: "utf8",
    env: { ...process.env, TMPDIR: "/absent" },
  });
  return { output: (stdout + stderr).trim(), tree: treeOf(join(cwd, "app")) };
}

describe.skipIf(process.platform === "win32")("with overwrite", () => {
  const release = { "v1/app.js": "OLD", current: { linkTarget: "v1" } };

  test.each([
    ["an entry of its own", { "current/": "", "current/app.js": "NEW" }],
    ["its entry last", { "current/app.js": "NEW", "current/": "" }],
    ["no entry", { "current/app.js": "NEW" }],
  ])("a folder with %s replaces a link, and what lies behind that stays", async (_, next) => {
    expect((await deploy(release, next)).tree).toEqual({
      v1: "/",
      "v1/app.js": "OLD",
      current: "/",
      "current/app.js": "NEW",
    });
  });

  test("a new file with no entry for its folder goes through the link, as in tar", async () => {
    expect((await deploy(release, { "current/new.js": "NEW" })).tree).toMatchObject({
      current: "→ v1",
      "v1/new.js": "NEW",
    });
  });

  test("a folder entry replaces a link that points outside, and nothing is read or written there", async () => {
    const outside = scratchFolder();
    fs.symlinkSync("/", join(outside, "up"));
    const { tree } = await deploy(
      { d: { linkTarget: outside } },
      { "d/": "", "d/up/f": "F", l: { linkTarget: "d/up" } },
    );
    expect([tree, treeOf(outside)]).toEqual([
      { d: "/", "d/up": "/", "d/up/f": "F", l: "→ d/up" },
      { up: "→ /" },
    ]);
  });

  test("a file becomes a folder, and an empty folder a file or link", async () => {
    const { tree } = await deploy(
      { a: "", b: "", "c/": "", "d/": "" },
      { "a/": "", "b/x": "X", c: "C", d: { linkTarget: "c" } },
    );
    expect(tree).toEqual({ a: "/", b: "/", "b/x": "X", c: "C", d: "→ c" });
  });

  test("a folder that holds something is not replaced", async () => {
    const { error, tree } = await deploy({ a: "1", "c/x": "X" }, { a: "2", c: "C" });
    expect([error, tree]).toEqual([
      sundryError("IO", "not empty", { entry: "c" }),
      { a: "1", c: "/", "c/x": "X" },
    ]);
  });

  test("a failure midway puts all back, and names the entry", async () => {
    const old = { file: "1", link: { linkTarget: "file" }, "empty/": "", becomesFolder: "F" };
    const name = `new/${"n".repeat(300)}`;
    const next = {
      file: "2",
      link: "2",
      empty: "2",
      "becomesFolder/x": "2",
      "added/deep/f": "2",
      [name]: "",
    };
    const { error, tree } = await deploy(old, next);
    expect([error, tree]).toEqual([
      sundryError("IO", "too long", { entry: name }),
      { file: "1", link: "→ file", empty: "/", becomesFolder: "F" },
    ]);
  });

  test("of entries with one name in a new folder, the last wins, whatever its type", async () => {
    const next = [
      ["a/f", "1"],
      ["a/f", "2"],
      ["b/l", "1"],
      ["b/l", { linkTarget: "x" }],
      ["c/d", "1"],
      ["c/d/", ""],
      ["c/d/e", "2"],
    ];
    expect((await deploy({}, next)).tree).toEqual({
      a: "/",
      "a/f": "2",
      b: "/",
      "b/l": "→ x",
      c: "/",
      "c/d": "/",
      "c/d/e": "2",
    });
  });

  test("x follows r on a folder, and umask applies only when asked", async () => {
    const before = process.umask(0o027);
    onTestFinished(() => process.umask(before));
    const files = {
      "d/": { mode: 0o664 },
      "d/f": { mode: 0o666 },
      "d/g": { mode: 0o666 },
      "d/h": { mode: 0o600 },
    };
    const modes = async (umask) => {
      const { folder } = await deploy({}, files, { umask });
      return Object.keys(files).map((name) => fs.statSync(join(folder, name)).mode & 0o777);
    };
    expect([await modes(false), await modes(true)]).toEqual([
      [0o775, 0o666, 0o666, 0o600],
      [0o750, 0o640, 0o640, 0o600],
    ]);
  });
});

describe.skipIf(!isRoot)("as an ordinary user", () => {
  test("one writable subfolder is enough, and someone else's folder keeps its mode", () => {
    expect(
      runDeploy(`fs.mkdirSync("app/data", { recursive: true }); fs.chmodSync("app/data", 0o777);
      fs.writeFileSync("app/data/f", "root's"); becomeUser();
      await unpack({ "data/": { mode: 0o700 }, "data/f": "F" });
      console.log(fs.statSync("app/data").mode.toString(8));`),
    ).toEqual({ output: "40777", tree: { data: "/", "data/f": "F" } });
  });

  test("a file that may not be replaced puts the others back", () => {
    expect(
      runDeploy(`await unpack({ a: "1", "shared/": { mode: 0o1777 }, "shared/f": { data: "1", mode: 0o666 } });
      fs.chmodSync("app", 0o777); becomeUser();
      console.log(await failure(unpack({ a: "2", b: "2", "shared/f": "2" })));`),
    ).toEqual({ output: "IO shared/f", tree: { a: "1", shared: "/", "shared/f": "1" } });
  });
});

describe.skipIf(!canMount)("with a mounted subfolder", () => {
  test("files and links are copied there, and put back when it is full", () => {
    const { output, tree } = runDeploy(
      `for (const data of ["1", "2"]) await unpack({ a: data, "m/f": { data, mode: 0o400, modified: new Date(5000) }, "m/l": { linkTarget: "f" } });
      console.log(await failure(unpack({ a: "3", "m/f": "3", "m/big": new Uint8Array(2e6) })));
      const { mode, mtimeMs } = fs.statSync("app/m/l");
      console.log(read("m/l"), mode.toString(8), mtimeMs, fs.readdirSync("app/m").join());`,
      "mkdir -p app/m; mount -t tmpfs -o size=1m none app/m",
    );
    expect([output, tree]).toEqual(["IO m/big\n2 100400 5000 f,l", { a: "2", m: "/" }]);
  });

  const hasExfat =
    canMount &&
    fs.existsSync("/dev/fuse") &&
    fs.existsSync("/dev/loop0") &&
    spawnSync("mount.exfat-fuse", ["-V"]).status === 0;

  test.skipIf(!hasExfat)("on exFAT, names that differ only in case are refused, and so is a link", () => {
    const { output } = runDeploy(
      `await unpack({ "m/README": "1", "m/Docs/a": "", "m/docs/b": "" });
      console.log(await failure(unpack({ "m/README": "2", "m/readme": "3" })));
      console.log(await failure(unpack({ "m/README": "2", "m/l": { linkTarget: "README" } })));
      console.log(read("m/README"), fs.readdirSync("app/m", { recursive: true }).sort().join());`,
      "mkdir -p app/m; truncate -s 8M disk; mkfs.exfat disk >/dev/null; mount -t exfat-fuse -o loop disk app/m >/dev/null",
    );
    expect(output).toBe("IO m/readme\nIO m/l\n1 Docs,Docs/a,Docs/b,README");
  });
});

test.skipIf(process.platform !== "linux")(
  "names that differ only in case are both kept where the disk can",
  async () => {
    expect((await deploy({}, { README: "1", readme: "2" })).tree).toEqual({ README: "1", readme: "2" });
  },
);

test.each(["CON", "docs/nul.txt", "a?b", "a./b", "a ", "x/a:b"])(
  "the rules for Windows refuse %j before anything moves",
  async (name) => {
    const [folder, archive, { platform }] = [
      scratchFolder(),
      await zipCreate({ ok: "", [name]: "" }),
      process,
    ];
    onTestFinished(() => Object.defineProperty(process, "platform", { value: platform }));
    Object.defineProperty(process, "platform", { value: "win32" });
    await expect(extractTo(archive, folder)).rejects.toEqual(
      sundryError("UNSAFE_PATH", "Windows", { entry: name }),
    );
    expect(treeOf(folder)).toEqual({});
  },
);

test("stripRoot unpacks an absolute name within the folder", async () => {
  const archive = Buffer.from(
    Buffer.from(await zipCreate({ "~a.txt": "", "C~~b": "" }))
      .toString("latin1")
      .replaceAll("~a", "/a")
      .replaceAll("C~~", "C:/"),
    "latin1",
  );
  const folder = scratchFolder();
  await expect(extractTo(archive, folder)).rejects.toEqual(sundryError("UNSAFE_PATH", "stripRoot"));
  await extractTo(archive, folder, { stripRoot: true });
  expect(treeOf(folder)).toEqual({ "a.txt": "", b: "" });
});

test.each([
  [{ include: "*.js" }, ["a.js", "src/.b.js", "src/lib/c.js"]],
  [{ include: ["/a.js", "src/*.md"] }, ["a.js", "src/[id].md"]],
  [{ include: "src", exclude: ["lib/", "[id].md"] }, ["src/.b.js"]],
  [{ exclude: ["*.js", "!c.js", "lib/c.js"] }, ["lib", "src/[id].md", "src/lib/c.js"]],
  [{ exclude: "src/**" }, ["a.js", "lib"]],
])("%j takes %j", async (options, names) => {
  const files = ["a.js", "lib", "src/.b.js", "src/[id].md", "src/lib/c.js"].map((name) => [`./${name}`, "x"]);
  const { tree } = await deploy({}, files, options);
  expect(
    Object.keys(tree)
      .filter((name) => tree[name] === "x")
      .sort(),
  ).toEqual(names);
});

test.runIf(isRoot)("a setgid folder keeps the bit, and gives new files its group", async () => {
  const folder = scratchFolder();
  const data = join(folder, "data");
  fs.mkdirSync(data);
  fs.chownSync(data, 0, 50);
  fs.chmodSync(data, 0o2775);
  await extractTo(await tarCreate({ "data/": { mode: 0o755 }, "data/f": "1" }), folder, { overwrite: true });
  expect([fs.statSync(data).mode & 0o7777, fs.statSync(join(data, "f")).gid]).toEqual([0o2755, 50]);
});

test.runIf(canMount)("a file for a mounted subfolder needs no room on the root's disk", () => {
  const mounts = "mkdir app; mount -t tmpfs -o size=1m none app; mkdir app/m; mount -t tmpfs none app/m";
  const script = `await unpack({ "m/f": new Uint8Array(2e6) });
    console.log(read("m/f").length, fs.readdirSync("app/m").join());`;
  expect(runDeploy(script, mounts).output).toBe("2000000 f");
});

test("what a killed call left behind is named in a warning", async () => {
  const [folder, warnings] = [scratchFolder(), []];
  const left = partialPath(folder);
  fs.mkdirSync(left);
  await extractTo(await tarCreate({ a: "" }), folder, { onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toEqual([expect.stringContaining(basename(left))]);
});
