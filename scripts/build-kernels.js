// Compiles the WebAssembly kernels of `compress` into the modules that hold them inline.
// With `--check` it writes nothing, and fails if a module differs from what its source builds.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { main as compile } from "assemblyscript/asc";
import { root } from "./workspace.js";

const PACKAGE = join(root, "packages/compress");
const OPTIONS =
  "--optimizeLevel 3 --shrinkLevel 0 --noAssert --runtime stub --memoryBase 16 --enable simd --use abort=";

/** @param {string} name */
async function build(name) {
  let binary = "";
  const { error, stderr } = await compile(
    [`kernel/${name}/index.ts`, "--baseDir", PACKAGE, "--outFile", "kernel.wasm", ...OPTIONS.split(" ")],
    {
      // A decorator on a function is not TypeScript, which the linter reads, so the source has it in a comment.
      readFile(path, folder) {
        const file = join(folder, path);
        return existsSync(file) ? readFileSync(file, "utf8").replaceAll("// @inline", "@inline") : null;
      },
      writeFile(_, contents) {
        binary = Buffer.from(contents).toString("base64");
      },
    },
  );
  if (error || stderr.toString()) throw new Error(stderr.toString(), { cause: error });
  return `// Built from kernel/${name} by \`npm run build:kernels\`. Do not edit.
export const ${name.toUpperCase()}_WASM: string =
  "${binary}";
`;
}

for (const name of ["inflate", "deflate"]) {
  const file = join(PACKAGE, `src/codec/fast-deflate/${name}.built.ts`);
  const module = await build(name);
  if (!process.argv.includes("--check")) writeFileSync(file, module);
  else if (readFileSync(file, "utf8") !== module) {
    console.error(`${name}.built.ts differs from what its source builds. Run \`npm run build:kernels\`.`);
    process.exitCode = 1;
  }
}
