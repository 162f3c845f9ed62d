import { sundryError } from "@test/errors";
import { expect, test } from "vitest";
import * as z from "zod";
import { loadFile } from "./index.js";

test("loadFile needs Node", () => {
  expect(() => loadFile("a.yaml", z.any())).toThrow(
    sundryError("UNSUPPORTED", "loadFile", { reason: "needs-node" }),
  );
});
