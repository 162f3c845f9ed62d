import { changed, expectBytes, join, pieces, prose, readAll, text, texts, utf8 } from "@test/bytes";
import { sundryError } from "@test/errors";
import { describe, expect, test } from "vitest";
import { archiveEntries, archiveExtract, archiveList, tarCreate, zipCreate } from "../../index.js";

const large = prose(2_500_000);
const files = { large, skipped: large, last: "L" };
const archives = {
  zip: await zipCreate(files, { level: 1 }),
  tar: await tarCreate(files),
  "tar.gz": await tarCreate(files, { compression: "gz", level: 1 }),
};

describe.each(Object.entries(archives))("%s", (format, archive) => {
  test("is recognised by its content", async () => {
    for (const source of [archive, pieces(archive, [100, 65_536])]) {
      expect(await archiveList(source)).toMatchObject({ format, fileCount: 3 });
    }
  });

  test("entries can be streamed, skipped or read whole", async () => {
    const found = {};
    for await (const entry of archiveEntries(pieces(archive, [65_536]))) {
      if (entry.name === "large") found.large = await readAll(entry.stream());
      if (entry.name === "last") found.last = await entry.bytes();
    }
    expectBytes(found.large, large);
    expect(text(found.last)).toBe("L");
  });

  test("bytes() need not be awaited inside the loop", async () => {
    const reads = [];
    for await (const entry of archiveEntries(archive)) reads.push(entry.bytes());
    expect((await Promise.all(reads)).map((bytes) => bytes.length)).toEqual([large.length, large.length, 1]);
  });

  test("a late or second read is an error, never other bytes", async () => {
    const entries = archiveEntries(archive);
    const reader = (await entries.next()).value.stream().getReader();
    await reader.read();
    const skipped = (await entries.next()).value;
    const last = (await entries.next()).value;
    await expect(reader.read()).rejects.toEqual(sundryError("INVALID_INPUT", "moved past"));
    await expect(skipped.bytes()).rejects.toEqual(sundryError("INVALID_INPUT", "moved past"));
    expect(text(await last.bytes())).toBe("L");
    await expect(last.bytes()).rejects.toEqual(sundryError("INVALID_INPUT", "already"));
    await entries.return();
  });
});

test("the loop throws for a compressed TAR's checksum, also when no entry was read", async () => {
  const names = [];
  const loop = async () => {
    for await (const { name } of archiveEntries(changed(archives["tar.gz"], -6))) names.push(name);
  };
  await expect(loop()).rejects.toEqual(sundryError("CHECKSUM_MISMATCH"));
  expect(names).toEqual(Object.keys(files));
});

test("a ZIP behind other bytes is found, and anything else is named", async () => {
  expect(texts(await archiveExtract(join("#!/bin/sh\n", await zipCreate({ a: "A" }))))).toEqual({ a: "A" });
  await expect(archiveExtract(utf8("<html>"))).rejects.toEqual(
    sundryError("INVALID_INPUT", /ZIP or TAR.*HTML/),
  );
});
