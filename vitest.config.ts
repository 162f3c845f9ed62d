import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { playwright } from "@vitest/browser-playwright";
import { defineConfig } from "vitest/config";
import { chromiumArguments, chromiumPath, testDataFolder } from "./tests/support/environment.js";
import { serveTestData } from "./tests/support/serve-test-data.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const COMMANDS = "packages/{cli,mcp}/src/**/*.test.ts";
const RELEASED_FILES = "tests/released-files.test.ts";
const OPTIONS = "tests/options.test.ts";

// `*.node.test.ts` runs only in Node and `*.browser.test.ts` only in Chromium; the rest run in both.
function project(name, platform, test, alias = {}) {
  const conditions = ["@sundry/source", platform];
  return {
    plugins: platform === "browser" ? [serveTestData] : [],
    resolve: { conditions, alias: { "@test": here("tests/support"), ...alias } },
    // Scanned up front, since a dependency found during the run reloads the page under a test.
    optimizeDeps: {
      entries: [
        "packages/*/src/**/*.ts",
        "!**/*.node.ts",
        "!**/*.node.test.ts",
        "!**/*.test-d.ts",
        "!**/src/node/**",
      ],
    },
    ssr: { resolve: { conditions } },
    test: {
      name,
      include: ["packages/*/src/**/*.test.ts"],
      exclude: ["**/node_modules/**", COMMANDS, `**/*.${platform === "node" ? "browser" : "node"}.test.ts`],
      setupFiles: ["tests/support/seed.ts"],
      provide: { testDataFolder: testDataFolder ?? "" },
      testTimeout: 120_000,
      ...test,
    },
  };
}

const node = project("node", "node", { include: ["packages/*/src/**/*.test.ts", RELEASED_FILES, OPTIONS] });

// The browser's engines, run in Node, where the system's tools can check what they write.
const portable = project(
  "portable",
  "node",
  { include: ["packages/compress/src/**/*.test.ts", RELEASED_FILES] },
  {
    "#brotli-decoder": here("packages/compress/src/codec/brotli/decoder.portable.ts"),
    "#brotli-encoder": here("packages/compress/src/codec/brotli/encoder.portable.ts"),
    "#seven-zip-crypto": here("packages/compress/src/archive/seven-zip/crypto.portable.ts"),
    "#threads": here("packages/compress/src/codec/threads/pool.portable.ts"),
    "#zip-crypto": here("packages/compress/src/archive/zip/cipher/primitives.portable.ts"),
    "#zstd-decoder": here("packages/compress/src/codec/zstd/decoder.portable.ts"),
    "#zstd-encoder": here("packages/compress/src/codec/zstd/encoder.portable.ts"),
    "#crc32": here("packages/compress/src/checksum/crc32.portable.ts"),
    "#deflate": here("packages/compress/src/codec/deflate/deflate.portable.ts"),
    "#gunzip": here("packages/compress/src/codec/gzip/gunzip.portable.ts"),
    "#lzma2": here("packages/compress/src/codec/lzma/lzma2.portable.ts"),
  },
);

const chromium = project("browser", "browser", {
  browser: {
    enabled: true,
    headless: true,
    screenshotFailures: false,
    provider: playwright({ launchOptions: { executablePath: chromiumPath, args: chromiumArguments } }),
    instances: [{ browser: "chromium" }],
  },
});

// The commands, the packed packages, the examples and the repository's own checks.
const workspace = project("workspace", "node", {
  include: ["tests/*.test.ts", "examples/*/src/*.test.ts", COMMANDS],
  exclude: ["**/node_modules/**", RELEASED_FILES, OPTIONS],
  testTimeout: 600_000,
  hookTimeout: 600_000,
});

// Other runtimes, which only this project installs.
const runtimes = project("runtimes", "node", {
  include: ["tests/runtimes/*.test.ts"],
  globalSetup: ["tests/runtimes/install-app.ts"],
  testTimeout: 300_000,
  hookTimeout: 900_000,
});

// What the compiler infers, in `*.test-d.ts`.
const types = {
  test: {
    name: "types",
    typecheck: {
      enabled: true,
      only: true,
      tsconfig: "tests/tsconfig.types.json",
      include: ["packages/*/src/**/*.test-d.ts"],
    },
  },
};

export default defineConfig({
  test: {
    // The default leaves a core free, which on a small machine is half of them.
    maxWorkers: availableParallelism(),
    globalSetup: ["tests/support/report-skips.ts"],
    coverage: { include: ["packages/*/src/**"], exclude: ["**/*.test-d.ts"], reporter: ["text"] },
    projects: [node, portable, types, workspace, runtimes, ...(chromiumPath ? [chromium] : [])],
  },
});
