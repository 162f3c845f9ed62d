import { readFileSync, writeFileSync } from "node:fs";
import { join as joinPath } from "node:path";
import { changed, expectBytes, join, noise, prose } from "@test/bytes";
import { sundryError } from "@test/errors";
import { hasTools, run, scratchFolder } from "@test/system";
import { describe, expect, test } from "vitest";
import { zipExtract } from "../../../index.js";
import * as lite from "../../../lite/index.js";

function sevenZip(data, method) {
  const cwd = scratchFolder();
  writeFileSync(joinPath(cwd, "data"), data);
  run("7z", ["a", "-tzip", `-mm=${method}`, "a.zip", "data"], { cwd });
  return new Uint8Array(readFileSync(joinPath(cwd, "a.zip")));
}

describe.runIf(hasTools("7z")).each([
  ["Deflate64", 9],
  ["BZip2", 12],
  ["LZMA", 14],
  ["XZ", 95],
])("7-Zip's %s", (method, number) => {
  test("is read", async () => {
    const far = noise(50_000);
    for (const data of [
      join(prose(300_000), far, far, noise(200_000, 2), new Uint8Array(300_000)),
      join("ab".repeat(200)),
    ]) {
      const archive = sevenZip(data, method);
      expect(archive[8]).toBe(number);
      expectBytes((await zipExtract(archive)).data, data);
    }
  });

  test("is read by lite once it is handed the decoder", async () => {
    const [data, name] = [prose(2000), `${method.toLowerCase().replace("lzma", "xz")}Decoder`];
    const archive = sevenZip(data, method);
    await expect(lite.zipExtract(archive)).rejects.toEqual(sundryError("UNSUPPORTED", name));
    expectBytes((await lite.zipExtract(archive, { use: [lite[name]] })).data, data);
  });

  test("gives an error or the right content when a byte is changed", async () => {
    const data = join(prose(400), prose(400));
    const archive = sevenZip(data, method);
    for (let offset = 0; offset < archive.length; offset++) {
      const result = await zipExtract(changed(archive, offset, 1 << (offset % 8))).catch((error) => error);
      if (result instanceof Error) expect(result).toEqual(sundryError(expect.any(String)));
      else for (const content of Object.values(result)) expectBytes(content, data);
    }
  });
});
