// Native esbuild does not load under Wine, so these tests use node:test and not vitest.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** A new folder with these files. */
export function place(context, files = {}) {
  const folder = fs.mkdtempSync(join(tmpdir(), "sundry-"));
  context.after(() => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Everything below a folder, with slashes and in order. */
export const listing = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .map((name) => name.replaceAll("\\", "/"))
    .sort();

export const systemError = (code, syscall) =>
  Object.assign(new Error(`${code}: operation not permitted, ${syscall}`), { code, syscall });

/** Gives a function of `node:fs` a behaviour of Windows that Wine lacks. `replacement` gets the real function first. */
export function mockFs(context, name, replacement) {
  const real = fs[name];
  fs[name] = (...args) => replacement(real, ...args);
  syncBuiltinESMExports();
  context.after(() => {
    fs[name] = real;
    syncBuiltinESMExports();
  });
}
