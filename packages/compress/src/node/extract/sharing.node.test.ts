// Entries that share a path, calls that share a folder, and a stream that would take the whole disk.
import * as fs from "node:fs";
import { join } from "node:path";
import { noise } from "@test/bytes";
import { sundryError } from "@test/errors";
import { scratchFolder } from "@test/system";
import { expect, test, vi } from "vitest";
import { tarCreate, zipCreate } from "../../index.js";
import { extractTo } from "../index.js";

test.each([
  [["a", "a"], 0],
  [["a", "./a"], 0],
  [["en/a", "fr/a"], 1],
])("of %o with strip %i the later wins, and the earlier is reported", async (names, strip) => {
  const [folder, onDiagnostic] = [scratchFolder(), vi.fn()];
  const tar = await tarCreate([
    ["d/e/", ""],
    ["d/e/", ""],
    [names[0], "first"],
    [names[1], "last"],
  ]);
  const info = await extractTo(tar, folder, { strip, onDiagnostic });
  expect(info).toMatchObject({ fileCount: 1, totalSize: 4, skipped: [names[0]] });
  expect(onDiagnostic.mock.calls).toMatchObject([[{ reason: "duplicate-name", entry: names[0] }]]);
  expect(fs.readFileSync(join(folder, "a"), "utf8")).toBe("last");
});

test("calls at once into one new folder end as they would alone", async () => {
  const [folder, onWarning] = [join(scratchFolder(), "new/out"), vi.fn()];
  const filesOf = (call) => Array.from({ length: 100 }, (_, at) => [`top/${at % 7}/${call}-${at}`, "x"]);
  const archives = await Promise.all(
    [0, 1, 2, 3].map((call) => zipCreate([...filesOf(call), ["top/same", `${call}`]])),
  );
  const results = await Promise.allSettled(
    [noise(2000), ...archives].map((archive) => extractTo(archive, folder, { onWarning })),
  );
  expect(results.map(({ status }) => status).join()).toBe("rejected,fulfilled,fulfilled,fulfilled,fulfilled");
  expect(results.flatMap(({ value }) => value?.skipped ?? [])).toEqual(Array(3).fill("top/same"));
  expect(fs.readdirSync(folder, { recursive: true })).toHaveLength(409);
  expect(onWarning).not.toHaveBeenCalled();
});

test.each([true, false])("a failed call leaves its new folder to a slower one (good: %s)", async (isGood) => {
  const top = scratchFolder();
  const bad = extractTo(noise(2000), join(top, "new/out")).catch(() => {});
  async function* later() {
    await bad;
    yield isGood ? await tarCreate({ a: "" }) : noise(2000);
  }
  await extractTo(later(), join(top, "new/out")).catch(() => {});
  expect(fs.readdirSync(top, { recursive: true })).toHaveLength(isGood ? 3 : 0);
});

test("entries join a folder that another process makes after the plan", async () => {
  const folder = scratchFolder();
  const files = { "top/a": "ours", "top/b": "ours", "link/a": "" };
  // The warning for this link comes after `top` has been found to be free.
  fs.writeFileSync(join(folder, "file"), "");
  fs.symlinkSync("file", join(folder, "link"));
  function onWarning() {
    fs.mkdirSync(join(folder, "top"));
    for (const name of ["b", "c"]) fs.writeFileSync(join(folder, "top", name), "theirs");
  }
  await extractTo(await tarCreate(files), folder, { overwrite: true, onWarning });
  expect(["a", "b", "c"].map((name) => fs.readFileSync(join(folder, "top", name), "utf8"))).toEqual([
    "ours",
    "ours",
    "theirs",
  ]);
});

test("a ZIP from a stream is refused soon after maxOutputBytes", async () => {
  const [folder, zip] = [scratchFolder(), await zipCreate({ a: new Uint8Array(20e6) }, { level: 0 })];
  let sent = 0;
  async function* stream() {
    for (; sent < zip.length; sent += 65_536) yield zip.subarray(sent, sent + 65_536);
  }
  await expect(extractTo(stream(), folder, { maxOutputBytes: 1e6 })).rejects.toEqual(
    sundryError("LIMIT_EXCEEDED", "maxOutputBytes"),
  );
  expect(sent).toBeLessThan(2.2e6);
  expect(fs.readdirSync(folder)).toEqual([]);
});

test("the headers of a streamed ZIP do not count against maxOutputBytes", async () => {
  const zip = await zipCreate(Array.from({ length: 1000 }, (_, at) => [`${"n".repeat(150)}${at}`, "x"]));
  const { fileCount } = await extractTo(new Blob([zip]).stream(), scratchFolder(), { maxOutputBytes: 1000 });
  expect(fileCount).toBe(1000);
});
