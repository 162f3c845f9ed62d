import { SundryError } from "@sundry/core";
import { asBytes, invalidOption, isRecord, isUrl, optionsObject, readText } from "@sundry/core/internal";
import { decodeJsonText } from "@sundry/data-types/internal";
import { envFileReader, processEnv, readStdin } from "#host";
import type { SourceOptions } from "./options.js";
import { Source, type Values } from "./source.js";
import { Warnings } from "./warnings.js";

/** Where inputs come from, and who is told about them. */
export interface Opened {
  /** The strongest first. */
  readonly sources: readonly Source[];
  readonly warnings: Warnings;
  readonly onSecret: SourceOptions["onSecret"];
}

function parseStdin(content: string | Uint8Array): Values {
  const { text } = readText(content);
  const start = text.search(/\S/);
  if (start < 0) return {};
  const value = decodeJsonText(text, { name: "the JSON on stdin" });
  if (isRecord(value)) return value;
  const lines = text.slice(0, start).split("\n");
  const position = { line: lines.length, column: lines.at(-1)!.length + 1 };
  throw new SundryError("INVALID_INPUT", `The JSON on stdin at line ${position.line} must be an object.`, {
    reason: "wrong-format",
    ...position,
  });
}

/** The sources that the options turn on. None is read until it is needed. */
export function openSources(options: SourceOptions | undefined): Opened {
  const settings = optionsObject(options);
  const {
    fromEnv = true,
    stdin,
    fromStdin = stdin !== undefined,
    envPrefix = "",
    env,
    inputs,
    envFile = [],
    fromFiles = false,
    allowEmpty = false,
    expand,
    onSecret,
    stdinTimeout = 10_000,
  } = settings;
  // Only the class has this spelling. To pass over it would read an environment that was turned off.
  if ("fromEnvironment" in settings)
    throw new SundryError("INVALID_OPTION", "Use fromEnv, not fromEnvironment.", {
      reason: "invalid-option",
    });
  // The value is not shown, since it may hold secrets.
  for (const name of ["env", "inputs"] as const)
    if (settings[name] !== undefined && !isRecord(settings[name]))
      throw new SundryError("INVALID_OPTION", `Option ${name} must be an object.`, {
        reason: "invalid-option",
      });
  if (typeof envPrefix !== "string") throw invalidOption("envPrefix", envPrefix, "a string");
  if (typeof stdinTimeout !== "number" || !(stdinTimeout >= 0))
    throw invalidOption("stdinTimeout", stdinTimeout, "a number of milliseconds");
  const files = [envFile].flat();
  if (!files.every((path) => isUrl(path) || (path && typeof path === "string")))
    throw invalidOption("envFile", envFile, "a path or a list of paths");
  for (const name of ["fromFiles", "allowEmpty", "expand"] as const)
    if (settings[name] !== undefined && typeof settings[name] !== "boolean")
      throw invalidOption(name, settings[name], "true or false");
  if (onSecret !== undefined && typeof onSecret !== "function")
    throw invalidOption("onSecret", onSecret, "a function");
  const variables = { prefix: envPrefix, fromFiles, allowEmpty };
  const warnings = new Warnings(settings);
  const loadEnv = () => (fromEnv ? ((env as Values | undefined) ?? processEnv()) : {});
  const loadFile = envFileReader(files, { expand, allowEmpty, loadEnv, warnings });
  const loadStdin = () =>
    isRecord(stdin) && !asBytes(stdin)
      ? stdin
      : parseStdin((stdin as string | undefined) ?? readStdin(stdinTimeout));
  const sources = [
    ...(fromStdin ? [new Source("stdin", loadStdin)] : []),
    ...(fromEnv ? [new Source("env", loadEnv, variables)] : []),
    ...files.map((file, index) => new Source("env", () => loadFile(index), { ...variables, file, expand })),
    ...(inputs ? [new Source("inputs", () => inputs as Values)] : []),
  ];
  return { sources, warnings, onSecret };
}
