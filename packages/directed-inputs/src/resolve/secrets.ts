import { isSundryError } from "@sundry/core";
import { isUrl, looksSecret, tagOf } from "@sundry/core/internal";
import { isSecret } from "../declare/declarations.js";
import { orJson } from "../schema/coerce.js";
import { choicesOf, coreOf } from "../schema/inspect.js";
import type { Part } from "./find-input.js";
import { read } from "./read-value.js";

export const isPlain = (value: unknown): value is object =>
  tagOf(value) === "Object" &&
  Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) === null;

/** The secrets in a value, as text: all of a value that `isAllSecret`, and else what stands under a key such as `password`. */
export function secretsIn(root: unknown, isAllSecret: boolean): string[] {
  const secrets: string[] = [];
  const seen = [new Set<unknown>(), new Set<unknown>()];
  const queue: [value: unknown, isHidden: boolean][] = [[root, isAllSecret]];
  for (const [value, isHidden] of queue) {
    const visited = seen[Number(isHidden)]!;
    if (visited.has(value)) continue;
    visited.add(value);
    if (Array.isArray(value) || value instanceof Set) for (const item of value) queue.push([item, isHidden]);
    else if (value instanceof Map || isPlain(value))
      for (const [key, item] of value instanceof Map ? value : Object.entries(value))
        queue.push([item, isHidden || looksSecret(String(key))]);
    else if (/^(?:string|number|bigint)$/.test(typeof value) || isUrl(value)) {
      const text = String(value);
      if (isHidden && text.trim() !== "") secrets.push(text, text.trim());
      queue.push([orJson(value), isHidden]);
    }
  }
  return [...new Set(secrets)];
}

/** `authMode` and `useToken` are named like secrets, but to hide `"basic"` or `"true"` would only spoil a log. */
function isSecretPart({ key, declared, found }: Part, isInSecret: boolean): boolean {
  const { secret, type } = declared.config;
  if (type && !secret && (coreOf(type).type === "boolean" || choicesOf(type).length > 0)) return false;
  return secret ?? (isInSecret || Boolean(found?.isSecret) || isSecret(key, declared));
}

/** A value after its decoders, and after coercion, as far as each succeeds. */
function decodedForms({ key, declared, found }: Part): unknown[] {
  if (!found) return [];
  const isEncoded = found.rank >= 0;
  const coerced = read(key, declared, found, isEncoded, false);
  const forms = coerced.issues ? [] : [coerced.value];
  try {
    if (isEncoded && declared.decode && typeof found.value === "string")
      forms.push(declared.decode(found.value));
  } catch (error) {
    if (!isSundryError(error)) throw error;
  }
  return forms;
}

/** The secrets in what the sources have for an input and its fields, as given and as decoded. */
export function givenSecrets(part: Part, isInSecret = false): string[] {
  const { declared, found, variants } = part;
  if (declared.config.secret === false) return [];
  const isHidden = isSecretPart(part, isInSecret);
  const decoded = secretsIn(decodedForms(part), isHidden);
  // Base64 hides a secret from a search for it, so the whole text counts as one.
  const isWholeSecret = isHidden || (Boolean(declared.config.decodeBase64) && decoded.length > 0);
  return [
    ...secretsIn(found?.value, isWholeSecret),
    ...decoded,
    ...variants.flat().flatMap((field) => givenSecrets(field, isHidden)),
  ];
}

/** The secrets in an input's result, which a default or a transform may have made. */
export const resultSecrets = (part: Part, value: unknown): string[] =>
  part.declared.config.secret === false ? [] : secretsIn(value, isSecretPart(part, false));

/** The values that the schemas of an input's fields list, such as `"basic"` of `auth.mode`. They are no secret. */
export const choicesIn = ({ variants }: Part): string[] =>
  variants
    .flat()
    .flatMap((field) => [...choicesOf(field.declared.config.type!).map(String), ...choicesIn(field)]);
