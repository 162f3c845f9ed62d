import { join, pieces, utf8 } from "@test/bytes";
import { expect, test } from "vitest";
import { detectFormat, gzipCompress, tarCreate, zipCreate } from "../../index.js";

test.each([
  ["zip", await zipCreate({})],
  ["zip", join("#!/bin/sh\n", await zipCreate({ a: "" }))],
  ["tar", await tarCreate({ PK: "" })],
  ["tar.gz", await tarCreate({ a: "" }, { compression: "gz" })],
  [undefined, await gzipCompress("text")],
  [undefined, utf8("text")],
  [undefined, new Uint8Array(0)],
])("detects %s", async (format, bytes) => {
  expect([await detectFormat(bytes), await detectFormat(pieces(bytes, [7]))]).toEqual([format, format]);
});
