import { type } from "arktype";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import * as z from "zod";
import { loadFile, loadHcl2, loadJson, loadToml, loadYaml } from "./index.js";

test("the result has the type of the schema's output", () => {
  type Config = { port: number };
  const zod = z.object({ port: z.string().transform(Number) });
  expectTypeOf(loadYaml("", zod)).toEqualTypeOf<Config>();
  expectTypeOf(loadFile("", zod)).toEqualTypeOf<Config>();
  expectTypeOf(loadJson("", v.object({ port: v.optional(v.number(), 80) }))).toEqualTypeOf<Config>();
  expectTypeOf(loadToml("", type({ port: "string.integer.parse" }))).toEqualTypeOf<Config>();
  expectTypeOf(loadHcl2("", zod.optional())).toEqualTypeOf<Config | undefined>();
  // @ts-expect-error A shape is not a schema.
  loadYaml("", { port: z.int() });
});
