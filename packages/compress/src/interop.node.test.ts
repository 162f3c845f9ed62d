import { closeSync, mkdirSync, openSync, readFileSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { expectBytes, noise, prose, texts } from "@test/bytes";
import { hasGnuTar } from "@test/environment";
import { sundryError } from "@test/errors";
import { hasTools, run, runText, scratchFolder, tarTools } from "@test/system";
import { afterEach, describe, expect, test, vi } from "vitest";
import {
  bz2Compress,
  bz2Decompress,
  filePath,
  gzipCompress,
  gzipDecompress,
  tarCreate,
  tarExtract,
  tarList,
  zipAdd,
  zipCreate,
  zipExtract,
  zipList,
} from "./index.js";

const files = {
  "empty.txt": new Uint8Array(0),
  "docs/größe.txt": prose(700_000),
  [`${"long/".repeat(30)}${"n".repeat(120)}`]: noise(3000),
};

function saved(bytes, name = "archive") {
  const path = join(scratchFolder(), name);
  writeFileSync(path, bytes);
  return path;
}

function tree() {
  const cwd = scratchFolder();
  for (const [name, data] of Object.entries(files)) {
    mkdirSync(join(cwd, name, ".."), { recursive: true });
    writeFileSync(join(cwd, name), data);
  }
  return cwd;
}

function expectFiles(read) {
  for (const [name, data] of Object.entries(files)) expectBytes(read(name), data);
}

const python = (script, ...args) =>
  runText("python3", ["-c", `import sys, zipfile\n${script}`, ...args]).trim();
const pythonChecks = (path) =>
  python("z = zipfile.ZipFile(sys.argv[1]); print(z.testzip(), len(z.namelist()))", path);

afterEach(() => vi.unstubAllEnvs());

test("a string is a path to an archive, and a file: URL is content", async () => {
  const archive = await zipCreate({ a: filePath(saved("from disk")) });
  expect(texts(await zipExtract(saved(archive)))).toEqual({ a: "from disk" });
  await expect(zipList(scratchFolder())).rejects.toEqual(sundryError("IO"));
  await expect(tarCreate({ a: filePath(`${saved("")}-absent`) })).rejects.toEqual(
    sundryError("IO", "absent"),
  );
});

test.each([
  [zipCreate, zipList],
  [tarCreate, tarList],
])("bytes and times do not depend on the time zone", async (create, list) => {
  const modified = new Date("2024-03-10T10:30:01Z");
  const make = () => create({ dated: { modified }, undated: "" });
  vi.stubEnv("TZ", "America/Los_Angeles");
  const [archive, offset] = [await make(), modified.getTimezoneOffset()];
  vi.stubEnv("TZ", "Asia/Kolkata");
  expect(modified.getTimezoneOffset()).not.toBe(offset);
  expectBytes(await make(), archive);
  expect((await list(archive)).entries.map((entry) => entry.modified)).toEqual([
    modified,
    new Date("1980-01-01Z"),
  ]);
});

describe("the system's tools", () => {
  test.runIf(hasTools("unzip"))("unzip reads our ZIP", async () => {
    const cwd = scratchFolder();
    run("unzip", ["-q", saved(await zipCreate(files))], { cwd });
    expectFiles((name) => readFileSync(join(cwd, name)));
  });

  test.runIf(hasTools("zip")).each([[[]], [["-0"]], [["-fz"]], [["-fd"]], [["-Z", "bzip2"]]])(
    "we read zip %j",
    async (flags) => {
      const path = join(scratchFolder(), "a.zip");
      run("zip", ["-r", ...flags, path, "."], { cwd: tree() });
      const found = await zipExtract(path);
      expectFiles((name) => found[name]);
    },
  );

  test.runIf(hasTools("zip"))(
    "an encrypted ZIP lists, and encrypted or split ones are refused by name",
    async () => {
      const cwd = tree();
      run("zip", ["-P", "secret", "locked.zip", "docs/größe.txt"], { cwd });
      expect((await zipList(join(cwd, "locked.zip"))).fileCount).toBe(1);
      await expect(zipExtract(join(cwd, "locked.zip"))).rejects.toEqual(
        sundryError("UNSUPPORTED", "encrypted"),
      );
      run("zip", ["-s", "64k", "split.zip", "docs/größe.txt"], { cwd });
      for (const part of ["split.zip", "split.z01"]) {
        await expect(zipExtract(join(cwd, part))).rejects.toEqual(sundryError("UNSUPPORTED", "split"));
      }
    },
  );

  test.runIf(hasTools("unzip"))("70,000 entries make a ZIP64 that unzip accepts", async () => {
    const path = saved(
      await zipCreate(
        Array.from({ length: 70_000 }, (_, index) => [`f${index}`, `${index}`]),
        { level: 0 },
      ),
    );
    expect(runText("unzip", ["-tq", path])).toContain("No errors");
    expect(texts(await zipExtract(path)).f69999).toBe("69999");
  });

  test.runIf(hasTools("zip", "unzip", "python3"))(
    "a ZIP stored in one with data descriptors stays an entry, also after zipAdd",
    async () => {
      const inner = saved(await zipCreate({ inner: "x" }), "inner.zip");
      const outer = run("zip", ["-0", "-j", "-fd", "-", inner]);
      expect(outer[6] & 8).toBe(8);
      expect(Object.keys(await zipExtract(outer))).toEqual(["inner.zip"]);
      const path = saved(await zipAdd(outer, { more: prose(5000) }));
      expect(runText("unzip", ["-tq", path])).toContain("No errors");
      expect(pythonChecks(path)).toBe("None 2");
    },
  );

  test.runIf(hasTools("python3"))("an empty ZIP is valid", async () => {
    expect(pythonChecks(saved(await zipCreate({})))).toBe("None 0");
  });

  test.runIf(hasTools("tar"))("an empty TAR is valid", async () => {
    expect(runText("tar", ["-tf", saved(await tarCreate({}))])).toBe("");
  });

  describe.each([
    ["", []],
    ["gz", ["-z"]],
  ])("tar %j", (compression, flags) => {
    const hasTar = hasTools(...tarTools(compression));

    test.runIf(hasTar)("reads our archive", async () => {
      const cwd = scratchFolder();
      run("tar", ["-x", ...flags, "-f", saved(await tarCreate(files, { compression }))], { cwd });
      expectFiles((name) => readFileSync(join(cwd, name)));
    });

    test.runIf(hasTar).each(["gnu", "pax"])("writes a %s archive that we read", async (format) => {
      const name = format === "gnu" && !hasGnuTar() ? "gnutar" : format;
      const found = await tarExtract(
        run("tar", ["-c", ...flags, `--format=${name}`, "-f", "-", "."], { cwd: tree() }),
      );
      expectFiles((name) => found[`./${name}`]);
    });
  });

  test
    .runIf(hasGnuTar())
    .each([
      [["--format=gnu"]],
      [["--format=pax", "--sparse-version=0.0"]],
      [["--format=pax", "--sparse-version=0.1"]],
      [["--format=pax", "--sparse-version=1.0"]],
    ])("we read a sparse file from GNU tar %j", async (flags) => {
    const cwd = scratchFolder();
    const file = openSync(join(cwd, "sparse"), "w");
    for (let region = 1; region <= 80; region++) writeSync(file, noise(700, region), 0, 700, region * 20_000);
    closeSync(file);
    run("truncate", ["-s", "3000000", "sparse"], { cwd });
    writeFileSync(join(cwd, "after"), "A");
    const archive = run("tar", ["-cS", "--hole-detection=raw", ...flags, "-f", "-", "sparse", "after"], {
      cwd,
    });
    expect(archive.length).toBeLessThan(1e6);
    const found = await tarExtract(archive);
    expect(Object.keys(found)).toEqual(["sparse", "after"]);
    expectBytes(found.sparse, readFileSync(join(cwd, "sparse")));
  });

  test.runIf(hasTools("gzip")).each([0, 2_000_000])("gzip agrees on %i bytes, both ways", async (length) => {
    const data = prose(length);
    expectBytes(run("gzip", ["-d"], { input: await gzipCompress(data) }), data);
    expectBytes(await gzipDecompress(run("gzip", ["-c", saved(data)])), data);
  });

  test.runIf(hasTools("bzip2")).each([
    ["nothing", () => new Uint8Array(0)],
    ["text", () => prose(2_000_000)],
    ["random bytes", () => noise(3_000_000)],
    ["one byte repeated", () => new Uint8Array(10_000_000)],
    ["two bytes repeated", () => new Uint8Array(1_000_000).map((_, index) => 97 + (index & 1))],
  ])("bzip2 agrees on %s, both ways", async (_, make) => {
    const data = make();
    expectBytes(run("bzip2", ["-d"], { input: await bz2Compress(data) }), data);
    expectBytes(await bz2Decompress(run("bzip2", ["-c", saved(data)])), data);
  });
});
