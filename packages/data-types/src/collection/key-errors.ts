import { SundryError } from "@sundry/core";
import { quote } from "@sundry/core/internal";
import { expectArgument } from "../value/expect-argument.js";
import { isPlainObject } from "../value/is-plain-object.js";

export const collision = (key: string) =>
  new SundryError("INVALID_INPUT", `Two keys collide at ${quote(key)}, so one value would be lost.`, {
    reason: "key-collision",
  });

export function expectMapAndSeparator(
  map: unknown,
  separator: unknown,
): asserts map is Record<string, unknown> {
  expectArgument(isPlainObject(map), "a plain object");
  expectArgument(typeof separator === "string" && separator !== "", "a separator that is not empty");
}
