import { sundryError } from "@test/errors";
import { hasTestData, readTestJson } from "@test/test-data";
import { describe, expect, test } from "vitest";
import { decodeToml, encodeToml, isSundryError, TomlDate } from "../../index.js";

const cases = await readTestJson("conformance/toml/cases.json");

/** toml-test's tagged JSON as values. */
function untag(node) {
  if (Array.isArray(node)) return node.map(untag);
  const { type, value } = node;
  if (typeof type !== "string")
    return Object.fromEntries(Object.entries(node).map(([key, item]) => [key, untag(item)]));
  if (type === "integer") return Number.isSafeInteger(Number(value)) ? Number(value) : BigInt(value);
  if (type === "float") return Number(value.replace("inf", "Infinity"));
  if (type === "bool") return value === "true";
  return type === "string" ? value : new TomlDate(value);
}

describe.skipIf(!hasTestData)("toml-test", () => {
  test.for(cases.filter(({ error }) => !error))("$name", ({ toml, expected }) => {
    const value = decodeToml(toml);
    expect(value).toEqual(untag(expected));
    expect(decodeToml(encodeToml(value))).toEqual(value);
  });

  test("refuses every invalid case that TOML 1.1 does not allow", () => {
    const isAccepted = ({ toml }) => {
      try {
        return decodeToml(toml);
      } catch (error) {
        return !isSundryError(error, "INVALID_INPUT");
      }
    };
    expect(
      cases
        .filter(({ error }) => error)
        .filter(isAccepted)
        .map(({ name }) => name),
    ).toEqual([
      "invalid/datetime/no-secs",
      "invalid/inline-table/linebreak-01",
      "invalid/inline-table/linebreak-02",
      "invalid/inline-table/linebreak-03",
      "invalid/inline-table/linebreak-04",
      "invalid/inline-table/trailing-comma",
      "invalid/local-datetime/no-secs",
      "invalid/local-time/no-secs",
      "invalid/string/basic-byte-escapes",
    ]);
  });
});

test("dates and times stay local, and keep their offset and digits", () => {
  const text = [
    "day = 1979-05-27",
    "time = 07:32:00",
    "local = 1979-05-27T07:32:00.500",
    "zoned = 1979-05-27T00:32:00-07:00",
    "fine = [ 00:00:00.123456, 00:00:00.123457, 1979-05-27T00:32:00.999999999Z ]",
    'text = "00:00:00.123456 2023-02-30"',
    "2023-02-30 = 1",
    "",
  ].join("\n");
  expect(encodeToml(decodeToml(text))).toBe(text);
});

test.each(["2023-02-29", "2024-04-31T10:00:00Z"])("%s is refused with its position", (date) => {
  expect(() => decodeToml(`# ${date}\nd = [${date}]`)).toThrow(
    sundryError("INVALID_INPUT", "date", { line: 2, column: 6 }),
  );
});

test("a multi-line string does not depend on the file's line ends", () => {
  expect(decodeToml('a = """\r\nx\r\ny"""\r\n')).toStrictEqual({ a: "x\ny" });
});

test("dotted keys count toward the depth", () => {
  expect(() => decodeToml(`${"a.".repeat(600)}a = 1`)).toThrow(sundryError("LIMIT_EXCEEDED"));
});

test.each([
  [{ db: { password: null } }, "at db.password, it cannot hold null"],
  [{ a: "\ud800" }, "surrogate"],
  [[1], "needs an object"],
])("%j cannot be written", (value, message) => {
  expect(() => encodeToml(value)).toThrow(sundryError("INVALID_INPUT", message));
});

test("a float that is too large is not read as infinity", () => {
  expect(() => decodeToml("a = 1\nb = [-1e4_00]")).toThrow(
    sundryError("INVALID_INPUT", "too large", { line: 2 }),
  );
  expect(decodeToml('a = inf # 1e400\n1e400 = " 1e400"')).toEqual({ a: Infinity, "1e400": " 1e400" });
});

test("a whole float is written as a float again, until it is changed", () => {
  const value = decodeToml(
    "a = 1.0\nb = 2\nc = [3, 4e1, 1.5]\nd = 9007199254740993\n__proto__ = 5\n[t]\ne = -7.00",
  );
  expect(Object.values(value)).toEqual([1, 2, [3, 40, 1.5], 9007199254740993n, 5, { e: -7 }]);
  expect(encodeToml(value)).toBe(
    "a = 1.0\nb = 2\nc = [ 3, 40.0, 1.5 ]\nd = 9007199254740993\n__proto__ = 5\n\n[t]\ne = -7.0\n",
  );
  value.a = 6;
  expect(encodeToml(value)).toMatch(/^a = 6\n/);
});

test.each([
  ["```toml\na = 1\n```", "Markdown code fence"],
  ["a\u00a0= 1", "no-break space"],
  ["a =\u00a01", "no-break space"],
])("the error for %j names its cause", (text, message) => {
  expect(() => decodeToml(text)).toThrow(sundryError("INVALID_INPUT", message));
});
