import * as fs from "node:fs";
import { join } from "node:path";
import { runProgram } from "@test/program";
import { scratchFolder } from "@test/system";
import { describe, expect, test } from "vitest";
import { replaceFile, replaceFileSync } from "./index.js";

const read = (...parts) => fs.readFileSync(join(...parts), "utf8");
const names = (folder) => fs.readdirSync(folder, { recursive: true }).sort();
const isRoot = process.getuid?.() === 0;

describe.skipIf(process.platform === "win32").each([
  ["replaceFileSync", async (path, text) => replaceFileSync(path, text)],
  ["replaceFile", (path, text) => replaceFile(path, [...text])],
])("%s", (_, replace) => {
  test("replaces the file and not its content, so that an open reader sees the old one whole", async () => {
    const path = join(scratchFolder(), "a");
    fs.writeFileSync(path, "old");
    const reader = fs.openSync(path);
    await replace(path, "new");
    expect([fs.readFileSync(reader, "utf8"), read(path)]).toEqual(["old", "new"]);
    fs.closeSync(reader);
  });

  test("keeps the mode, and as root the owner", async () => {
    const path = join(scratchFolder(), "a");
    fs.writeFileSync(path, "old");
    if (isRoot) fs.chownSync(path, 1234, 5678);
    fs.chmodSync(path, 0o4751);
    const { uid, gid, mode } = fs.statSync(path);
    await replace(path, "new");
    expect(fs.statSync(path)).toMatchObject({ uid, gid, mode, size: 3 });
  });

  test("follows links as the system does, also to a file and a folder that do not exist yet", async () => {
    const folder = scratchFolder();
    fs.mkdirSync(join(folder, "x/y"), { recursive: true });
    fs.symlinkSync("x/y", join(folder, "deep"));
    fs.symlinkSync("deep/../new/file", join(folder, "second"));
    fs.symlinkSync("second", join(folder, "first"));
    await replace(join(folder, "first"), "new");
    expect([read(folder, "x/new/file"), fs.readlinkSync(join(folder, "first"))]).toEqual(["new", "second"]);
  });

  test("refuses a folder and a loop of links, and writes to a device", async () => {
    const folder = scratchFolder();
    fs.symlinkSync("loop", join(folder, "loop"));
    await expect(replace(folder, "a")).rejects.toMatchObject({ code: "EISDIR" });
    await expect(replace(join(folder, "loop"), "a")).rejects.toMatchObject({ code: "ELOOP" });
    fs.symlinkSync("/dev/null", join(folder, "null"));
    await replace(join(folder, "null"), "a");
    expect(fs.statSync(join(folder, "null")).isCharacterDevice()).toBe(true);
  });
});

test("a source that fails takes the unfinished file and the new folders along", async () => {
  const folder = scratchFolder();
  function* failing() {
    yield "half";
    throw new Error("broken");
  }
  await expect(replaceFile(join(folder, "a/b/c"), failing())).rejects.toThrow("broken");
  expect(names(folder)).toEqual([]);
});

test("an abort ends the wait for a silent source, and what comes later is written nowhere", async () => {
  const [folder, controller] = [scratchFolder(), new AbortController()];
  fs.writeFileSync(join(folder, "a"), "old");
  let wake = () => {};
  async function* stalling() {
    yield "half";
    controller.abort("stop");
    await new Promise((resolve) => {
      wake = resolve;
    });
    yield "late";
  }
  await expect(replaceFile(join(folder, "a"), stalling(), { signal: controller.signal })).rejects.toBe(
    "stop",
  );
  const other = fs.openSync(join(folder, "other"), "w");
  wake();
  await new Promise((resolve) => setTimeout(resolve, 20));
  fs.closeSync(other);
  expect([names(folder), read(folder, "a"), read(folder, "other")]).toEqual([["a", "other"], "old", ""]);
});

test.skipIf(!isRoot)("a file that cannot keep its owner loses its setuid bit", async () => {
  const { stdout } = await runProgram(`
    import * as fs from "node:fs";
    import { replaceFileSync } from "@sundry/core/internal/node";
    fs.chmodSync(".", 0o777);
    fs.writeFileSync("a", "", { mode: 0o4755 });
    process.setuid(65534);
    replaceFileSync("a", "");
    console.log(fs.statSync("a").mode.toString(8));`);
  expect(stdout).toBe("100755\n");
});
