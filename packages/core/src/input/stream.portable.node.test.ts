import { Readable } from "node:stream";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { tapNodeStream } from "./stream.portable.js";

test("a bundle without node:stream also stops a flowing stream until it is read", async () => {
  const seen = [];
  const pieces = tapNodeStream(Readable.from(["a", "b"]).on("data", (piece) => seen.push(piece)));
  await setTimeout(20);
  expect([(await pieces.next()).value, (await pieces.next()).value]).toEqual(["a", "b"]);
  expect(seen).toEqual(["a", "b"]);
});
