// The packed packages on every runtime, and through the bundlers and installers that need care. All is on loopback.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { MAIN_JOB_OUTPUT, mainJob, runScript } from "@test/consumer";
import { shell } from "@test/packing";
import { scratchFolder } from "@test/system";
import { build } from "esbuild";
import { describe, expect, inject, onTestFinished, test } from "vitest";
import { readManifest, root } from "../../scripts/workspace.js";

const app = inject("runtimesApp");
const tool = (path) => join(app, "node_modules", path);
const QUIET = { DO_NOT_TRACK: "1", DENO_NO_UPDATE_CHECK: "1", DENO_DIR: join(app, "deno"), NO_COLOR: "1" };

function start([command, ...args], env = {}) {
  const child = spawn(command, args, {
    cwd: app,
    env: { ...process.env, NODE_OPTIONS: "", ...QUIET, ...env },
  });
  onTestFinished(() => child.kill("SIGKILL"));
  return child;
}

/** With `input: null`, stdin stays open and silent. */
async function run(line, { input = "", env } = {}) {
  const child = start(line, env);
  if (input !== null) child.stdin.on("error", () => {}).end(input);
  const [stdout, stderr] = await Promise.all(
    [child.stdout, child.stderr].map(async (stream) => Buffer.concat(await stream.toArray()).toString()),
  );
  return { stdout: stdout.trim(), stderr };
}

async function bundled(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: app },
    bundle: true,
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

async function expectAction(line) {
  const { stdout, stderr } = await run([...line, "action"], { env: { PORT: "8080" } });
  expect([JSON.parse(stdout), stderr]).toEqual([
    { port: 8080 },
    expect.stringMatching(/working.*kept|kept.*working/s),
  ]);
  expect((await run([...line, "print"])).stdout.length).toBe(1e6 + 2);
}

describe.each([
  ["Node 20", [tool("node20/bin/node")]],
  ["Node 24", [tool("node24/bin/node")]],
  ["Bun", [tool(".bin/bun")]],
  ["Deno", [tool(".bin/deno"), "run", "--allow-all", "--cached-only"]],
])("%s", (_, runtime) => {
  const server = [...runtime, "server.mjs"];

  test("runs the smoke program", async () => expect((await run([...runtime, "main.mjs"])).stdout).toBe("ok"));

  test("reads the environment, logs to stderr and prints whole results", () => expectAction(server));

  test.each(["stdin", "worker"])("reads inputs in the job %s", async (job) => {
    expect((await run([...server, job], { input: '{"port":1}' })).stdout).toBe("1");
  });

  test("gives up on a silent stdin", async () => {
    expect((await run([...server, "stdin"], { input: null })).stdout).toMatch(/^TIMEOUT/);
  });

  test.each(["crash", "exit"])("loses no gathered record on %s", async (job) => {
    expect((await run([...server, job])).stderr.match(/ record$/gm)).toHaveLength(100);
  });
});

test.each([undefined, "node"])("Rollup makes one file, with the condition %s", async (condition) => {
  const out = `rollup-${condition}`;
  await run([process.execPath, tool(".bin/rollup"), "-c", "--silent"], {
    env: { OUT: out, CONDITIONS: condition },
  });
  expect((await run([process.execPath, `${out}/main.mjs`])).stdout).toBe("ok");
  await expectAction([process.execPath, `${out}/server.mjs`]);
  const { stdout } = await run([process.execPath, `${out}/server.mjs`, "stdin"], { input: '{"port":1}' });
  expect(stdout).toMatch(condition ? /^1$/ : /^UNSUPPORTED.*"node" condition/);
});

test("what bun build makes for a browser works on a server", async () => {
  await run([tool(".bin/bun"), "build", "server.mjs", "--outfile", "bun-server.mjs"]);
  await expectAction([tool(".bin/bun"), "bun-server.mjs"]);
});

test("Jest runs them as ES modules", async () => {
  const { stderr } = await run([
    process.execPath,
    "--experimental-vm-modules",
    tool("jest/bin/jest.js"),
    "jest.test.mjs",
  ]);
  expect(stderr).toMatch(/Tests: +1 passed/);
});

test("edge-runtime, which has no MessageChannel", async () => {
  writeFileSync(
    join(app, "edge.js"),
    await bundled('import { smoke } from "./smoke.mjs"; globalThis.result = smoke();', {}),
  );
  const script = `const runtime = new (require("edge-runtime").EdgeRuntime)({ initialCode: require("fs").readFileSync("edge.js", "utf8") });
    runtime.evaluate("result").then(console.log, console.log);`;
  expect((await run([process.execPath, "-e", script])).stdout).toBe("ok");
});

test.each(["browser", "node"])("workerd, with the side for %s", async (platform) => {
  const worker = `import { smoke } from "./smoke.mjs";
    export default { async test() { console.log("result:", await smoke()); } };`;
  // The yaml library is CommonJS for Node, and asks for these.
  const js =
    'import * as p from "node:process"; import * as b from "node:buffer"; const require = (name) => (name === "process" ? p : b);';
  const code = await bundled(worker, {
    platform,
    format: "esm",
    ...(platform === "node" && { banner: { js } }),
  });
  writeFileSync(join(app, `${platform}.js`), code);
  writeFileSync(
    join(app, `${platform}.capnp`),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "main", worker = (
      modules = [(name = "main", esModule = embed "${platform}.js")],
      compatibilityDate = "${platform === "node" ? "2026-12-01" : "2024-01-01"}",
      compatibilityFlags = [${platform === "node" ? '"nodejs_compat"' : ""}]))]);`,
  );
  const { stdout, stderr } = await run([tool(".bin/workerd"), "test", `${platform}.capnp`]);
  expect(stdout + stderr).toContain("result: ok");
});

test("Firefox", async () => {
  const script = await bundled(
    'import { smoke } from "./smoke.mjs"; smoke().catch(String).then((body) => fetch("/", { method: "POST", body }));',
    {},
  );
  const server = createServer(async (request, response) => {
    if (request.method === "POST") server.emit("result", Buffer.concat(await request.toArray()).toString());
    response.end(
      request.url === "/main.js"
        ? script
        : '<!doctype html><meta charset="utf-8"><script src="main.js"></script>',
    );
  }).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  const { port } = server.address();
  // Whatever Firefox would fetch for itself goes to this server as its proxy, and no further.
  const settings = {
    "network.proxy.type": 1,
    "network.proxy.failover_direct": false,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": port,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": port,
    "network.connectivity-service.enabled": false,
    "network.captive-portal-service.enabled": false,
    "toolkit.telemetry.enabled": false,
    "datareporting.policy.dataSubmissionEnabled": false,
    "app.update.enabled": false,
  };
  const profile = join(app, "firefox");
  mkdirSync(profile);
  writeFileSync(
    join(profile, "user.js"),
    Object.entries(settings)
      .map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});`)
      .join("\n"),
  );
  const firefox = start(["firefox-esr", "--headless", "--profile", profile, `http://127.0.0.1:${port}/`], {
    HOME: profile,
  });
  expect(await once(server, "result")).toEqual(["ok"]);
  firefox.kill();
  await once(firefox, "exit");
});

test("TypeScript finds the types with module: commonjs", () => {
  writeFileSync(
    join(app, "old.ts"),
    `import { zipCreate } from "@sundry/compress"; import { packTo } from "@sundry/compress/node";
    import { editYaml } from "@sundry/data-types/edit"; import { Logging } from "@sundry/lifecycle-logging";
    // @ts-expect-error
    const wrong: number = editYaml("", () => {});
    console.log(wrong, typeof zipCreate, typeof packTo, typeof Logging);`,
  );
  const [tsc, types] = ["typescript/bin/tsc", "@types"].map((path) => join(root, "node_modules", path));
  const flags = `--strict --target es2022 --module commonjs --moduleResolution node10 --ignoreDeprecations 6.0 --skipLibCheck --types node --typeRoots "${types}"`;
  expect(shell(`node "${tsc}" ${flags} old.ts && node old.js`, app).trim()).toBe(
    "function function function",
  );
});

test.each([
  ["pnpm", `npx --yes ${readManifest(root).packageManager} install --config.strict-dep-builds=true`],
  [
    "yarn",
    `node "${tool("yarn/bin/yarn.js")}" install --non-interactive --registry "$(npm config get registry)"`,
  ],
])("%s installs the tarballs as the README says", (_, install) => {
  const project = scratchFolder();
  writeFileSync(join(project, "package.json"), '{ "private": true, "dependencies": { "zod": "^4" } }');
  shell(`node scripts/add-to-project.js "${project}"`, root);
  shell(install, project);
  expect(Object.keys(JSON.parse(readFileSync(join(project, "package.json"), "utf8")).dependencies)).toContain(
    "@sundry/cli",
  );
  expect(runScript(project, "main.mjs", mainJob("@sundry"))).toBe(MAIN_JOB_OUTPUT);
});
