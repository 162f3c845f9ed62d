import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { OPERATIONS } from "@sundry/operations/internal";
import { prose } from "@test/bytes";
import { bin, isPosix, OK, place, shell } from "@test/command";
import { listFolder, startNode } from "@test/program";
import { hasTools, run, tarTools } from "@test/system";
import { describe, expect, test, vi } from "vitest";

describe
  .skipIf(!isPosix)
  .each([
    ["zip", "t.zip", "unzip -q t.zip -d out", "zip -qry t.zip tree"],
    ...["tar", "tar.gz", "tar.bz2", "tar.xz", "tar.zst"].map((suffix) => [
      "tar",
      `t.${suffix}`,
      `mkdir out && tar -xf t.${suffix} -C out`,
      `tar -caf t.${suffix} tree`,
    ]),
  ])("%s as %s", (format, archive, unpack, pack) => {
  const [unpackers, packers] =
    format === "zip" ? [["unzip"], ["zip"]] : [tarTools(archive), tarTools(archive)];
  const describeTree = (cwd) =>
    shell(cwd, "find tree -printf '%p %y %m %l\\n' | sort; cat tree/run.sh tree/é*");

  function withTree() {
    const found = place();
    shell(
      found.cwd,
      "mkdir -p tree/empty && cd tree && echo run > run.sh && chmod 755 run.sh && echo 東 > é東京.txt && ln -s run.sh link",
    );
    return found;
  }

  test.runIf(hasTools(...unpackers))("the system's tool unpacks our tree, which we also list", async () => {
    const { cwd, sundry } = withTree();
    expect(await sundry(`${format}-create tree -o ${archive} -l best`)).toMatchObject({ ...OK, stdout: "" });
    shell(cwd, unpack);
    expect(describeTree(join(cwd, "out"))).toBe(describeTree(cwd));
    expect((await sundry(`${format}-list ${archive}`)).stdout).toContain("4\ttree/é東京.txt\n");
    expect(
      JSON.parse((await sundry("list --json", fs.readFileSync(join(cwd, archive)))).stdout),
    ).toMatchObject({ format: archive.slice(2), fileCount: 2 });
  });

  test.runIf(hasTools(...packers))("we unpack the system's, from a file and from a pipe", async () => {
    const { cwd, sundry } = withTree();
    shell(cwd, pack);
    expect(await sundry(`${format}-extract ${archive} -o out`)).toMatchObject(OK);
    expect(
      await sundry("extract - --strip 1 -o piped/tree", fs.readFileSync(join(cwd, archive))),
    ).toMatchObject(OK);
    for (const folder of ["out", "piped"]) expect(describeTree(join(cwd, folder))).toBe(describeTree(cwd));
  });
});

test("zip-add adds in place, and an archive never holds itself", async () => {
  const { cwd, sundry } = place({ a: "A" });
  await sundry("zip-create . -o t.zip");
  fs.writeFileSync(join(cwd, "b"), "BB");
  expect(await sundry("zip-add t.zip .")).toMatchObject(OK);
  expect((await sundry("list t.zip")).stdout).toBe("1\ta\n2\tb\n");
});

test("a path outside the working directory is named from its own folder, and -o - pipes the archive", async () => {
  const [here, there] = [place(), place({ a: "A" })];
  const { bytes } = await here.sundry(`tar-create ${join(there.cwd, "a")} -c xz -o -`);
  expect((await here.sundry("tar-list -c xz", bytes)).stdout).toBe("1\ta\n");
});

test.for([
  ["gzip", "gunzip", "gzip", "gz"],
  ["bz2", "bunzip2", "bzip2", "bz2"],
  ["xz", "unxz", "xz", "xz"],
  ["zstd", "unzstd", "zstd", "zst"],
  ["brotli", "unbrotli", "brotli", "br"],
])(
  "%s and %s work on files, keeping them and their mode, and on pipes",
  async ([pack, unpack, tool, suffix], { skip }) => {
    skip(!hasTools(tool));
    const { cwd, sundry, read } = place({ a: "text" });
    fs.chmodSync(join(cwd, "a"), 0o600);
    expect(await sundry(`${pack} -l 1 a`)).toMatchObject({ ...OK, stdout: "" });
    fs.renameSync(join(cwd, `a.${suffix}`), join(cwd, `b.${suffix}`));
    expect(await sundry(`${unpack} b.${suffix}`)).toMatchObject(OK);
    expect([listFolder(cwd), read("b"), fs.statSync(join(cwd, "b")).mode]).toEqual([
      ["a", "b", `b.${suffix}`],
      "text",
      fs.statSync(join(cwd, "a")).mode,
    ]);
    expect(String(Buffer.from(run(tool, ["-d"], { input: (await sundry(pack, "piped")).bytes })))).toBe(
      "piped",
    );
    expect((await sundry(`${unpack} -`, run(tool, [], { input: "piped" }))).stdout).toBe("piped");
  },
);

test.each([
  [
    "md-to-html",
    "~~~js\n1\n~~~",
    '<pre><code class="language-js"><span class="hljs-number">1</span>\n</code></pre>\n',
  ],
  [
    "md-to-html --standalone",
    "# <A>&B",
    expect.stringMatching(/^<!doctype html>.*<title>&amp;B<\/title>.*<\/html>\n$/s),
  ],
  ["html-to-text", "<p>a<p>b", "a\nb\n"],
  ["html-to-markdown --base-url https://h.test/", "<a href=a>b</a>", "[b](https://h.test/a)\n"],
  ["text-to-html --encoding koi8-r", Buffer.of(0xc4, 0xc1), "<p>да</p>\n"],
  ["csv-to-json -d :", "a:1\n2:3", '[\n  {\n    "a": "2",\n    "1": "3"\n  }\n]\n'],
  ["csv-to-markdown", "a\n1", "| a   |\n| --- |\n| 1   |\n"],
  ["csv-to-html", "a\n<", expect.stringContaining("<td>&lt;</td>")],
  ["json-to-csv -d tab", '{"a":1,"b":2}', "a\tb\n1\t2\n"],
  ["json-to-csv --keep-formulas", '{"a":"=1"}', "a\n=1\n"],
  ["json-to-csv --columns b,a --crlf --bom", '{"a":1,"b":2}', "\ufeffb,a\r\n2,1\r\n"],
  ["json-to-csv --path a --flatten", '{"a":[{"b":{"c":1}}]}', "b.c\n1\n"],
  ["csv-to-markdown --header x --quote ' --escape \\", "'a\\''", "| x   |\n| --- |\n| a'  |\n"],
  ["md-to-html --extensions +cjk,-toc", "# **注：**请", "<h1><strong>注：</strong>请</h1>\n"],
  ["md-to-html --extensions tables --raw-html escape", "~~a~~ <b>", "<p>~~a~~ &lt;b&gt;</p>\n"],
  [
    "html-to-text --links --bullets",
    "<ol><li><a href=https://h.test/>a</a>",
    expect.stringMatching(/^1\. a.*h\.test/),
  ],
  ["html-to-text --select main --remove nav --remove .ad", "a<main><nav>b</nav>c<p class=ad>d", "c\n"],
  ["html-to-text --mail", "<p>a<blockquote>b", "a\n\n> b\n"],
  ["html-to-markdown --hidden keep", "<p hidden>a", "a\n"],
  ["json-to-yaml", '{"a":"no"}', 'a: "no"\n'],
  ["convert --from yaml --to toml", "a: 12345678901234567890", "a = 12345678901234567890\n"],
])("%s converts from a pipe, and from a file to a file", async (line, input, output) => {
  const { sundry, read } = place({ in: input });
  const [piped, filed] = await Promise.all([sundry(line, input), sundry(`${line} in -o new/out`)]);
  expect([piped.stdout, piped.status, filed.stdout, read("new/out")]).toEqual([output, 0, "", output]);
});

test.each(["tar-create a -o a.tar.lz4", "tar-create a -o a.zip", "zip-create a -o a.tgz"])(
  "%s is refused, since the name would be false",
  async (line) => {
    const { cwd, sundry } = place({ a: "" });
    expect(await sundry(line)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("another format"),
    });
    expect(fs.readdirSync(cwd)).toEqual(["a"]);
  },
);

test("convert goes by suffixes, and warnings go to stderr with the flag that settles them", async () => {
  const { sundry, read } = place({ "a.tf": "x = 1" });
  await sundry("convert a.tf -o a.json");
  expect(read("a.json")).toBe('{\n  "x": 1\n}\n');
  expect(await sundry("csv-to-json", "Stock report\n\na,b\n1,2")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^warning: .*pass --header-row.*\n$/),
  });
});

test.each([
  ["zip-list none.zip", "no such file"],
  ["gzip none", "no such file"],
  ["zip-create none -o out", "no such file"],
  ["extract cut.gz -o out", "ends too early"],
  ["gunzip cut.gz", "ends too early"],
  ["csv-to-json bad.csv -o out", "line 2"],
  ["csv-to-html koi.csv --encoding koi8-r --header a,b --strict", "fewer cells"],
  ["csv-to-html koi.csv", "--encoding gbk or .*koi8-r"],
  ["convert bad.csv --from json --to yaml", "line 1, column 1"],
])("%s is one clear line and exit 1, and leaves nothing", async (line, message) => {
  const { cwd, sundry } = place({
    "cut.gz": gzipSync("x".repeat(999)).subarray(0, 15),
    "bad.csv": 'a\n"open',
    "koi.csv": Buffer.of(0xc4, 0xc1, 0xcb, 0xc1),
  });
  const { status, stdout, stderr } = await sundry(line);
  expect([status, stdout, stderr, listFolder(cwd)]).toEqual([
    1,
    "",
    expect.stringMatching(`^error: .*${message}.*\n$`),
    ["bad.csv", "cut.gz", "koi.csv"],
  ]);
});

test.each([
  ["zip-craete", "Did you mean zip-create?"],
  ["gzip --levl 3", "Did you mean --level?"],
  ["gzip -l 12", "0 to 9"],
  ["md-to-html --extensions -maths", "maths"],
  ["bz2 -l 0", "--level"],
  ["zip-create .", "--output"],
  ["zip-create . -o new/", "not the folder"],
  ["zip-create a -o a --force", "into itself"],
  ["convert --to xml", "yaml, toml, hcl"],
  ["convert --to json", "--from"],
  ["", "Usage"],
])("%j is a suggestion and exit 2", async (line, message) => {
  expect(await place().sundry(line)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("help lists every command, each of which has an example", async () => {
  const { sundry } = place();
  const { stdout } = await sundry("--help");
  expect(OPERATIONS.filter(({ name }) => !stdout.includes(`\n  ${name} `))).toEqual([]);
  expect((await sundry("unxz --help")).stdout).toContain("Example:\n  sundry unxz data.csv.xz");
});

test("nothing is replaced without --force", async () => {
  const { cwd, sundry, read } = place({ a: "new", "a.gz": "old" });
  await sundry("tar-create a -o t.tar");
  for (const line of ["gzip a", "zip-create a -o a.gz", "text-to-html a -o a.gz"])
    expect([await sundry(line), read("a.gz")]).toMatchObject([
      { status: 1, stderr: expect.stringContaining("--force") },
      "old",
    ]);
  fs.writeFileSync(join(cwd, "a"), "old");
  expect([await sundry("extract t.tar"), read("a")]).toMatchObject([
    { status: 1, stderr: expect.stringContaining("--force") },
    "old",
  ]);
  expect([
    await sundry("extract t.tar --force"),
    await sundry("text-to-html a -fo a.gz"),
    read("a.gz"),
  ]).toMatchObject([OK, OK, "<p>new</p>\n"]);
});

test.skipIf(!isPosix).each(["gzip -o out", "csv-to-json -o new/out", "extract -o out"])(
  "Ctrl-C during %s leaves nothing",
  async (line) => {
    const { cwd } = place();
    const { child, result } = startNode([bin, ...line.split(" ")], { cwd });
    child.stdin.write("a,b\n");
    await vi.waitFor(() => expect(listFolder(cwd)).toHaveLength(1), { timeout: 20_000 });
    // Under `npm run` it comes twice.
    child.kill("SIGINT");
    setTimeout(() => child.kill("SIGINT"), 2);
    expect([await result, listFolder(cwd)]).toMatchObject([{ signal: "SIGINT", stderr: "" }, []]);
  },
);

describe.skipIf(!isPosix)("in a shell", () => {
  test.for([
    [
      "-o /dev/stdout adds to a file",
      "echo keep > log; sundry text-to-html a -o /dev/stdout >> log; cat log",
      "keep\n<p>A</p>\n",
    ],
    ["stdout is not packed into itself", "sundry tar-create . -o - > t.tar; tar tf t.tar", "a\n", ["tar"]],
    [
      "link/ is the folder behind it",
      "mkdir d; mv a d; ln -s d l; sundry tar-create l/ -o - | tar t",
      "l/\nl/a\n",
      ["tar"],
    ],
    ["an unset variable is not the whole folder", 'sundry zip-create "" -o t.zip; echo $?; ls', "2\na\n"],
    ["a folder on stdin is not empty input", "sundry gzip -o t.gz < .; echo $?; ls", "1\na\n"],
    [
      "an addition that another has overtaken is refused",
      "sundry zip-create a -o t.zip; head -c 60000000 /dev/urandom > b; sundry zip-add t.zip b & " +
        "until [ -s .sundry-* ] || ! kill -0 $!; do sleep 0.01; done; touch t.zip; wait $!; echo $?; sundry list t.zip",
      "1\n1\ta\n",
    ],
  ])("%s", ([, line, output, tools = []], { skip }) => {
    skip(!hasTools(...tools));
    expect(shell(place({ a: "A" }).cwd, line)).toBe(output);
  });
});

test("a closed pipe ends the command quietly", async () => {
  const { cwd } = place({ "a.csv": `a,b\n${"1,2\n".repeat(500_000)}` });
  const { child, result } = startNode([bin, "csv-to-json", "a.csv"], { cwd });
  child.stdout.destroy();
  expect(await result).toMatchObject(OK);
});

describe.skipIf(!isPosix || !hasTools("python3"))("on a terminal", () => {
  test("long work shows a bar, which a summary replaces", async () => {
    const { onTerminal } = place({ a: randomBytes(3e6).toString("hex") });
    const { shown, screen } = await onTerminal("bz2 a");
    expect(shown).toMatch(/bz2 .*━.*%/);
    expect(screen).toEqual([expect.stringMatching(/^Wrote a.bz2, 3.\d MB, 4\d% saved$/), ""]);
  });

  test("a list is a table with sizes and savings, and names stay text", async () => {
    const { sundry, onTerminal } = place({ "a\x1b[2J": prose(20_000) });
    await sundry("zip-create . -o t.zip");
    const screen = (await onTerminal("list t.zip")).screen;
    expect([screen[3], screen[5]]).toEqual([
      expect.stringMatching(/^│ a\\u001b\[2J │ 20.0 kB │ +\d\d% │/),
      expect.stringMatching(/^1 file, 0 folders: 20.0 kB in .* saved$/),
    ]);
  });

  test("binary output is refused, and text cannot drive it", async () => {
    const { onTerminal } = place({ a: "x\x1b[2J", "b.gz": gzipSync("\0") });
    for (const line of ["gzip a -o -", "gunzip b.gz -o -"])
      expect(await onTerminal(line)).toMatchObject({
        status: 2,
        shown: expect.stringMatching(/^error: .*binary/),
      });
    expect((await onTerminal("text-to-html a")).shown).toBe("<p>x\\u001b[2J</p>\r\n");
  });
});
