import * as fs from "node:fs";
import { join } from "node:path";
import { changed, expectBytes, pieces, prose, utf8 } from "@test/bytes";
import { sundryError } from "@test/errors";
import { hasSystemTools, run, scratchFolder } from "@test/system";
import { afterEach, describe, expect, test, vi } from "vitest";
import { archiveList, tarCreate, zipCreate } from "../index.js";
import { extractTo, packTo } from "./index.js";

const isWindows = process.platform === "win32";
const time = new Date("2021-06-01T12:00:01Z");
const names = (folder) => fs.readdirSync(folder, { recursive: true }).sort();

function tree() {
  const folder = scratchFolder();
  fs.mkdirSync(join(folder, "app/empty"), { recursive: true });
  fs.writeFileSync(join(folder, "app/run.sh"), "#!/bin/sh\n", { mode: 0o755 });
  fs.writeFileSync(join(folder, "app/nothing"), "");
  fs.writeFileSync(join(folder, "app/größe.txt"), prose(4_500_000));
  fs.symlinkSync("run.sh", join(folder, "app/link"));
  for (const name of names(folder)) fs.lutimesSync(join(folder, name), time, time);
  return folder;
}

function snapshot(folder) {
  return names(folder).map((name) => {
    const path = join(folder, name);
    const stats = fs.lstatSync(path);
    if (stats.isSymbolicLink()) return { name, target: fs.readlinkSync(path) };
    const content = stats.isFile() && run("cksum", [], { input: fs.readFileSync(path) });
    return { name, mode: stats.mode, modified: stats.mtime, content };
  });
}

/** An archive with names that `tarCreate` refuses: each `__` becomes `..`, and a leading `~` a slash. */
async function hostileTar(files) {
  const archive = await tarCreate(files);
  for (let at = 0; archive[at]; at += 512) {
    const header = Buffer.from(archive.buffer, at, 512);
    header.write(header.toString("latin1", 0, 100).replaceAll("__", "..").replace(/^~/, "/"), "latin1");
    header.fill(" ", 148, 156);
    header.write(`${header.reduce((sum, byte) => sum + byte).toString(8)}\0`, 148);
  }
  return archive;
}

afterEach(() => vi.unstubAllEnvs());

describe.skipIf(!hasSystemTools || isWindows).each(["zip", "tar", "tar.gz", "tar.bz2", "tar.xz"])(
  "a tree in a %s",
  (format) => {
    test("survives packTo, then extractTo or the system's tool", async () => {
      const [cwd, archive, ours, theirs] = [
        tree(),
        join(scratchFolder(), `a.${format}`),
        scratchFolder(),
        scratchFolder(),
      ];
      await packTo(archive, ["app"], { cwd, level: 1 });
      expect(await extractTo(archive, ours)).toMatchObject({
        format,
        fileCount: 3,
        dirCount: 2,
        skipped: [],
      });
      run(...(format === "zip" ? ["unzip", ["-q", archive]] : ["tar", ["-xpf", archive]]), { cwd: theirs });
      expect(snapshot(ours)).toEqual(snapshot(cwd));
      expect(snapshot(theirs)).toEqual(snapshot(cwd));
    });

    test("survives the system's tool, then extractTo from a stream", async () => {
      const [cwd, archive, ours] = [tree(), join(scratchFolder(), `a.${format}`), scratchFolder()];
      run(...(format === "zip" ? ["zip", ["-ry", archive, "app"]] : ["tar", ["-caf", archive, "app"]]), {
        cwd,
      });
      await extractTo(fs.createReadStream(archive), ours);
      expect(snapshot(ours)).toEqual(snapshot(cwd));
    });
  },
);

describe.skipIf(isWindows)("extractTo", () => {
  test.each([
    ["..", { ok: "", "a/__/__/evil": "" }],
    ["an absolute path", { "~evil": "" }],
    ["a link of the archive", { up: { linkTarget: ".." }, "up/evil": "" }],
    ["a link that points outside", { up: { linkTarget: "../evil" } }],
    ["a chain of links", { here: { linkTarget: "." }, up: { linkTarget: "here/.." } }],
  ])("refuses %s and leaves nothing", async (_, files) => {
    const folder = scratchFolder();
    await expect(extractTo(await hostileTar(files), join(folder, "out"))).rejects.toEqual(
      sundryError("UNSAFE_PATH"),
    );
    expect(names(folder)).toEqual([]);
  });

  test("externalLinks allows a link that points outside, but no writing through it", async () => {
    const [folder, options] = [scratchFolder(), { externalLinks: true }];
    const up = { linkTarget: ".." };
    await expect(extractTo(await tarCreate({ up, "up/evil": "" }), folder, options)).rejects.toEqual(
      sundryError("UNSAFE_PATH"),
    );
    await extractTo(await tarCreate({ up }), folder, options);
    expect(fs.readlinkSync(join(folder, "up"))).toBe("..");
  });

  test("does not write through a link on disk", async () => {
    const [folder, outside] = [scratchFolder(), scratchFolder()];
    fs.symlinkSync(outside, join(folder, "dir"));
    fs.symlinkSync(join(outside, "file"), join(folder, "file"));
    const options = { overwrite: true };
    await expect(extractTo(await zipCreate({ "dir/evil": "" }), folder, options)).rejects.toEqual(
      sundryError("UNSAFE_PATH"),
    );
    await extractTo(await zipCreate({ file: "new" }), folder, options);
    expect([names(outside), fs.lstatSync(join(folder, "file")).isFile()]).toEqual([[], true]);
  });

  test("keeps an existing file and says so, unless told to overwrite", async () => {
    const folder = scratchFolder();
    fs.writeFileSync(join(folder, "a"), "old");
    const archive = await zipCreate({ "top/a": "new", "top/b": { mode: 0o6755 } });
    expect((await extractTo(archive, folder, { strip: 1 })).skipped).toEqual(["top/a"]);
    expect(fs.readFileSync(join(folder, "a"), "utf8")).toBe("old");
    expect(fs.statSync(join(folder, "b")).mode & 0o7777).toBe(0o755);
    expect((await extractTo(archive, folder, { strip: 1, overwrite: true })).skipped).toEqual([]);
    expect(fs.readFileSync(join(folder, "a"), "utf8")).toBe("new");
  });

  test("leaves nothing when the checksum at the very end is wrong", async () => {
    const folder = scratchFolder();
    const archive = changed(await tarCreate({ a: "A" }, { compression: "gz" }), -6);
    await expect(extractTo(pieces(archive, [9]), folder)).rejects.toEqual(sundryError("CHECKSUM_MISMATCH"));
    await expect(extractTo(utf8("<html>"), folder)).rejects.toEqual(sundryError("INVALID_INPUT", "HTML"));
    expect(names(folder)).toEqual([]);
  });

  test.skipIf(!hasSystemTools)("keeps hard links", async () => {
    const [cwd, folder] = [scratchFolder(), scratchFolder()];
    fs.writeFileSync(join(cwd, "a"), "A");
    fs.linkSync(join(cwd, "a"), join(cwd, "b"));
    await extractTo(run("tar", ["-cf", "-", "."], { cwd }), folder, { strip: 1 });
    expect(fs.statSync(join(folder, "b")).ino).toBe(fs.statSync(join(folder, "a")).ino);
  });
});

describe.skipIf(isWindows)("packTo", () => {
  test("sorts, filters, leaves itself out, and follows SOURCE_DATE_EPOCH", async () => {
    vi.stubEnv("SOURCE_DATE_EPOCH", "1700000000");
    const cwd = tree();
    const archive = join(cwd, "self.zip");
    const options = { cwd, filter: ({ size }) => size < 1e6 };
    await packTo(archive, ["app/run.sh", "."], options);
    const first = fs.readFileSync(archive);
    fs.utimesSync(join(cwd, "app/run.sh"), 5, 5);
    await packTo(archive, ".", options);
    expectBytes(fs.readFileSync(archive), first);
    const { entries } = await archiveList(archive);
    expect(entries.map(({ name }) => name)).toEqual([
      "app/",
      "app/empty/",
      "app/link",
      "app/nothing",
      "app/run.sh",
    ]);
    expect(entries[0].modified).toEqual(new Date(1_700_000_000_000));
  });

  test("a failure leaves the old archive and nothing else", async () => {
    const [cwd, folder, controller] = [tree(), scratchFolder(), new AbortController()];
    const archive = join(folder, "a.tgz");
    fs.writeFileSync(archive, "old");
    const onProgress = ({ bytesRead }) => bytesRead > 1e6 && controller.abort("stop");
    await expect(packTo(archive, "app", { cwd, signal: controller.signal, onProgress })).rejects.toBe("stop");
    await expect(packTo(archive, "absent", { cwd })).rejects.toEqual(sundryError("IO", "absent"));
    await expect(packTo(archive, "..", { cwd })).rejects.toEqual(sundryError("UNSAFE_PATH"));
    await expect(packTo(join(folder, "a.rar"), "app", { cwd })).rejects.toEqual(
      sundryError("INVALID_OPTION", "format"),
    );
    expect([names(folder), fs.readFileSync(archive, "utf8")]).toEqual([["a.tgz"], "old"]);
  });
});
