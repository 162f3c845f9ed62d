// CSV has one spelling for a missing value, an empty text and `null`. Only the schema knows which it takes, so it is asked.
import {
  looksSecret,
  runSchema,
  type StandardIssue,
  type StandardSchema,
  setOwn,
} from "@sundry/core/internal";
import type { CsvIssue } from "./csv-schema-error.js";
import type { InvalidCsvRow } from "./options.js";

type Cells = InvalidCsvRow["record"];

/** An empty cell is tried as missing, then as text, and then as `null`. */
interface EmptyCell {
  readonly key: string;
  reading: "missing" | "text" | "null";
  /** Why the schema refused it as missing or as text. That is what gets reported, since the file has no `null`. */
  refusal?: StandardIssue;
}

const pathOf = ({ path = [] }: StandardIssue) =>
  Array.from(path, (step) => {
    const key = typeof step === "object" ? step.key : step;
    return typeof key === "number" ? key : String(key);
  });

/** The fields that zod and valibot add to an issue. */
const detailsOf = (issue: StandardIssue | undefined): Record<string, unknown> => Object(issue);

function isAbout(issue: StandardIssue, { key, reading }: EmptyCell): boolean {
  const { code, type, kind } = detailsOf(issue);
  const [column] = pathOf(issue);
  if (reading !== "missing") return column === key;
  // A rule such as "one of the two must be given" is not to be met by an empty text.
  if (code === "custom" || kind === "validation") return false;
  return column === undefined ? code === "invalid_union" || type === "union" : column === key;
}

function inputOf(record: Cells, empty: readonly EmptyCell[]): Record<string, unknown> {
  if (empty.length === 0) return { ...record };
  const readings = new Map(empty.map(({ key, reading }) => [key, reading]));
  const input = {};
  for (const [key, cell] of Object.entries(record))
    if (readings.get(key) !== "missing") setOwn(input, key, readings.get(key) === "null" ? null : cell);
  return input;
}

/** Whether coercion has made a value of an empty cell, as `Number("")` makes 0. */
function isInvented(output: unknown, { key, reading, refusal }: EmptyCell): boolean {
  // The schema has renamed the key, or dropped it.
  if (!(key in Object(output))) return detailsOf(refusal).received === "NaN";
  const value: unknown = Reflect.get(Object(output), key);
  if (reading === "missing") return value === "undefined";
  return reading === "null" ? value !== null : value === 0 || value === 0n;
}

/** A refused record has no output, so the column's own schema is asked, where zod or valibot shows it. */
function isInventedAlone(schema: StandardSchema, record: Cells, cell: EmptyCell): boolean {
  const { shape, entries } = Object(schema);
  const field: StandardSchema | undefined = (shape ?? entries)?.[cell.key];
  if (cell.reading === "missing" || !field?.["~standard"]) return false;
  const result = runSchema(field, cell.reading === "null" ? null : record[cell.key]);
  return !result.issues && isInvented({ [cell.key]: result.value }, cell);
}

function toIssue(issue: StandardIssue, record: Cells, line: number): CsvIssue {
  const path = Object.freeze(pathOf(issue));
  const secret = looksSecret(String(path[0])) && record[path[0]!];
  // Some validators quote the value.
  const message = secret ? issue.message.replaceAll(`"${secret}"`, "[hidden]") : issue.message;
  return Object.freeze({ path, message, line });
}

/** Returns what the schema makes of a record, or the record with its issues. */
export function checkRecord(
  schema: StandardSchema,
  record: Cells,
  line: number,
): { readonly value: unknown; readonly invalid?: undefined } | { readonly invalid: InvalidCsvRow } {
  const empty = Object.keys(record)
    .filter((key) => record[key]!.trim() === "")
    .map((key): EmptyCell => ({ key, reading: "missing" }));
  for (;;) {
    const result = runSchema(schema, inputOf(record, empty));
    const issues = result.issues ?? [];
    const refused = empty.filter((cell) => {
      if (!result.issues) return isInvented(result.value, cell);
      const issue = issues.find((found) => isAbout(found, cell));
      if (issue && cell.reading !== "null") cell.refusal = issue;
      return issue !== undefined || isInventedAlone(schema, record, cell);
    });
    if (!result.issues && refused.length === 0) return { value: result.value };
    const retried = refused.filter(({ reading }) => reading !== "null");
    for (const cell of retried) cell.reading = cell.reading === "missing" ? "text" : "null";
    if (retried.length > 0) continue;

    const others = issues.filter((issue) => !refused.some((cell) => isAbout(issue, cell)));
    const ofEmpty = refused.map(
      ({ key, refusal }) => refusal ?? { path: [key], message: "The cell is empty" },
    );
    const columns = Object.keys(record);
    const all = [...new Set([...ofEmpty, ...others])]
      .map((issue) => toIssue(issue, record, line))
      .sort((a, b) => columns.indexOf(String(a.path[0])) - columns.indexOf(String(b.path[0])));
    return { invalid: Object.freeze({ record, line, issues: Object.freeze(all) }) };
  }
}
