// The packed packages in WebKitGTK, which has the engine of Safari. All is on loopback.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { promisify } from "node:util";
import { testDataFolder } from "@test/environment";
import { scratchFolder } from "@test/system";
import { build } from "esbuild";
import { expect, inject, onTestFinished, test } from "vitest";

const app = inject("runtimesApp");
const MINI_BROWSER = `/usr/lib/${process.arch === "arm64" ? "aarch64" : "x86_64"}-linux-gnu/webkit2gtk-4.1/MiniBrowser`;

/** Serves `files` and the test data. What a page posts is the server's event `result`. */
async function serve(files = {}) {
  const server = createServer(async (request, response) => {
    if (request.method === "POST") server.emit("result", JSON.parse(Buffer.concat(await request.toArray())));
    response.setHeader("Access-Control-Allow-Origin", "*");
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const path = pathname.startsWith("/conformance/") && join(testDataFolder, pathname);
    response.end(path && existsSync(path) ? readFileSync(path) : files[pathname]);
  }).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  return { server, origin: `http://127.0.0.1:${server.address().port}` };
}

/** Calls an export of one of the app's files in a page, and returns its result. */
async function inWebKit(file, name, ...args) {
  const contents = `import { ${name} } from "./${file}";
    ${name}(...${JSON.stringify(args)}).catch(String)
      .then((result) => fetch("/", { method: "POST", body: JSON.stringify(result) }));`;
  const { outputFiles } = await build({ stdin: { contents, resolveDir: app }, bundle: true, write: false });
  const { server, origin } = await serve({
    "/": '<!doctype html><meta charset="utf-8"><script src="main.js"></script>',
    "/main.js": outputFiles[0].text,
  });
  const home = scratchFolder();
  // In a group of their own, Xvfb, the browser and its helpers can be ended together.
  const browser = spawn("xvfb-run", ["-a", MINI_BROWSER, origin], {
    detached: true,
    stdio: ["ignore", "ignore", "pipe"],
    env: {
      PATH: process.env.PATH,
      HOME: home,
      TMPDIR: home,
      NO_AT_BRIDGE: "1",
      DBUS_SESSION_BUS_ADDRESS: "disabled:",
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    },
  });
  const stderr = browser.stderr.toArray();
  const closed = once(browser, "close");
  onTestFinished(async () => {
    if (browser.exitCode === null) process.kill(-browser.pid);
    await closed;
  });
  const failure = closed.then(async () => {
    throw new Error(`The browser ended early: ${(await stderr).join("")}`);
  });
  return (await Promise.race([once(server, "result"), failure]))[0];
}

async function inNode(file, name, ...args) {
  const script = `import { ${name} } from "./${file}"; console.log(JSON.stringify(await ${name}(...${JSON.stringify(args)})));`;
  const { stdout } = await promisify(execFile)(process.execPath, ["--input-type=module", "-e", script], {
    cwd: app,
  });
  return JSON.parse(stdout);
}

/** Returns the results, by the names of their cases. */
async function expectSameResults(...call) {
  const [found, wanted] = await Promise.all([inWebKit(...call), inNode(...call)]);
  expect(found).toEqual(wanted);
  return Object.entries(found);
}

test("runs the smoke program", async () => expect(await inWebKit("smoke.mjs", "smoke")).toBe("ok"));

test("iterates our streams, and reads the user's", async () => {
  expect(await inWebKit("streams.mjs", "streams")).toEqual({
    entries: [["a.csv", "a\n1\n"]],
    records: [{ a: "1" }],
    csv: "a\n1\n2\n",
    cancelled: ["bytes", "records"],
    afterBreak: { locked: false, done: true },
    afterPreventCancel: "a",
    failure: "TRUNCATED",
  });
});

test("reads and writes long inputs as Node does", async () => {
  const results = await expectSameResults("results.mjs", "long");
  expect(results.length).toBeGreaterThan(100);
  expect(results.filter(([, result]) => result.startsWith("throws"))).toEqual([]);
});

test("warns of Markdown with more lines than its patterns may take, as Node need not", async () => {
  const call = ["results.mjs", "manyLines"];
  expect([await inWebKit(...call), await inNode(...call)]).toEqual([
    [expect.stringContaining("may misread")],
    [],
  ]);
});

test.runIf(testDataFolder)("has Node's results in the conformance suites", async () => {
  const hclFiles = readdirSync(join(testDataFolder, "conformance/hcl"), { recursive: true })
    .filter((path) => path.endsWith(".tf"))
    .map((path) => `hcl/${path}`);
  const results = await expectSameResults("results.mjs", "conformance", (await serve()).origin, hclFiles);
  expect(results.length).toBeGreaterThan(2500);
  expect(
    results.filter(([name, result]) => result.startsWith("throws") && !/^(yaml|toml)/.test(name)),
  ).toEqual([]);
});
