import { changed, expectBytes, noise, pieces, readAll, texts } from "@test/bytes";
import { sundryError } from "@test/errors";
import { expect, test } from "vitest";
import { isSundryError, tarCreate, zipAdd, zipCreate, zipExtract, zipList, zipStream } from "../../index.js";

const password = "sécret";
const files = { "d/": "", a: "a".repeat(99), empty: "", stored: "xy" };

test("files come back, and are listed without the password", async () => {
  const archive = await zipCreate(files, { password });
  expect(texts(await zipExtract(archive, { password }))).toEqual({ a: files.a, empty: "", stored: "xy" });
  expect((await zipList(archive)).entries.map(({ encrypted }) => encrypted)).toEqual([
    undefined,
    true,
    true,
    true,
  ]);
});

test("a large stream is encrypted as it goes", async () => {
  const data = noise(4_300_001);
  const archive = await readAll(zipStream({ a: pieces(data, [99_991]) }, { password, level: 0 }));
  expectBytes((await zipExtract(archive, { password })).a, data);
});

test("no password and a wrong one are told apart, and neither is shown", async () => {
  const archive = await zipCreate(files, { password });
  await expect(zipExtract(archive)).rejects.toEqual(sundryError("UNSUPPORTED", "password", { entry: "a" }));
  await expect(zipExtract(archive, { password: "hunter2" })).rejects.toEqual(
    sundryError("INVALID_OPTION", /^(?!.*hunter2)/),
  );
  await expect(zipCreate(files, { password: 1234 })).rejects.toEqual(
    sundryError("INVALID_OPTION", /^(?!.*1234)/),
  );
  await expect(tarCreate(files, { password })).rejects.toEqual(sundryError("INVALID_OPTION", "ZIP"));
});

test("no changed byte of an entry gives wrong content", async () => {
  const archive = await zipCreate({ a: "abc" }, { password });
  for (let at = 0; at < archive.length; at += 2) {
    const result = await zipExtract(changed(archive, at, 2), { password }).catch((error) => error);
    if (!isSundryError(result))
      expect(Object.values(texts(result)).filter((content) => content !== "abc")).toEqual([]);
  }
});

test("zipAdd keeps what is there as it is, and encrypts what it adds", async () => {
  const once = await zipAdd(await zipCreate({ plain: "1" }), { b: "2" }, { password });
  const twice = await zipAdd(once, { c: "3" }, { password });
  expect(texts(await zipExtract(twice, { password }))).toEqual({ plain: "1", b: "2", c: "3" });
  expect((await zipList(twice)).entries.map(({ encrypted }) => encrypted)).toEqual([undefined, true, true]);
  await expect(zipAdd(once, {}, { password: "other" })).rejects.toEqual(sundryError("INVALID_OPTION"));
});
