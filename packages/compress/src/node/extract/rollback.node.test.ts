// A disk that fails while entries move into place, and fails again while the old files are put back.
import * as fs from "node:fs";
import { basename, join } from "node:path";
import { sundryError } from "@test/errors";
import { scratchFolder } from "@test/system";
import { afterEach, describe, expect, test, vi } from "vitest";
import { tarCreate } from "../../index.js";
import { extractTo } from "../index.js";

const disk = vi.hoisted(() => ({ check: undefined }));

// Every call reaches the real disk, unless `disk.check` throws.
vi.mock("node:fs", async (importOriginal) => {
  const real = await importOriginal();
  const checked = ["renameSync", "linkSync", "symlinkSync", "unlinkSync", "rmSync"].map((call) => [
    call,
    (...args) => {
      disk.check?.(call, basename(args.findLast((arg) => typeof arg === "string")));
      return real[call](...args);
    },
  ]);
  return { ...real, ...Object.fromEntries(checked) };
});

afterEach(() => {
  disk.check = undefined;
});

const diskFault = (syscall) => Object.assign(new Error("EIO: i/o error"), { code: "EIO", syscall });

const OLD = { a: "old a", b: "old b", link: { linkTarget: "old-target" }, c: "old c", last: "old last" };
const NEXT = { a: "new", b: "new", link: "new", "c/inner": "new", added: "new", last: "new" };
const OLD_CONTENT = { a: "old a", b: "old b", link: "→ old-target", c: "old c", last: "old last" };

/** By its path, each file's text, and `→ target` for a link. */
function contentsOf(folder) {
  return Object.fromEntries(
    fs.readdirSync(folder, { recursive: true }).flatMap((name) => {
      const path = join(folder, name);
      const stats = fs.lstatSync(path);
      if (stats.isDirectory()) return [];
      return [[name, stats.isSymbolicLink() ? `→ ${fs.readlinkSync(path)}` : fs.readFileSync(path, "utf8")]];
    }),
  );
}

/** Unpacks `NEXT` over `OLD`. Moving `last` into place throws `failure`, and so do the later calls that `failsAgain` picks. */
async function deploy(failsAgain, { failure = diskFault("rename"), hasHardLinks = true } = {}) {
  const folder = scratchFolder();
  await extractTo(await tarCreate(OLD), folder);
  let hasFailed = false;
  disk.check = (call, name) => {
    if (call === "linkSync" && !hasHardLinks) throw diskFault("link");
    if (hasFailed && failsAgain(call, name)) throw diskFault(call);
    if (hasFailed || call !== "renameSync" || name !== "last") return;
    hasFailed = true;
    throw failure;
  };
  const error = await extractTo(await tarCreate(NEXT), folder, { overwrite: true }).catch((thrown) => thrown);
  disk.check = undefined;
  return { folder, error, failure, contents: contentsOf(folder) };
}

const holdsAllOldContent = expect.arrayContaining(Object.values(OLD_CONTENT));

describe.skipIf(process.platform === "win32")("a rollback", () => {
  describe.each([
    ["with hard links", true],
    ["without hard links", false],
  ])("on a disk %s", (_, hasHardLinks) => {
    test("that succeeds leaves the old files and nothing else", async () => {
      const { error, failure, contents } = await deploy(() => false, { hasHardLinks });
      expect(error).toEqual(sundryError("IO", "", { entry: "last", cause: failure }));
      expect(contents).toEqual(OLD_CONTENT);
    });

    test.each(["a", "b", "link", "c"])(
      "that cannot put back %s keeps it, and puts back the rest",
      async (stuck) => {
        const { error, failure, contents } = await deploy((_, name) => name === stuck, { hasHardLinks });
        const { [stuck]: _, ...rest } = OLD_CONTENT;
        expect(error).toEqual(sundryError("IO", "", { entry: "last", cause: failure }));
        expect(contents).toMatchObject(rest);
        expect(contents).not.toHaveProperty("added");
        expect(contents[stuck]).not.toBe(OLD_CONTENT[stuck]);
        expect(Object.values(contents)).toEqual(holdsAllOldContent);
      },
    );

    test("that can change nothing loses nothing", async () => {
      const { error, contents } = await deploy(() => true, { hasHardLinks });
      expect(error).toEqual(sundryError("IO", "", { entry: "last" }));
      expect(Object.values(contents)).toEqual(holdsAllOldContent);
    });
  });

  test("that fails names the folder that holds the old file", async () => {
    const { folder, error, contents } = await deploy((_, name) => name === "a");
    const [kept] = Object.entries(contents).find(([, text]) => text === "old a");
    expect(error.message).toContain(join(folder, kept, ".."));
  });

  test("that fails after an error which is not the disk's loses nothing either", async () => {
    const failure = new RangeError("Out of memory");
    const { error, contents } = await deploy(() => true, { failure });
    expect(Object.values(contents)).toEqual(holdsAllOldContent);
    expect(error).toEqual(sundryError("IO", "", { entry: "last", cause: failure }));
  });

  test("that fails leaves old files that the next call warns of, and does not delete", async () => {
    const { folder } = await deploy((_, name) => name === "a");
    const onWarning = vi.fn();
    await extractTo(await tarCreate(NEXT), folder, { overwrite: true, onWarning });
    expect(onWarning).toHaveBeenCalledOnce();
    expect(Object.values(contentsOf(folder))).toContain("old a");
  });
});
