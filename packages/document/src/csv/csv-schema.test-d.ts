import { expectTypeOf, test } from "vitest";
import * as z from "zod";
import { type CsvRecord, csvToRecords, readCsv } from "../index.js";

test("a schema types the records", () => {
  const schema = z.object({ amount: z.coerce.number() });
  expectTypeOf(csvToRecords("", { schema })).toEqualTypeOf<readonly { amount: number }[]>();
  expectTypeOf(readCsv("", { schema, onInvalid: ({ line }) => line.toFixed() })).toEqualTypeOf<
    AsyncGenerator<{ amount: number }, void, undefined>
  >();
  expectTypeOf(csvToRecords("", { delimiter: ";" })).toEqualTypeOf<readonly CsvRecord[]>();
});
