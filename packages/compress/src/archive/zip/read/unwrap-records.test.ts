import { indexOf, texts } from "@test/bytes";
import { expect, test } from "vitest";
import { zipCreate, zipExtract, zipList } from "../../../index.js";

test("an archive over 4 GiB with no ZIP64, as macOS writes it, is read", async () => {
  const small = await zipCreate({ first: "1", huge: "HUGE", last: "3" }, { level: 0 });
  // 4 GiB more of the middle entry change no 32-bit field. They are zeros that take no memory.
  const cut = indexOf(small, "HUGE");
  const byteAt = (at) => (at < cut ? small[at] : at < cut + 2 ** 32 ? 0 : small[at - 2 ** 32]);
  const slice = (start, end) =>
    new Blob([Uint8Array.from({ length: end - start }, (_, index) => byteAt(start + index))]);
  const archive = { size: small.length + 2 ** 32, arrayBuffer() {}, slice };
  expect((await zipList(archive)).entries.map(({ size }) => size)).toEqual([1, 2 ** 32 + 4, 1]);
  expect(texts(await zipExtract(archive, { filter: ({ size }) => size < 9 }))).toEqual({
    first: "1",
    last: "3",
  });
});
