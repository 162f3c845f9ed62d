import { quote } from "@sundry/core/internal";
import type { $ZodIssue } from "zod/v4/core";
import type { DeclaredInput } from "../declare/config.js";
import type { Declarations } from "../declare/declarations.js";
import { expectation, foreignOf } from "../schema/inspect.js";
import type { Found } from "../source/source.js";
import type { InputIssue } from "./input-error.js";

function expectedOf({ config }: DeclaredInput): string {
  const encodings = [
    config.decodeBase64 && "Base64",
    config.decodeJson && "JSON",
    config.decodeYaml && "YAML",
  ].filter(Boolean);
  return expectation(config.type) + (encodings.length > 0 ? `, in ${encodings.join(" of ")}` : "");
}

export function missingIssue(name: string, declared: DeclaredInput, places: readonly string[]): InputIssue {
  const expected = expectedOf(declared);
  const advice = places.length > 0 ? ` Set ${places.join(", or ")}.` : "";
  return {
    name,
    code: "MISSING_INPUT",
    places,
    expected,
    message: `Input ${quote(name)} is missing. Expected: ${expected}.${advice}`,
  };
}

/** A value is shown only where no secret can hide in it: a short one with no structure, encoding or password. */
export function invalidIssue(
  name: string,
  declared: DeclaredInput,
  { value, place, problem, isExpanded }: Found,
  isSecret: boolean,
  details: readonly string[],
): InputIssue {
  const expected = expectedOf(declared);
  const isPlain =
    typeof value === "string" ? value.length <= 60 && !/[{=@?]/.test(value) : Object(value) !== value;
  const isShown = isPlain && !isSecret && !isExpanded && !declared.decode;
  const shown = isShown ? `, which is ${typeof value === "string" ? quote(value) : String(value)}` : "";
  // A schema's own message may quote the value, and the keys of a secret are part of it.
  const isSafe = (detail: string) =>
    isShown || !(detail.includes(String(value).trim()) || (isSecret && /^at |key|"/.test(detail)));
  // Another library's messages quote any part of a value, in a spelling of their own. Only the path is safe.
  const quotesValue = !isShown && foreignOf(declared.config.type);
  const notes = details
    .map((detail) => (quotesValue ? (/^at [^:]*/.exec(detail)?.[0] ?? "") : detail))
    .filter((detail) => detail !== "" && isSafe(detail))
    .slice(0, 5)
    .join("; ")
    .replace(/\p{Cc}/gu, "?");
  const message = `Input ${quote(name)} is not valid in ${place}${shown}. ${problem ?? `Expected: ${expected}${notes && `; ${notes}`}.`}`;
  return { name, code: "INVALID_INPUT", places: [place], expected, message };
}

export function unknownKeyIssue({ key, place }: Found, { inputs }: Declarations): InputIssue {
  const expected = `one of the names ${inputs.map(([name]) => name).join(", ")}`;
  const message = `Found ${place}, which is not an input. Expected: ${expected}.`.replace(/\p{Cc}/gu, "?");
  return { name: key, code: "INVALID_INPUT", places: [place], expected, message };
}

/** A broken rule across inputs. Its message is the program's own, and is left out if it quotes a secret. */
export function ruleIssue({ path, message: rule }: $ZodIssue, secrets: readonly unknown[]): InputIssue {
  const name = path.map(String).join(".");
  const isSafe = !secrets.some((secret) => secret && rule.includes(String(secret)));
  const expected = isSafe ? rule.replace(/\p{Cc}/gu, "?").replace(/\.$/, "") : "a rule is broken";
  const subject = name ? `Input ${quote(name)} is not valid` : "The inputs do not go together";
  return { name, code: "INVALID_INPUT", places: [], expected, message: `${subject}: ${expected}.` };
}
