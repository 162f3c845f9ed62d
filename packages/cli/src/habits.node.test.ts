// What users of gzip, tar and zip type.
import * as fs from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { prose } from "@test/bytes";
import { isPosix, OK, place, shell } from "@test/command";
import { listFolder } from "@test/program";
import { hasTools } from "@test/system";
import { describe, expect, test } from "vitest";

const failure = (status, text) => ({ status, stderr: expect.stringContaining(text) });

test("a codec takes several files, keeps their times, and goes on past a bad one", async () => {
  const { cwd, sundry, read } = place({ a: "A", b: "B" });
  fs.utimesSync(join(cwd, "b"), 1e9, 1e9);
  expect(await sundry("bzip2 -k --threads 1 a none b")).toMatchObject(failure(1, "error: none: "));
  for (const name of ["a", "b"]) fs.rmSync(join(cwd, name));
  expect(await sundry("bzip2 -d a.bz2 b.bz2")).toMatchObject(OK);
  expect([read("a"), read("b"), fs.statSync(join(cwd, "b")).mtimeMs]).toEqual(["A", "B", 1e12]);
  expect(await sundry("bz2 -dc a.bz2 b.bz2")).toMatchObject({ ...OK, stdout: "AB" });
  for (const line of ["gzip a b -o c", "brotli -c a b"])
    expect(await sundry(line)).toMatchObject(failure(2, "Several"));
});

test("a number is the level, alone, among other flags or of two digits", async () => {
  const { sundry } = place({ a: prose(50_000), "-9": "nine" });
  const lines = [
    "gzip -c1 a",
    "gzip -c -l 1 a",
    "gzip -9kc a",
    "zstd -19 -c a",
    "zstd -c -l19 a",
    "zstd -c9 a",
  ];
  const [short, long, best, ...zstd] = (await Promise.all(lines.map((line) => sundry(line)))).map(
    ({ bytes }) => bytes.length,
  );
  expect([short, best < short, zstd[0], zstd[0] < zstd[2]]).toEqual([long, true, zstd[1], true]);
  expect(String(gunzipSync((await sundry("gzip -c -- -9")).bytes))).toBe("nine");
});

test("a suffix that misleads is pointed out", async () => {
  const { sundry } = place({ a: "A", "a.txt.gz": gzipSync("text") });
  expect(await sundry("gzip a -o a.xz")).toMatchObject(failure(0, 'warning: "a.xz" is compressed as gz'));
  expect(await sundry("extract a.txt.gz")).toMatchObject(failure(1, "use gunzip"));
});

describe("archives", () => {
  const files = { "p/a.txt": "A", "p/b.map": "B", "p/d/a.txt": "D" };
  const tree = (cwd, folder) =>
    fs
      .readdirSync(join(cwd, folder), { recursive: true })
      .map((name) => name.replaceAll("\\", "/"))
      .sort()
      .join(" ");

  test.each([
    ["tar-create -C p . --exclude *.map --exclude d -o t", "1\ta.txt\n"],
    ["tar-create p --exclude d/a.txt --exclude /p/*.* -o t", "0\tp/\n0\tp/d/\n"],
    ["zip-create -C p . --include *.map --allow-changes -o t", "1\tb.map\n"],
    ["tar-create -C p b.map a.txt --keep-order -o t", "1\tb.map\n1\ta.txt\n"],
  ])("%s", async (line, listing) => {
    const { sundry } = place(files);
    expect([await sundry(line), (await sundry("list t")).stdout]).toMatchObject([OK, listing]);
  });

  test.each([
    ["unzip t.zip -d out p/a.txt", "p p/a.txt"],
    ["extract t.zip -C out *.txt --strip-components 1 --umask --strip-root", "a.txt d d/a.txt"],
    ["extract t.zip -C out p/d p/b.map --exclude a.txt", "p p/b.map p/d"],
  ])("%s", async (line, names) => {
    const { cwd, sundry } = place(files);
    await sundry("zip -r9 t.zip p");
    expect([await sundry(line), tree(cwd, "out")]).toMatchObject([OK, names]);
  });

  test("a missing entry, a repeated -C and a passed limit are refused, and nothing is written", async () => {
    const { cwd, sundry } = place(files);
    await sundry("tar-create p -o t.tar.zst");
    expect(await sundry("extract t.tar.zst -C out a.txt")).toMatchObject(failure(1, "Nothing matches"));
    expect(await sundry("tar-create -C p a.txt -C p/d a.txt -o u.tar")).toMatchObject(
      failure(2, "only once"),
    );
    for (const flag of ["--max-entries", "--max-window-bytes"])
      expect(await sundry(`extract t.tar.zst -C out ${flag} 1`)).toMatchObject(failure(1, flag));
    expect(listFolder(cwd)).toEqual(["p", "t.tar.zst"]);
  });

  test("zip-add removes, and a .tar.br is told by its suffix", async () => {
    const { sundry } = place(files);
    await Promise.all([sundry("zip t.zip p"), sundry("tar-create p/a.txt -o t.tar.br")]);
    expect(await sundry("zip-add t.zip --remove p/d --remove p/b.map")).toMatchObject(OK);
    expect([(await sundry("list t.zip")).stdout, (await sundry("list t.tar.br")).stdout]).toEqual([
      "0\tp/\n1\tp/a.txt\n",
      "1\tp/a.txt\n",
    ]);
  });

  test("test finds damage in an archive or a compressed file, and writes nothing", async () => {
    const { cwd, sundry } = place({
      a: "content",
      "a.gz": gzipSync("A"),
      "b.gz": Buffer.concat([gzipSync("A"), Buffer.from("junk")]),
    });
    await sundry("zip -0 t.zip a");
    fs.writeFileSync(
      join(cwd, "bad.zip"),
      fs.readFileSync(join(cwd, "t.zip"), "latin1").replace("content", "contest"),
      "latin1",
    );
    expect(await sundry("test t.zip a.gz")).toMatchObject({ ...OK, stdout: "" });
    expect(await sundry("test t.zip bad.zip")).toMatchObject(failure(1, "bad.zip: "));
    expect([
      (await sundry("test b.gz")).status,
      (await sundry("test b.gz --ignore-trailing")).status,
    ]).toEqual([1, 0]);
    expect(listFolder(cwd)).toEqual(["a", "a.gz", "b.gz", "bad.zip", "t.zip"]);
  });
});

describe("a password", () => {
  const env = { SUNDRY_PASSWORD: "sé same" };

  test("comes from a file or the environment, and never from an argument", async () => {
    const { sundry, read } = place({ a: "A", key: "\ufeffsé same\r\n" });
    expect(await sundry("zip t.zip a --password-file key")).toMatchObject(OK);
    expect(await sundry("unzip t.zip -d out")).toMatchObject(
      failure(1, "--password-file, or set SUNDRY_PASSWORD"),
    );
    expect([await sundry("unzip t.zip -d out", "", env), read("out/a")]).toMatchObject([OK, "A"]);
    expect(await sundry("zip-add t.zip key", "", env)).toMatchObject(OK);
    expect(JSON.parse((await sundry("list t.zip --json")).stdout).entries[1].encrypted).toBe(true);
    expect(await sundry("test t.zip --password x")).toMatchObject(failure(2, "unknown option"));
    expect(await sundry("zip u.zip a --encrypt")).toMatchObject(failure(2, "no password"));
    expect(await sundry("zip u.zip a", "", env)).toMatchObject(
      failure(0, "nothing was encrypted. Pass --encrypt"),
    );
  });

  test.skipIf(!isPosix || !hasTools("7z"))("opens a 7z that hides its names", async () => {
    const { cwd, sundry, read } = place({ a: "A", key: "secret\n" });
    shell(cwd, "7z a -psecret -mhe t.7z a");
    expect(await sundry("list t.7z")).toMatchObject(failure(1, "--password-file"));
    const { stdout } = await sundry("list t.7z --json --password-file key");
    expect(JSON.parse(stdout)).toMatchObject({ format: "7z", entries: [{ name: "a" }] });
    expect(await sundry("test t.7z --password-file key")).toMatchObject(OK);
    expect([await sundry("extract t.7z -o out --password-file key"), read("out/a")]).toMatchObject([OK, "A"]);
  });

  test.skipIf(!isPosix || !hasTools("python3", "7z"))("is asked for on a terminal, unseen", async () => {
    const { cwd, onTerminal, read } = place({ a: "A" });
    const steps = [
      ["Password", "hunter2\r"],
      ["again", "hunter2\r"],
    ];
    const results = [
      await onTerminal("zip t.zip a --encrypt", { steps }),
      await onTerminal("unzip t.zip -d out", { steps: steps.slice(0, 1) }),
    ];
    expect(results).toMatchObject(
      Array(2).fill({ status: 0, shown: expect.not.stringContaining("hunter2") }),
    );
    expect([read("out/a"), shell(cwd, "7z x -so -phunter2 t.zip")]).toEqual(["A", "A"]);
  });
});

test.each(["bash", "zsh", "fish"])("the completion script for %s asks the command", async (name) => {
  expect(await place().sundry(`completion ${name}`)).toMatchObject({
    ...OK,
    stdout: expect.stringContaining("sundry complete --"),
  });
});

test("the command completes its names, flags and choices, and leaves files to the shell", async () => {
  const { sundry } = place();
  const offered = async (words) => (await sundry(`complete -- ${words}`)).stdout.match(/^\S+/gm);
  expect(await Promise.all(["unzs", "extract --strip-c", "convert --tags cl"].map(offered))).toEqual([
    ["unzstd", ":0"],
    ["--strip-components", ":0"],
    ["cloudformation", ":0"],
  ]);
});
