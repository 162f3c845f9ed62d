import { changed, expectBytes, noise, prose } from "@test/bytes";
import { sundryError } from "@test/errors";
import { expect, test } from "vitest";
import {
  archiveExtract,
  openZip,
  tarCreate,
  tarExtract,
  zipAdd,
  zipCreate,
  zipExtract,
  zipList,
  zipStream,
} from "../../index.js";

const bytesOf = async (stream) => new Uint8Array(await new Response(stream).arrayBuffer());
const FILES = { "a.txt": prose(3000), "d/": "", "d/large": prose(1_500_000), noise: noise(90_000) };

/** It fills one buffer again and again, as a careless reader would. */
function byRange(bytes, reads = []) {
  const buffer = new Uint8Array(bytes.length);
  return {
    size: bytes.length,
    read(offset, length) {
      reads.push(length);
      buffer.set(bytes.subarray(offset, offset + length));
      return buffer.subarray(0, length);
    },
  };
}

test.each([
  ["bytes", (bytes) => bytes],
  ["a Blob", (bytes) => new Blob([bytes])],
  ["a stream", (bytes) => new Blob([bytes]).stream()],
])("entries of %s are read in any order, again and at once", async (_, sourceOf) => {
  const archive = await zipCreate({ ...FILES, link: { linkTarget: "a.txt" } });
  const zip = await openZip(sourceOf(archive), { maxOutputBytes: 2_000_000 });
  expect(zip.entries).toEqual((await zipList(archive)).entries);
  expect([zip.get("nothing"), zip.get("constructor")]).toEqual([undefined, undefined]);
  const names = ["noise", "d/large", "a.txt", "d/large"];
  const reads = names.flatMap((name) => [zip.get(name).bytes(), bytesOf(zip.get(name).stream())]);
  for (const [index, bytes] of (await Promise.all(reads)).entries())
    expectBytes(bytes, FILES[names[index >> 1]]);

  await zip[Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose")]();
  await expect(zip.get("a.txt").text()).rejects.toEqual(sundryError("INVALID_INPUT", "closed"));
});

test("a read has the password, the limit and the checksum", async () => {
  const locked = await zipCreate({ a: "\ufeffé" }, { password: "p" });
  expect(await (await openZip(locked, { password: "p" })).get("a").text()).toBe("é");
  await expect((await openZip(locked)).get("a").text()).rejects.toMatchObject({
    reason: "password-required",
  });
  const archive = await zipCreate(FILES);
  const zip = await openZip(changed(archive, 100, 1), { maxOutputBytes: 100_000 });
  await expect(zip.get("a.txt").bytes()).rejects.toEqual(
    sundryError(expect.stringMatching(/INVALID|CHECKSUM/)),
  );
  await expect(zip.get("d/large").bytes()).rejects.toEqual(sundryError("LIMIT_EXCEEDED"));
  expectBytes(await zip.get("noise").bytes(), FILES.noise);
});

test("one entry costs at most four reads, and little more than the directory", async () => {
  const many = Array.from({ length: 6000 }, (_, index) => [`folder/${index}.txt`, `${index}`]);
  const archive = await zipCreate([
    ["first", noise(2_000_000)],
    ["wanted", FILES.noise],
    ["last", noise(2_000_000)],
    ...many,
  ]);
  const withComment = new Uint8Array(archive.length + 0xf000);
  withComment.set(archive);
  withComment[archive.length - 1] = 0xf0;
  for (const bytes of [archive, withComment]) {
    const reads = [];
    expectBytes(await (await openZip(byRange(bytes, reads))).get("wanted").bytes(), FILES.noise);
    expect(reads.length).toBeLessThanOrEqual(4);
    expect(reads.reduce((sum, length) => sum + length)).toBeLessThan(6000 * 62 + 90_000 + 140_000);
  }
});

test("every reader takes ranges", async () => {
  const archive = await zipCreate(FILES);
  for (const extract of [zipExtract, archiveExtract])
    expectBytes((await extract(byRange(archive)))["d/large"], FILES["d/large"]);
  expectBytes(await zipAdd(byRange(archive), { b: "B" }), await zipAdd(archive, { b: "B" }));
});

test("ranges that fail, stall or have another length give a clear error", async () => {
  const archive = await zipCreate(FILES);
  const size = archive.length;
  await expect(zipList({ size, read: () => archive })).rejects.toEqual(
    sundryError("IO", `gave ${size} bytes`),
  );
  await expect(zipList({ size, read: () => Promise.reject(new Error("503")) })).rejects.toEqual(
    sundryError("IO", "503"),
  );
  await expect(zipList({ size: `${size}`, read() {} })).rejects.toEqual(sundryError("INVALID_INPUT", "size"));
  const stalled = zipList({ size, read: () => new Promise(() => {}) }, { signal: AbortSignal.timeout(5) });
  await expect(stalled).rejects.toMatchObject({ name: "TimeoutError" });
});

test("two entries with one name give a warning, in writing and in reading", async () => {
  const found = [];
  const options = { onDiagnostic: ({ reason, entry }) => found.push(`${reason} ${entry}`) };
  const files = [
    ["d/", ""],
    ["a.pdf", "1"],
    ["d/", ""],
    ["a.pdf", "2"],
  ];
  const zip = await zipCreate(files.values(), options);
  expect(await (await openZip(zip, options)).get("a.pdf").text()).toBe("2");
  await zipExtract(zip, options);
  await tarExtract(await tarCreate(files, options), options);
  expect(found).toEqual(Array(5).fill("duplicate-name a.pdf"));
});

test("zipAdd does not put plain content in the place of an encrypted entry", async () => {
  const zip = await zipCreate({ a: "A" }, { password: "p" });
  await expect(zipAdd(zip, { "./a": "B" })).rejects.toMatchObject({
    reason: "password-required",
    entry: "a",
  });
  expect(Object.keys(await zipExtract(await zipAdd(zip, { a: "B" }, { remove: "a" })))).toEqual(["a"]);
});

test.each([
  [
    "an entry",
    async function* () {
      yield ["a", "A"];
      await new Promise(() => {});
    },
  ],
  ["content", () => ({ a: "A", b: new ReadableStream() })],
])("zipStream sends what is ready while it waits for %s", async (_, files) => {
  const reader = zipStream(files()).getReader();
  expect(new TextDecoder().decode((await reader.read()).value)).toMatch(/^PK.*aA$/s);
  await reader.cancel();
});

test.each([zipCreate, tarCreate])("a stream that fails is named by its entry", async (create) => {
  const broken = new ReadableStream({ pull: (controller) => controller.error(new Error("reset")) });
  await expect(create({ a: "A", "b.csv": broken })).rejects.toEqual(
    sundryError("IO", /"b\.csv".*reset/, { entry: "b.csv" }),
  );
});
