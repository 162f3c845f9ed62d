import { filePath, isSundryError, SundryError } from "@sundry/core";
import { advised, quote, readText } from "@sundry/core/internal";
import { expandVariables, hasReference } from "./expand-variables.js";
import { type EnvVariable, parseEnvFile } from "./parse-env-file.js";
import type { Values } from "./source.js";
import type { Warnings } from "./warnings.js";

const MAX_WARNINGS = 20;

/** No warning quotes its line: even what looks like a name may be a piece of a key that spans lines. */
const PROBLEMS = {
  "skipped-line": "sets no variable, and was skipped. Write it as NAME=value, or start it with #.",
  "comment-in-value":
    "has a # that starts a comment, so the value ends there. Put the value in quotes, or spaces around the #.",
  "unclosed-quote": "has a quote that does not close, so the quote is part of the value.",
  "unexpanded-variable": "refers to a variable, and was kept as it is written.",
  "unset-variable":
    "refers to a variable that is not set, which was read as empty. Give it a default, or put the value in single quotes to keep the $.",
  "too-many-warnings": "has a fault too. Further warnings about the file are left out.",
};

interface EnvFile {
  readonly variables: ReadonlyMap<string, EnvVariable>;
  warn(reason: keyof typeof PROBLEMS, line: number): void;
}

interface EnvFileSettings {
  readonly expand: boolean | undefined;
  readonly allowEmpty: boolean;
  readonly loadEnv: () => Values;
  readonly warnings: Warnings;
}

/** The text of a `.env` file, which is empty when there is no such file. */
function readEnvText(path: string | URL): string {
  try {
    return readText(typeof path === "string" ? filePath(path) : path).text;
  } catch (error) {
    // A virtual environment of Python is often a folder named `.env`.
    if (isSundryError(error, "IO") && /^(?:ENOENT|ENOTDIR|EISDIR)$/.test(Object(error.cause).code)) return "";
    if (!isSundryError(error, "INVALID_INPUT")) throw error;
    const message = `Cannot read ${quote(String(path))} as text. Save it as UTF-8.`;
    throw new SundryError("INVALID_INPUT", message, {
      reason: "unknown-encoding",
      line: error.line,
      cause: error,
    });
  }
}

function openEnvFile(path: string | URL, warnings: Warnings): EnvFile {
  let count = 0;
  const warn: EnvFile["warn"] = (fault, line) => {
    if (count++ > MAX_WARNINGS) return;
    const reason = count > MAX_WARNINGS ? "too-many-warnings" : fault;
    const problem = `In ${quote(String(path))}, line ${line} ${PROBLEMS[reason]}`;
    const wording =
      reason === "unexpanded-variable"
        ? { ...advised(problem, "Pass expand: true, or put the value in single quotes."), option: "expand" }
        : { message: problem };
    warnings.add({ reason, line, ...wording });
  };
  return { variables: parseEnvFile(readEnvText(path), warn), warn };
}

/**
 * Makes a function that returns the variables of one of the files. A reference is looked up as an input is: in the
 * environment, and then in each file.
 */
export function envFileReader(
  paths: readonly (string | URL)[],
  { expand, allowEmpty, loadEnv, warnings }: EnvFileSettings,
): (index: number) => Values {
  const files: EnvFile[] = [];
  const fileAt = (index: number) => (files[index] ??= openEnvFile(paths[index]!, warnings));
  /** A variable has `undefined` here while it is expanded, so a reference back to it finds it unset. */
  const expanded = new Map<EnvVariable, string | undefined>();

  function fromEnv(name: string): string | undefined {
    const env = loadEnv();
    return Object.hasOwn(env, name) ? env[name]?.toString() : undefined;
  }

  function referredTo(name: string, depth: number): string | undefined {
    let value = fromEnv(name);
    for (let index = 0; index < paths.length && (allowEmpty ? value === undefined : !value); index++) {
      const variable = fileAt(index).variables.get(name);
      if (variable) value = expandedValue(variable, fileAt(index), depth) ?? value;
    }
    return value;
  }

  function expandedValue(variable: EnvVariable, file: EnvFile, depth: number): string | undefined {
    if (variable.isLiteral) return variable.value;
    if (!expanded.has(variable)) {
      let hasUnset = false;
      const scope = { lookUp: referredTo, onUnset: () => (hasUnset = true) };
      expanded.set(variable, undefined);
      try {
        expanded.set(variable, expandVariables(variable.value, scope, depth));
      } catch (error) {
        expanded.delete(variable);
        throw error;
      }
      if (hasUnset) file.warn("unset-variable", variable.line);
    }
    return expanded.get(variable);
  }

  function writtenValue({ value, line, isLiteral }: EnvVariable, file: EnvFile): string {
    const isVariable = (name: string) => file.variables.has(name) || fromEnv(name) !== undefined;
    if (expand === undefined && !isLiteral && hasReference(value, isVariable))
      file.warn("unexpanded-variable", line);
    return value;
  }

  return (index) => {
    const file = fileAt(index);
    return Object.fromEntries(
      Array.from(file.variables, ([name, variable]) => [
        name,
        expand ? expandedValue(variable, file, 0) : writtenValue(variable, file),
      ]),
    );
  };
}
