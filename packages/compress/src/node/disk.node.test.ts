import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { changed, expectBytes, pieces, prose, utf8 } from "@test/bytes";
import { sundryError } from "@test/errors";
import { runProgram } from "@test/program";
import { hasTools, run, scratchFolder, tarTools } from "@test/system";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { archiveList, tarCreate, zipCreate } from "../index.js";
import { extractTo, filesFromDisk, packTo } from "./index.js";

const isWindows = process.platform === "win32";
/** Windows lets only an administrator, or Developer Mode, make a symbolic link. */
const canLink = !isWindows || tryLink();
const time = new Date("2021-06-01T12:00:01Z");
const names = (folder) => fs.readdirSync(folder, { recursive: true }).sort();

function tryLink() {
  const folder = scratchFolder(afterAll);
  try {
    fs.symlinkSync("target", join(folder, "link"));
    return fs.lstatSync(join(folder, "link")).isSymbolicLink();
  } catch {
    return false;
  }
}

function tree() {
  const folder = scratchFolder();
  fs.mkdirSync(join(folder, "app/empty"), { recursive: true });
  fs.writeFileSync(join(folder, "app/run.sh"), "#!/bin/sh\n", { mode: 0o755 });
  fs.writeFileSync(join(folder, "app/nothing"), "");
  fs.writeFileSync(join(folder, "app/größe.txt"), prose(4_500_000));
  if (canLink) fs.symlinkSync("run.sh", join(folder, "app/link"));
  for (const name of names(folder)) fs.lutimesSync(join(folder, name), time, time);
  return folder;
}

function snapshot(folder) {
  return names(folder).map((name) => {
    const path = join(folder, name);
    const stats = fs.lstatSync(path);
    if (stats.isSymbolicLink()) return { name, target: fs.readlinkSync(path) };
    const content = stats.isFile() && createHash("sha256").update(fs.readFileSync(path)).digest("hex");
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

describe.each(["zip", "tar", "tar.gz", "tar.bz2", "tar.xz"])("a tree in a %s", (format) => {
  const [unpackers, packers] = format === "zip" ? [["unzip"], ["zip"]] : [tarTools(format), tarTools(format)];

  test("survives packTo, then extractTo", async () => {
    const [cwd, archive, ours] = [tree(), join(scratchFolder(), `a.${format}`), scratchFolder()];
    await packTo(archive, ["app"], { cwd, level: 1 });
    expect(await extractTo(archive, ours)).toMatchObject({
      format,
      fileCount: 3,
      dirCount: 2,
      skipped: [],
    });
    expect(snapshot(ours)).toEqual(snapshot(cwd));
  });

  // Info-ZIP for Windows knows no symbolic links.
  test.runIf(!isWindows && hasTools(...unpackers))("survives packTo, then the system's tool", async () => {
    const [cwd, archive, theirs] = [tree(), join(scratchFolder(), `a.${format}`), scratchFolder()];
    await packTo(archive, ["app"], { cwd, level: 1 });
    run(...(format === "zip" ? ["unzip", ["-q", archive]] : ["tar", ["-xpf", archive]]), { cwd: theirs });
    expect(snapshot(theirs)).toEqual(snapshot(cwd));
  });

  test.runIf(!isWindows && hasTools(...packers))(
    "survives the system's tool, then extractTo from a stream",
    async () => {
      const [cwd, archive, ours] = [tree(), join(scratchFolder(), `a.${format}`), scratchFolder()];
      run(...(format === "zip" ? ["zip", ["-ry", archive, "app"]] : ["tar", ["-caf", archive, "app"]]), {
        cwd,
      });
      await extractTo(fs.createReadStream(archive), ours);
      expect(snapshot(ours)).toEqual(snapshot(cwd));
    },
  );
});

describe("extractTo", () => {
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

  test.runIf(canLink)(
    "externalLinks allows a link that points outside, but no writing through it",
    async () => {
      const [folder, options] = [scratchFolder(), { externalLinks: true }];
      const up = { linkTarget: ".." };
      await expect(extractTo(await tarCreate({ up, "up/evil": "" }), folder, options)).rejects.toEqual(
        sundryError("UNSAFE_PATH"),
      );
      await extractTo(await tarCreate({ up }), folder, options);
      expect(fs.readlinkSync(join(folder, "up"))).toBe("..");
    },
  );

  test.runIf(canLink)("does not write through a link on disk", async () => {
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
    if (!isWindows) expect(fs.statSync(join(folder, "b")).mode & 0o7777).toBe(0o755);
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

  test.runIf(hasTools("tar"))("keeps hard links", async () => {
    const [cwd, folder] = [scratchFolder(), scratchFolder()];
    fs.writeFileSync(join(cwd, "a"), "A");
    fs.linkSync(join(cwd, "a"), join(cwd, "b"));
    await extractTo(run("tar", ["-cf", "-", "."], { cwd }), folder, { strip: 1 });
    expect(fs.statSync(join(folder, "b")).ino).toBe(fs.statSync(join(folder, "a")).ino);
  });
});

describe("packTo", () => {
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
      ...(canLink ? ["app/link"] : []),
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

describe("what is on disk already", () => {
  describe("an abort", () => {
    const archiveOf = (text) => tarCreate(Array.from({ length: 3000 }, (_, index) => [`f${index}`, text]));
    const contents = (folder) => names(folder).map((name) => fs.readFileSync(join(folder, name), "utf8"));

    test("while the archive is read rejects, and leaves all the old files", async () => {
      const [folder, controller] = [scratchFolder(), new AbortController()];
      await extractTo(await archiveOf("old"), folder);
      const onProgress = ({ entry }) => entry === "f2000" && controller.abort("stop");
      const options = { overwrite: true, signal: controller.signal, onProgress };
      await expect(extractTo(await archiveOf("new"), folder, options)).rejects.toBe("stop");
      expect(contents(folder)).toEqual(Array(3000).fill("old"));
    });

    test("while files move into place takes effect after the last one, and leaves all the new", async () => {
      const [folder, controller] = [scratchFolder(), new AbortController()];
      await extractTo(await archiveOf("old"), folder);
      const archive = await archiveOf("new");
      const read = (name) => fs.readFileSync(join(folder, name), "utf8");
      let lastAtAbort = "no abort";
      // Each look at the clock is a millisecond later, so the work pauses often, however fast the disk is.
      let now = 0;
      const clock = vi.spyOn(performance, "now").mockImplementation(() => now++);
      const timer = setInterval(() => {
        if (controller.signal.aborted || read("f0") === "old") return;
        lastAtAbort = read("f2999");
        controller.abort("stop");
      });
      try {
        await expect(extractTo(archive, folder, { overwrite: true, signal: controller.signal })).rejects.toBe(
          "stop",
        );
      } finally {
        clearInterval(timer);
        clock.mockRestore();
      }
      expect(lastAtAbort).toBe("old");
      expect(contents(folder)).toEqual(Array(3000).fill("new"));
    });
  });

  // Windows has no modes and no setuid.
  test.skipIf(isWindows)(
    "a read-only folder is updated by an archive that has it, and stops any other before it writes",
    async () => {
      const { stdout, stderr } = await runProgram(`
      import * as fs from "node:fs";
      import { tarCreate } from "@sundry/compress";
      import { extractTo } from "@sundry/compress/node";
      fs.chmodSync(".", 0o777);
      if (process.getuid() === 0) process.setuid(65534);
      const unpack = async (files) => extractTo(await tarCreate(files), "out", { overwrite: true });
      for (const text of ["1", "2"]) await unpack({ "r/": { mode: 0o555 }, "r/f": text });
      const { code } = await unpack({ a: "", "r/new/g": "" }).catch((error) => error);
      console.log(code, fs.readdirSync("out"), fs.readFileSync("out/r/f", "utf8"), fs.statSync("out/r").mode & 0o777);
      fs.chmodSync("out/r", 0o755);`);
      expect([stdout, stderr]).toEqual([`IO [ 'r' ] 2 ${0o555}\n`, ""]);
    },
  );

  test.runIf(canLink)(
    "packTo keeps the mode of the old archive and a link to it, and leaves out unfinished files",
    async () => {
      const cwd = scratchFolder();
      fs.writeFileSync(join(cwd, "real.zip"), "", { mode: 0o600 });
      fs.symlinkSync("real.zip", join(cwd, "link.zip"));
      for (const name of [".sundry-config", `.sundry-${crypto.randomUUID()}`])
        fs.writeFileSync(join(cwd, name), "");
      await packTo(join(cwd, "link.zip"), ".", { cwd });
      expect((await archiveList(join(cwd, "real.zip"))).entries).toMatchObject([{ name: ".sundry-config" }]);
      if (!isWindows) expect(fs.statSync(join(cwd, "real.zip")).mode & 0o777).toBe(0o600);
      await expect(packTo(join(cwd, "real.zip"), "real.zip", { cwd })).rejects.toEqual(
        sundryError("INVALID_INPUT", "itself"),
      );
    },
  );

  test.skipIf(isWindows)("packTo does not replace a named pipe", async () => {
    const cwd = scratchFolder();
    fs.writeFileSync(join(cwd, "a"), "A");
    run("mkfifo", ["pipe.zip"], { cwd });
    await expect(packTo(join(cwd, "pipe.zip"), "a", { cwd })).rejects.toEqual(
      sundryError("IO", "not a file"),
    );
  });

  test.runIf(canLink)("packTo writes through a link whose target does not exist yet", async () => {
    const cwd = scratchFolder();
    fs.writeFileSync(join(cwd, "a"), "A");
    fs.symlinkSync("releases/1.zip", join(cwd, "latest.zip"));
    await packTo(join(cwd, "latest.zip"), "a", { cwd });
    expect(fs.readlinkSync(join(cwd, "latest.zip"))).toBe(join("releases", "1.zip"));
    expect((await archiveList(join(cwd, "releases/1.zip"))).fileCount).toBe(1);
  });

  test.runIf(canLink)("a link is followed when it is given with a slash", async () => {
    const cwd = tree();
    fs.symlinkSync("app", join(cwd, "current"));
    const namesOf = async (path) => (await filesFromDisk(path, { cwd })).map(([name]) => name);
    expect(await namesOf("current")).toEqual(["current"]);
    expect(await namesOf("current/")).toContain("current/run.sh");
  });

  test.skipIf(process.platform !== "linux")(
    "a name that is not UTF-8 is refused, unless the filter drops it",
    async () => {
      const cwd = scratchFolder();
      fs.writeFileSync(Buffer.from(`${cwd}/caf\xe9`, "latin1"), "");
      await expect(filesFromDisk(".", { cwd })).rejects.toEqual(sundryError("UNSUPPORTED", "not UTF-8"));
      expect(await filesFromDisk(".", { cwd, filter: ({ type }) => type !== "other" })).toEqual([]);
      fs.rmSync(Buffer.from(`${cwd}/caf\xe9`, "latin1"));
    },
  );
});

test("an entry for the top folder, named by a slash, is passed over", async () => {
  const folder = scratchFolder();
  await extractTo(await hostileTar({ "~/": "", a: "" }), folder);
  expect(names(folder)).toEqual(["a"]);
});
