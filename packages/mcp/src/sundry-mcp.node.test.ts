import * as fs from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { noise } from "@test/bytes";
import { runNode } from "@test/program";
import { run, scratchFolder } from "@test/system";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";

const bin = fileURLToPath(new URL("../dist/sundry-mcp.js", import.meta.url));
const [root, outside] = [scratchFolder(afterAll), scratchFolder(afterAll)];
const client = new Client({ name: "test", version: "0" });
const read = (path) => fs.readFileSync(join(root, path), "utf8");

beforeAll(async () => {
  fs.writeFileSync(join(root, "a.txt"), "A");
  fs.writeFileSync(join(root, "b.txt"), "B");
  fs.writeFileSync(join(root, "a.yaml"), "a:\n  b: 1\n");
  await client.connect(new StdioClientTransport({ command: process.execPath, args: [bin, "--root", root] }));
  return () => client.close();
});

async function call(name, args) {
  const { isError, content, structuredContent } = await client.callTool({ name, arguments: args });
  return isError ? content[0].text : structuredContent;
}

test("the SDK's client lists the tools and calls each one", async () => {
  const codec = (pack, unpack, suffix) => [
    [pack, { input: "a.txt", level: "best" }, { output: `a.txt.${suffix}` }],
    [unpack, { input: `a.txt.${suffix}`, output: suffix }, { output: suffix, size: 1 }],
  ];
  const calls = [
    ["zip_create", { paths: ["a.txt"], output: "t.zip" }, { output: "t.zip" }],
    ["zip_add", { input: "t.zip", paths: ["b.txt"] }, { output: "t.zip" }],
    [
      "zip_list",
      { input: "t.zip" },
      { entries: [{ name: "a.txt", modified: expect.any(String) }, { name: "b.txt" }] },
    ],
    ["zip_extract", { input: "t.zip", output: "z" }, { output: "z", fileCount: 2 }],
    ["tar_create", { paths: ["z"], output: "t.txz" }, { output: "t.txz" }],
    ["tar_list", { input: "t.txz" }, { format: "tar.xz", dirCount: 1 }],
    ["tar_extract", { input: "t.txz", output: "t", strip: 1 }, { size: 2 }],
    ["list", { input: join(root, "t.txz") }, { fileCount: 2 }],
    ["extract", { input: "t.zip", force: true }, { output: "." }],
    ...codec("gzip", "gunzip", "gz"),
    ...codec("bz2", "bunzip2", "bz2"),
    ...codec("xz", "unxz", "xz"),
    ...codec("zstd", "unzstd", "zst"),
    ...codec("brotli", "unbrotli", "br"),
    ["cat", { input: "t.zip", path: "b.txt" }, { content: expect.stringMatching(/^.$/) }],
    ["test", { input: "t.zip" }, { fileCount: 2, size: 2 }],
    ["set", { input: "a.yaml", path: "a.b", value: "2" }, { changed: true }],
    ["get", { input: "a.yaml", path: "a" }, { content: "b: 2\n" }],
    ["delete", { input: "a.yaml", path: "a.b" }, { changed: true }],
    ["md_to_html", { text: "*a*" }, { content: "<p><em>a</em></p>\n" }],
    ["html_to_text", { text: "<meta charset=koi8-r>é" }, { content: "é\n" }],
    ["html_to_markdown", { text: "<i>a</i>" }, { content: "*a*\n" }],
    ["text_to_html", { input: "t/b.txt", output: "b.html" }, { output: "b.html", size: 9 }],
    [
      "csv_to_json",
      { text: "a,a\n1,2" },
      { content: expect.stringContaining('"a_2": "2"'), warnings: [expect.any(String)] },
    ],
    ["csv_to_markdown", { text: "a\n1" }, { content: "| a   |\n| --- |\n| 1   |\n" }],
    ["csv_to_html", { text: "a\n1" }, { content: expect.stringContaining("<td>1</td>") }],
    ["json_to_csv", { text: '{"a":1}' }, { content: "a\n1\n" }],
    ["json_to_yaml", { text: "[1]" }, { content: "- 1\n" }],
    ["convert", { text: "a = 1", from: "toml", to: "yaml" }, { content: "a: 1\n" }],
  ];
  const { tools } = await client.listTools();
  expect(tools.map(({ name }) => name).sort()).toEqual(calls.map(([name]) => name).sort());
  const hints = Object.fromEntries(
    tools.map(({ name, annotations }) => [name, [annotations.readOnlyHint, annotations.destructiveHint]]),
  );
  expect(hints).toMatchObject({ list: [true, false], extract: [false, true], convert: [false, false] });
  for (const { title, description, annotations } of tools)
    expect([title, description, annotations.idempotentHint]).toEqual([
      expect.any(String),
      expect.not.stringContaining("FILE"),
      expect.any(Boolean),
    ]);
  for (const [name, args, expected] of calls)
    expect([name, await call(name, args)]).toMatchObject([name, expected]);
  expect([read("xz"), read("b.html")]).toEqual(["A", "<p>B</p>\n"]);
});

test("no path leaves the root, by its spelling or through a link", async () => {
  fs.writeFileSync(join(outside, "secret"), "S");
  fs.symlinkSync(outside, join(root, "door"), "junction");
  fs.symlinkSync(join(outside, "new"), join(root, "b.txt.gz"));
  await call("zip_create", { paths: ["a.txt"], output: "safe.zip" });
  for (const [name, args] of [
    ["text_to_html", { input: join(outside, "secret") }],
    ["text_to_html", { input: "door/secret" }],
    ["text_to_html", { text: "", output: "../new" }],
    ["gzip", { input: "b.txt", force: true }],
    ["zip_create", { paths: ["door/secret"], output: "stolen.zip" }],
    ["zip_create", { paths: ["secret"], directory: "door", output: "stolen.zip" }],
    ["tar_create", { paths: ["."], include: "secret", followLinks: true, output: "stolen.tar" }],
    ["extract", { input: "safe.zip", output: "door/a/b" }],
  ]) {
    expect(await call(name, args)).toMatch(/^UNSAFE_PATH/);
  }
  expect(fs.readdirSync(outside)).toEqual(["secret"]);
});

test("a large result goes to a file, and a long listing comes in pages", async () => {
  const { output, content } = await call("csv_to_json", { text: `a\n${"1\n".repeat(20_000)}` });
  expect([content, JSON.parse(read(output)).length]).toEqual([undefined, 20_000]);

  fs.mkdirSync(join(root, "many"));
  for (let index = 0; index < 300; index++) fs.writeFileSync(join(root, "many", String(index)), "");
  await call("tar_create", { paths: ["many"], output: "many.tar" });
  const first = await call("list", { input: "many.tar" });
  const second = await call("list", { input: "many.tar", offset: first.nextOffset });
  expect([first.entries.length + second.entries.length, second.nextOffset]).toEqual([301, undefined]);
});

test("a failure is a tool error with the library's message, and the server lives on", async () => {
  expect(await call("list", { input: "none.zip" })).toMatch(/^IO: Cannot read .*no such file/);
  expect(await call("json_to_yaml", { text: "{" })).toMatch(/^INVALID_INPUT: .*line 1, column 2/);
  expect(await call("gzip", { input: "a.txt", output: "-" })).toMatch(/^INVALID_OPTION/);
  expect(await call("json_to_yaml", {})).toMatch(/input or text/);
  expect(await call("json_to_yaml", { text: "1", output: "a.txt" })).toMatch(/exists already/);
  expect(await call("json_to_yaml", { text: "1" })).toMatchObject({ content: "1\n" });
});

test("a root that is no folder is a usage error", async () => {
  expect(await runNode([bin, "--root", join(root, "none")])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("Usage"),
  });
});

test("additions that are sent side by side all arrive", async () => {
  const paths = ["p1", "p2", "p3", "p4"];
  for (const path of paths) fs.writeFileSync(join(root, path), path);
  await call("zip_create", { paths: ["a.txt"], output: "many.zip" });
  await Promise.all(
    ["absent", ...paths].map((path) => call("zip_add", { input: "many.zip", paths: [path] })),
  );
  const { entries } = await call("list", { input: "many.zip" });
  expect(entries.map(({ name }) => name).sort()).toEqual(["a.txt", ...paths]);
});

test("a request of 11 MB is served", async () => {
  expect(await call("text_to_html", { text: "x".repeat(11e6) })).toMatchObject({ size: 11e6 + 8 });
});

test.skipIf(process.platform === "win32")("a pipe is refused, and not waited for", async () => {
  run("mkfifo", ["pipe"], { cwd: root });
  expect(await call("text_to_html", { input: "pipe" })).toMatch(/^UNSUPPORTED/);
});

async function connect(other, cwd) {
  const transport = new StdioClientTransport({ command: process.execPath, args: [bin], cwd });
  await other.connect(transport);
  onTestFinished(() => other.close());
  return transport;
}

test("without --root, the client's roots are used", async () => {
  const [first, second] = [scratchFolder(), scratchFolder()];
  const other = new Client({ name: "test", version: "0" }, { capabilities: { roots: {} } });
  other.setRequestHandler("roots/list", () => ({
    roots: [first, second].map((path) => ({ uri: pathToFileURL(path).href })),
  }));
  await connect(other, root);
  for (const output of ["a", join(second, "b"), join(root, "c")])
    await other.callTool({ name: "text_to_html", arguments: { text: "", output } });
  expect([fs.readdirSync(first), fs.readdirSync(second), fs.existsSync(join(root, "c"))]).toEqual([
    ["a"],
    ["b"],
    false,
  ]);
});

test.skipIf(process.platform === "win32")(
  "long work reports progress, and SIGTERM leaves no partial file",
  async () => {
    const cwd = scratchFolder();
    fs.writeFileSync(join(cwd, "big"), noise(30e6));
    const other = new Client({ name: "test", version: "0" });
    const { pid } = await connect(other, cwd);
    const seen = [];
    function onprogress({ progress }) {
      if (fs.readdirSync(cwd).length > 1 && seen.push(progress) === 2) process.kill(pid, "SIGTERM");
    }
    const closed = new Promise((resolve) => Object.assign(other, { onclose: resolve }));
    other.callTool({ name: "xz", arguments: { input: "big" } }, { onprogress }).catch(() => {});
    await closed;
    expect([seen[1] > seen[0], fs.readdirSync(cwd)]).toEqual([true, ["big"]]);
  },
);
