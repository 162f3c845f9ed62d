import { expect, onTestFinished, test } from "vitest";
import { isSundryError, SundryError } from "../index.js";
import { quote } from "../internal.js";

test("an error carries its code, its cause and only the position it was given", () => {
  const cause = new RangeError("inner");
  const error = new SundryError("TRUNCATED", "Cut short.", { offset: 0, line: undefined, cause });
  expect({ ...error }).toStrictEqual({ name: "SundryError", code: "TRUNCATED", offset: 0 });
  expect(error.cause).toBe(cause);
  expect(error).toBeInstanceOf(Error);
});

test("isSundryError checks the kind and the code", () => {
  const error = new (class extends SundryError {})("IO", "No.");
  expect([isSundryError(error), isSundryError(error, "IO"), isSundryError(error, "TIMEOUT")]).toEqual([
    true,
    true,
    false,
  ]);
  for (const other of [null, undefined, "IO", { code: "IO" }, new Error("No.")]) {
    expect(isSundryError(other)).toBe(false);
  }
});

test("user text in a message cannot break the line or drive a terminal", () => {
  expect(quote("a\n\x1b[2J\x9b\u202e")).toBe('"a\\n\\u001b[2J\\u009b\\u202e"');
});

test("a position that the engine gives every error, as WebKit does, is not taken for ours", () => {
  class PlacedError extends Error {
    constructor(message) {
      super(message);
      for (const key of ["line", "column"])
        Object.defineProperty(this, key, { value: 99, writable: true, configurable: true });
    }
  }
  Object.setPrototypeOf(SundryError, PlacedError);
  onTestFinished(() => Object.setPrototypeOf(SundryError, Error));
  expect(new SundryError("IO", "No.")).not.toHaveProperty("line");
  const placed = new SundryError("INVALID_INPUT", "No.", { line: 3 });
  expect([{ ...placed }.line, placed.column]).toEqual([3, undefined]);
});
