import type { Diagnostic } from "@sundry/core";
import { advised, quote } from "@sundry/core/internal";
import { isRounded, roundedWarning } from "../../value/numbers.js";

/** What to say of a scalar with no quotes and no tag that its writer may have meant in another way. */
export function scalarWarning(
  source: string,
  value: unknown,
  isVersionKnown: boolean,
): Diagnostic | undefined {
  if (typeof value === "string")
    return /^-?\u00a0|^\S+:\u00a0|\u00a0$/.test(source)
      ? {
          reason: "no-break-space",
          message: `${quote(source)} was read as text, since a no-break space (U+00A0) parts nothing. Replace it with a space.`,
        }
      : undefined;
  if (typeof value !== "number" && typeof value !== "bigint") return undefined;
  if (!isVersionKnown && /^[-+]?0\d+$/.test(source))
    return {
      reason: "leading-zero",
      ...advised(
        `${source.slice(0, 60)} was read as the decimal ${String(value).slice(0, 60)}, without its leading zero. If it is text, quote it.`,
        'If it is octal, pass version: "1.1".',
      ),
      option: "version",
      choices: ["1.1"],
    };
  return /^[-+]?[\d.]+(?:e[-+]?\d+)?$/i.test(source) && isRounded(source)
    ? roundedWarning(source)
    : undefined;
}
