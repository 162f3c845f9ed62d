import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  bundle,
  bundleForNode,
  entryPoints,
  expectCommands,
  MAIN_JOB_OUTPUT,
  mainJob,
  openInChromium,
  pageFor,
  runInChromium,
  runScript,
} from "@test/consumer";
import { chromiumPath } from "@test/environment";
import { packAll, shell } from "@test/packing";
import { scratchFolder } from "@test/system";
import { publint } from "publint";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { listPackages, root } from "../scripts/workspace.js";

const app = scratchFolder(afterAll);
const tarballs = {};

beforeAll(() => {
  Object.assign(tarballs, packAll(app));
  writeFileSync(join(app, "package.json"), '{ "private": true }');
  const paths = Object.values(tarballs).map((path) => `"${path}"`);
  shell(`npm install --prefer-offline ${paths.join(" ")}`, app);
});

describe.each(listPackages().map(({ folder }) => folder))("the %s tarball", (folder) => {
  test("passes publint", async () => {
    const tarball = new Uint8Array(readFileSync(tarballs[folder])).buffer;
    expect((await publint({ pack: { tarball }, level: "warning" })).messages).toEqual([]);
  });

  test.skipIf(folder === "cli" || folder === "mcp")("passes attw", () => {
    const attw = join(root, "tests/node_modules/.bin/attw");
    // The packages are ESM only, which `require` loads on every Node that they support.
    expect(shell(`"${attw}" "${tarballs[folder]}" --profile esm-only --no-color`, app)).toContain("(ESM)");
  });
});

describe.each(entryPoints)("@sundry/%s", (entry) => {
  test("has the same exports through import and require", () => {
    const print = "console.log(Object.keys(found).join())";
    const imported = runScript(app, "import.mjs", `import * as found from "@sundry/${entry}"; ${print}`);
    expect(imported).not.toBe("");
    expect(runScript(app, "require.cjs", `const found = require("@sundry/${entry}"); ${print}`)).toBe(
      imported,
    );
  });

  test.skipIf(/\/(node|prompt)$|^operations/.test(entry))(
    "bundles for a browser with no config",
    async () => {
      const { code, warnings } = await bundle(
        app,
        `import * as all from "@sundry/${entry}"; console.log(all);`,
      );
      expect(warnings).toEqual([]);
      expect(code).not.toMatch(/require\("node:/);
    },
  );
});

test("both commands run", () => expectCommands(app));

test("the main job runs in Node", () => {
  expect(runScript(app, "main.mjs", mainJob("@sundry"))).toBe(MAIN_JOB_OUTPUT);
});

test.skipIf(!chromiumPath)("the main job runs bundled in Chromium", async () => {
  const { code } = await bundle(app, mainJob("@sundry"));
  expect(await runInChromium(code)).toBe(MAIN_JOB_OUTPUT);
});

test.skipIf(!chromiumPath).each(["vite build", "webpack --mode production"])(
  "the main job runs in Chromium after %s, with no config",
  async (command) => {
    const folder = join(app, command.split(" ")[0]);
    mkdirSync(join(folder, "src"), { recursive: true });
    writeFileSync(join(folder, "src/index.js"), mainJob("@sundry"));
    writeFileSync(join(folder, "index.html"), pageFor("src/index.js"));
    shell(join(root, "tests/node_modules/.bin", command), folder);
    if (command.startsWith("webpack")) writeFileSync(join(folder, "dist/index.html"), pageFor("main.js"));
    expect(await openInChromium(join(folder, "dist"))).toBe(MAIN_JOB_OUTPUT);
  },
);

test.each(["cjs", "esm"])("the main job runs in a %s bundle for Node", async (format) => {
  const name = format === "cjs" ? "main.cjs" : "main.mjs";
  // yaml's build for Node is CommonJS, which esbuild can put in an ES module only with a `require` at hand.
  const banner = 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);';
  const code = await bundleForNode(app, mainJob("@sundry"), format, format === "esm" ? banner : "");
  expect(runScript(scratchFolder(), name, code)).toBe(MAIN_JOB_OUTPUT);
});

test.each(["cjs", "esm"])(
  "bzip2 works in place in a %s bundle, where no worker can start",
  async (format) => {
    const program = `import { bz2Compress, bz2Decompress } from "@sundry/compress";
    bz2Compress("ab".repeat(1e6), { threads: 2 }).then((packed) => bz2Decompress(packed)).then(({ length }) => console.log(length));`;
    expect(
      runScript(
        scratchFolder(),
        `bz2.${format === "cjs" ? "c" : "m"}js`,
        await bundleForNode(app, program, format),
      ),
    ).toBe("2000000");
  },
);

describe("xz", () => {
  const program = `
    import { tarCreate, tarExtract } from "@sundry/compress";
    tarCreate({ a: "Hello" }, { compression: "xz" }).then((archive) => tarExtract(archive)).then(({ a: bytes }) => {
      const isNative = process.report.getReport().sharedObjects.some((path) => path.includes("lzma-native"));
      console.log(new TextDecoder().decode(bytes), isNative);
    });`;

  test("uses the addon where it is installed", () => {
    expect(runScript(app, "xz.mjs", program)).toBe("Hello true");
  });

  test("works without the addon", () => {
    const addon = join(app, "node_modules/lzma-native");
    renameSync(addon, `${addon}-hidden`);
    try {
      expect(runScript(app, "xz.mjs", program)).toBe("Hello false");
    } finally {
      renameSync(`${addon}-hidden`, addon);
    }
  });

  test.each(["cjs", "esm"])("works in a %s bundle for Node, away from node_modules", async (format) => {
    const name = format === "cjs" ? "xz.cjs" : "xz.mjs";
    expect(runScript(scratchFolder(), name, await bundleForNode(app, program, format))).toBe("Hello false");
  });
});

test.each([false, true])(
  "decorators work, compiled by tsc and minified (experimental: %s)",
  async (isExperimental) => {
    writeFileSync(
      join(app, "users.mts"),
      `import { directedInputs, getInputContext, inputConfig } from "@sundry/directed-inputs";
    import * as z from "zod/mini";

    @directedInputs({ env: { API_KEY: "k" }, stdin: '{"key": "found"}' })
    class Users {
      @inputConfig("limit", { type: z.int(), default: 100 })
      @inputConfig("apiKey", { sourceName: "API_KEY", required: true })
      list({ limit, apiKey }: { limit?: number; apiKey?: string } = {}) { return [limit, apiKey]; }
    }
    class Admins extends Users {}

    @directedInputs
    class Bare {
      @inputConfig("unsetA", { required: true })
      @inputConfig("unsetB", { required: true })
      static async run(_: object = {}) {}
    }
    const seen = [new Users().list(), new Admins().list({ limit: 0 }), getInputContext(new Users()).get("key", "fallback")];
    Bare.run().catch((error) => console.log(JSON.stringify([...seen, error.issues.length])));`,
    );
    const tsc = join(root, "node_modules/typescript/bin/tsc");
    shell(
      `node "${tsc}" --strict --skipLibCheck --target es2022 --module nodenext --experimentalDecorators ${isExperimental} users.mts`,
      app,
    );
    const expected = '[[100,"k"],[0,"k"],"found",2]';
    expect(shell("node users.mjs", app).trim()).toBe(expected);
    expect(runScript(app, "users.min.cjs", await bundleForNode(app, 'import "./users.mjs";', "cjs"))).toBe(
      expected,
    );
    if (chromiumPath)
      expect(await runInChromium((await bundle(app, 'import "./users.mjs";')).code)).toBe(expected);
  },
);

test("an import brings only its own engine", async () => {
  const engines = async (name, entry) => {
    const { code } = await bundle(app, `import { ${name} } from "@sundry/${entry}"; console.log(${name});`);
    return ["fflate", "marked", "htmlparser2", "yaml", "smol-toml", "papaparse", "zod"].filter((engine) =>
      code.includes(`node_modules/${engine}/`),
    );
  };
  expect(await engines("tarExtract", "compress")).toEqual(["fflate"]);
  expect(await engines("csvToJson", "document")).toEqual([]);
  expect(await engines("readCsv", "document")).toEqual([]);
  expect(await engines("jsonToCsv", "document")).toEqual(["papaparse"]);
  expect(await engines("readInputs", "directed-inputs")).toEqual([]);
  expect(await engines("jsonToYaml", "document")).toEqual([]);
  expect(await engines("decodeToml", "data-types")).toEqual(["smol-toml"]);
  expect(await engines("markdownToHtml", "document")).toEqual(["marked", "htmlparser2"]);
});

test("a bundle for Node drops the engines that it does not import", async () => {
  const code = await bundleForNode(
    app,
    'import { toSnakeCase } from "@sundry/data-types"; console.log(toSnakeCase);',
    "esm",
  );
  expect(code.length).toBeLessThan(2000);
});

test("the types check in a Node project that has no DOM", () => {
  const names = [
    "core",
    "compress",
    "compress/lite",
    "compress/node",
    "data-types",
    "data-types/node",
    "data-types/schema",
    "document",
    "rich-logger",
    "lifecycle-logging",
  ];
  writeFileSync(
    join(app, "all.mts"),
    names.map((name, index) => `export * as p${index} from "@sundry/${name}";`).join("\n"),
  );
  const [tsc, types] = ["typescript/bin/tsc", "@types"].map((path) => join(root, "node_modules", path));
  const flags = `--strict --noEmit --module nodenext --lib es2022 --types node --typeRoots "${types}"`;
  expect(shell(`node "${tsc}" ${flags} all.mts`, app)).toBe("");
});
