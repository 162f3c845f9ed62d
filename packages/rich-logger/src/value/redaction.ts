import { shared } from "../thread/shared.js";
import { hideLogins } from "./url-login.js";

/** Tells whether the value under a key must not be shown. `parents` are the keys that lead to that key. */
export type IsSecret = (key: string, parents?: readonly string[]) => boolean;

export const REDACTED = "[Redacted]";

/** The test for a value whose paths may start at itself, or at one of these places above it. */
export const aloneOrBelow = (isSecret: IsSecret | undefined, ...places: string[][]): IsSecret | undefined =>
  isSecret &&
  ((key, parents = []) =>
    isSecret(key, parents) || places.some((place) => isSecret(key, [...place, ...parents])));

/** The searches for secrets in text. Each feature installs its own, so that `getLogger` alone bundles none of them. */
interface TextRules {
  /** Hides the values that `hideSecret` was given. */
  hideValues?: (text: string) => string;
  /** Whether one of those values could stand in a number. */
  hidesNumbers?: boolean;
  /** In a worker, fetches the values that the parent has hidden since the last call. */
  refreshValues?: (() => void) | undefined;
  /** Hides the value after each key that `redact` names. `path` leads to the field that holds the text. */
  hideNamed?: (text: string, isSecret: IsSecret, path: readonly string[]) => string;
}

let rules: TextRules | undefined;

export function textRules(): TextRules {
  rules ??= shared<TextRules>("text-rules", () => ({}));
  return rules;
}

const NO_PATH: readonly string[] = [];

/** Hides every secret in a text: the values of `hideSecret`, the logins in URLs, and the values of named keys. */
export function redactText(text: string, isSecret: IsSecret | undefined, path = NO_PATH): string {
  const { hideValues, hideNamed } = textRules();
  let safe = hideValues ? hideValues(text) : text;
  if (safe.includes("@")) safe = hideLogins(safe, REDACTED);
  return isSecret && hideNamed ? hideNamed(safe, isSecret, path) : safe;
}

/** Hides a number that spells a value of `hideSecret`, such as a PIN. */
export function redactNumber(value: number | bigint): number | bigint | string {
  const { hidesNumbers, hideValues } = textRules();
  return hidesNumbers && hideValues?.(String(value)) !== String(value) ? REDACTED : value;
}
