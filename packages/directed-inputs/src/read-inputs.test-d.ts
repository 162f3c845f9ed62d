import { type } from "arktype";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { DirectedInputsClass, input, pathInput, readInputs, withInputs } from "./index.js";

test("results are inferred from the schemas", () => {
  const config = readInputs({
    port: z.int().default(3000),
    mode: mini.optional(mini.enum(["a", "b"])),
    apiKey: input(z.string(), { secret: true }),
    retries: input(z.int().optional(), { default: 3 }),
    since: input(z.date(), { required: false }),
    out: pathInput(),
  });
  expectTypeOf(config).toEqualTypeOf<{
    readonly port: number;
    readonly mode: "a" | "b" | undefined;
    readonly apiKey: string;
    readonly retries: number;
    readonly since: Date | undefined;
    readonly out: string;
  }>();
  // @ts-expect-error A default has the schema's type.
  input(z.int(), { default: "3" });
});

test("results are inferred from any Standard Schema", () => {
  const shape = {
    port: v.optional(v.number(), 1),
    size: v.pipe(v.string(), v.transform(Number)),
    mode: type("'a' | 'b'"),
    retries: input(type("number | undefined"), { default: 3 }),
  };
  expectTypeOf(readInputs(shape)).toEqualTypeOf<{
    readonly port: number;
    readonly size: number;
    readonly mode: "a" | "b";
    readonly retries: number;
  }>();
  expectTypeOf(new DirectedInputsClass().getInput("a", 1, { type: v.number() })).toEqualTypeOf<number>();
  withInputs(shape, () => {})({ size: "1", mode: "a" });
  // @ts-expect-error An argument has the type that the schema takes.
  withInputs(shape, () => {})({ size: 1 });
  // @ts-expect-error A default has the schema's type.
  input(v.number(), { default: "3" });
});

test("withInputs types both sides of the function", () => {
  const double = withInputs({ n: z.int() }, ({ n }) => n * 2);
  expectTypeOf(double()).toEqualTypeOf<number>();
  // @ts-expect-error An argument has the schema's type.
  double({ n: "1" });
});

test("getInput follows its type and fallback", () => {
  const job = new DirectedInputsClass();
  expectTypeOf(job.getInput("a", 1, { type: z.int() })).toEqualTypeOf<number>();
  expectTypeOf(job.getInput("a", undefined, { type: z.int() })).toEqualTypeOf<number | undefined>();
  expectTypeOf(job.getInput("a", undefined, { type: z.int(), required: true })).toEqualTypeOf<number>();
});

test("a z.object gives its own output, and arguments may be spelled as parseArgs gives them", () => {
  const schema = z
    .object({ dryRun: z.boolean(), db: z.object({ port: z.int().default(1) }) })
    .refine(() => true);
  expectTypeOf(readInputs(schema, { args: { "dry-run": true } })).toEqualTypeOf<
    Readonly<{ dryRun: boolean; db: { port: number } }>
  >();
  expectTypeOf(withInputs(schema, ({ db }) => db.port)({ dryRun: true })).toEqualTypeOf<number>();
  const values: { "dry-run"?: boolean } = {};
  readInputs({ dryRun: z.boolean() }, { args: values });
  // @ts-expect-error A misspelt argument is still caught.
  readInputs({ dryRun: z.boolean() }, { args: { dryRn: true } });
});
