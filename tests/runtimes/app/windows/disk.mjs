import assert from "node:assert/strict";
import fs from "node:fs";
import { join, parse, resolve } from "node:path";
import { describe, test } from "node:test";
import { archiveList, tarCreate, zipCreate } from "@sundry/compress";
import { extractTo, filesFromDisk, packTo } from "@sundry/compress/node";
import { editFile } from "@sundry/data-types/edit";
import { readFile, writeFile } from "@sundry/data-types/node";
import { getLogger, initLogger, shutdownLogger } from "@sundry/rich-logger";
import { listing, mockFs, place, systemError } from "./support.mjs";

const TREE = { "dist/a.js": "a", "dist/tmp/b.js": "b", "dist/[id]/c.js": "c", "dist/#d": "d" };

async function packedNames(cwd, options) {
  const path = join(cwd, "out.zip");
  await packTo(path, ["dist"], { cwd, ...options });
  return (await archiveList(path)).entries.filter(({ isDir }) => !isDir).map(({ name }) => name.slice(5));
}

for (const [options, names] of [
  [{ exclude: join("dist", "tmp") }, ["#d", "[id]/c.js", "a.js"]],
  [{ exclude: [".\\dist\\tmp\\", "dist\\*.js", "dist\\#d"] }, ["[id]/c.js"]],
  [{ exclude: ["dist\\[id]", "**\\tmp\\*"] }, ["#d", "a.js"]],
  [{ exclude: "\\#d\r\ndist/\\[id\\]\r\n" }, ["a.js", "tmp/b.js"]],
  [{ include: "dist\\tmp" }, ["tmp/b.js"]],
])
  test(`packs with ${JSON.stringify(options)}`, async (t) =>
    assert.deepEqual(await packedNames(place(t, TREE), options), names));

for (const name of ["a.zip", "a.tar.gz"])
  test(`${name} has the modes 644 and 755, and unpacks`, async (t) => {
    const cwd = place(t, { "dist/a": "a", "dist/é.txt": "é" });
    fs.chmodSync(join(cwd, "dist/a"), 0o444);
    await packTo(join(cwd, name), ["dist"], { cwd });
    assert.deepEqual(
      (await archiveList(join(cwd, name))).entries.map(({ mode }) => mode.toString(8)),
      ["755", "444", "644"],
    );
    for (const _ of [1, 2]) await extractTo(join(cwd, name), join(cwd, "out"), { overwrite: true });
    assert.deepEqual(listing(join(cwd, "out")), ["dist", "dist/a", "dist/é.txt"]);
  });

const WRITERS = {
  writeFile: async (path) => writeFile(path, '{"a":2}'),
  editFile: async (path) => editFile(path, (data) => void Object.assign(data, { a: 2 })),
  extractTo: async (path) =>
    extractTo(await zipCreate({ "new.txt": "", [parse(path).base]: '{"a":2}' }), parse(path).dir, {
      overwrite: true,
    }),
};

describe("a file that is open", () => {
  for (const [name, write] of Object.entries(WRITERS)) {
    test(`${name} says that it is in use, and leaves it whole`, async (t) => {
      const folder = place(t, { "a.json": '{"a":1}' });
      const path = join(folder, "a.json");
      const descriptor = fs.openSync(path);
      await assert.rejects(
        write(path),
        (error) => error.reason === "file-in-use" && error.message.includes(`"${path}": it is in use`),
      );
      fs.closeSync(descriptor);
      assert.deepEqual([fs.readFileSync(path, "utf8"), listing(folder)], ['{"a":1}', ["a.json"]]);
    });

    test(`${name} waits for another thread to close it`, async (t) => {
      const path = join(place(t, { "a.json": '{"a":1}' }), "a.json");
      const { Worker } = await import("node:worker_threads");
      const holder = `const fs = require("fs"), { parentPort, workerData } = require("worker_threads");
        const descriptor = fs.openSync(workerData); parentPort.postMessage(1); setTimeout(() => fs.closeSync(descriptor), 200);`;
      await new Promise((opened) =>
        new Worker(holder, { eval: true, workerData: path }).once("message", opened),
      );
      await write(path);
      assert.equal(fs.readFileSync(path, "utf8"), '{"a":2}');
    });
  }

  test("extractTo lets this thread close it", async (t) => {
    const path = join(place(t, { "a.json": "" }), "a.json");
    const descriptor = fs.openSync(path);
    setTimeout(() => fs.closeSync(descriptor), 200);
    await WRITERS.extractTo(path);
    assert.equal(fs.readFileSync(path, "utf8"), '{"a":2}');
  });
});

test("every writer works at the root of a drive, which cannot be made (mock)", async (t) => {
  const { root } = parse(place(t));
  const name = `sundry-${process.pid}`;
  mockFs(t, "mkdirSync", (real, path, options) => {
    if (resolve(path) === root) throw systemError("EPERM", "mkdir");
    return real(path, options);
  });
  const paths = [".json", ".zip", ".log"].map((suffix) => root + name + suffix);
  t.after(() => paths.map((path) => fs.rmSync(path, { force: true })));
  for (const write of Object.values({
    ...WRITERS,
    extractTo: async () => extractTo(await zipCreate({ [`${name}.json`]: "{}" }), root, { overwrite: true }),
  }))
    await write(paths[0]);
  await packTo(paths[1], [`${name}.json`], { cwd: root });
  initLogger("info", { filename: paths[2], console: false });
  getLogger().info("a");
  await shutdownLogger();
  assert.ok(paths.every((path) => fs.statSync(path).size > 0));
});

test("Docs and docs become one folder, and two files of one name are refused", async (t) => {
  const folder = place(t);
  await extractTo(
    await zipCreate({ "Docs/a": "a", "docs/b": "b", "docs/Sub/c": "c", "DOCS/sub/d": "d" }),
    folder,
  );
  assert.deepEqual(listing(folder), ["Docs", "Docs/Sub", "Docs/Sub/c", "Docs/Sub/d", "Docs/a", "Docs/b"]);
  await assert.rejects(extractTo(await zipCreate({ "A/x": "", "a/X": "" }), folder), {
    reason: "name-clash",
  });
});

test("a name that Windows does not allow needs rename", async (t) => {
  const [folder, archive] = [place(t), await tarCreate({ "log 12:30.txt": "a", "src/aux.c": "b" })];
  await assert.rejects(extractTo(archive, folder), {
    code: "UNSAFE_PATH",
    option: "rename",
    message: /rename/,
  });
  await assert.rejects(
    extractTo(archive, folder, { rename: (name) => name.replace(":", "?") }),
    /new name "log 12\?30/,
  );
  await extractTo(archive, folder, { rename: (name) => name.replace(":", "-").replace("aux", "_aux") });
  assert.deepEqual(listing(folder), ["log 12-30.txt", "src", "src/_aux.c"]);
});

test("without the right to make a link, the error names the cure (mock)", async (t) => {
  const [folder, archive] = [
    place(t),
    await tarCreate({ "lib/a.js": "a", "bin/a": { linkTarget: "../lib/a.js" } }),
  ];
  mockFs(t, "symlinkSync", () => {
    throw systemError("EPERM", "symlink");
  });
  await assert.rejects(extractTo(archive, folder), {
    reason: "cannot-link",
    option: "links",
    message: /Developer Mode.*"copy"/,
  });
  assert.deepEqual(listing(folder), []);
  await extractTo(archive, folder, { links: "copy" });
  assert.equal(fs.readFileSync(join(folder, "bin", "a"), "utf8"), "a");
});

test("a link's target is stored with slashes (mock)", async (t) => {
  const cwd = place(t, { "bin/a": "" });
  const asLink = { isFile: () => false, isSymbolicLink: () => true };
  mockFs(t, "lstatSync", (real, path, options) =>
    Object.assign(real(path, options), path.endsWith("\\a") && asLink),
  );
  mockFs(t, "readlinkSync", () => "..\\lib\\a.js");
  const { entries } = await archiveList(await tarCreate(await filesFromDisk(["bin"], { cwd })));
  assert.equal(entries[1].linkTarget, "../lib/a.js");
});

test("a failure leaves no new folder behind", async (t) => {
  const folder = place(t, { a: "a" });
  await assert.rejects(extractTo((await zipCreate({ a: "a" })).slice(0, -9), join(folder, "x", "y")));
  mockFs(t, "renameSync", () => {
    throw systemError("EIO", "rename");
  });
  assert.throws(() => writeFile(join(folder, "x", "y", "a"), "a"), { code: "IO" });
  await assert.rejects(packTo(join(folder, "x", "y", "a.zip"), ["a"], { cwd: folder }), { code: "IO" });
  assert.deepEqual(listing(folder), ["a"]);
});

test("a message has a path as it is typed", () => {
  assert.throws(
    () => readFile("C:\\users\\nobody\\a.txt"),
    (error) => error.message.includes('"C:\\users\\nobody\\a.txt"'),
  );
});
