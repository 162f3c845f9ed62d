// A library advises a programmer: `Pass { encoding: "gbk" }`. The command and the server have other options, so they
// word their own advice from the fields of a diagnostic.
import type { Diagnostic, Reason, SundryError, WarningOptions } from "@sundry/core";
import type { Host, OptionName, Vocabulary } from "./types.js";

/** The options that have another name here than in their library. */
const RENAMED: Readonly<Record<string, OptionName>> = {
  cwd: "directory",
  escapeFormulas: "keepFormulas",
  overwrite: "force",
  password: "passwordFile",
  rename: "exclude",
  version: "yamlVersion",
};

/** The reasons whose option here is not the one that the library names. */
const OPTION_BY_REASON: Readonly<Partial<Record<Reason, OptionName>>> = {
  "cannot-link": "symlinks",
  "needs-jsonc": "from",
};

/** `name` is the option as the user types it, and `choices` are its likely values. */
type Advice = (name: string, choices: string | undefined) => string;

const ifWrong: Advice = (name) => `If that is wrong, pass ${name}.`;
const leaveOut: Advice = (name) => `Leave it out with ${name}.`;
const nameTheEncoding: Advice = (name, choices) =>
  choices ? `Pass its encoding, such as ${name} ${choices}.` : `Pass its encoding as ${name}.`;

export const givePassword = (name: string) => `Pass ${name}, or set SUNDRY_PASSWORD.`;

const ADVICE: Readonly<Partial<Record<Reason, Advice>>> = {
  "absolute-name": (name) => `Pass ${name} to unpack it within the folder.`,
  "cannot-link": (name) => `Pass ${name} as copy or skip.`,
  "damaged-text": (name) => `Pass ${name} as replace to read each bad byte as U+FFFD.`,
  "escaped-formula": (name) => `Pass ${name} to leave it as it is.`,
  "external-link": (name) => `Pass ${name} to pack what it points to.`,
  "file-changed": (name) => `Pass ${name} to go on with a warning.`,
  "guessed-delimiter": ifWrong,
  "guessed-encoding": (name) => `Pass ${name} if that is wrong.`,
  "guessed-escape": ifWrong,
  "guessed-name-encoding": nameTheEncoding,
  "header-looks-like-data": (name) => `If that is wrong, pass ${name} as false or as the columns' names.`,
  "header-looks-like-title": ifWrong,
  "hidden-text": (name) => `Pass ${name} as keep to keep it.`,
  "in-the-way": (name) => `Pass ${name} to replace it.`,
  "io-failed": leaveOut,
  "leading-zero": (name, choices) => `If it is octal, pass ${name} ${choices}.`,
  "link-loop": leaveOut,
  "list-in-one-cell": (name) => `Pass it as ${name} to get a row for each item.`,
  "long-row": (name) => `If the header is further down, pass ${name}.`,
  "name-clash": (name) => `Take one out with ${name}.`,
  "needs-jsonc": (name) => `Pass ${name} as jsonc.`,
  "one-column": ifWrong,
  "option-required": (name) => `Pass ${name} too.`,
  "outside-folder": (name) => `Pass ${name} if you trust the archive.`,
  "over-limit": (name) => `Raise ${name} if you trust the input.`,
  "password-required": givePassword,
  "quote-joins-rows": ifWrong,
  "skipped-title": ifWrong,
  "special-file": leaveOut,
  "trailing-bytes": (name) => `Pass ${name} if they do not matter.`,
  "unclosed-quote": (name) => `Close it and write a quote inside a cell as "", or pass ${name}.`,
  "unknown-encoding": nameTheEncoding,
  "unknown-name-encoding": nameTheEncoding,
  "unsafe-name": leaveOut,
};

/** The text of an error or a warning, with advice only for options that the user can give. */
export function advise(diagnostic: Diagnostic | SundryError, vocabulary: Vocabulary): string {
  const { reason, message, problem = message, choices } = diagnostic;
  const theirs = (reason && OPTION_BY_REASON[reason]) ?? diagnostic.option ?? "";
  const option = vocabulary.options.find((known) => known === (RENAMED[theirs] ?? theirs));
  if (reason === "invalid-option" && diagnostic.problem)
    return `Option ${option ? vocabulary.nameOf(option) : theirs} is not valid. ${problem}`;
  if (!option || !reason) return problem;
  const name = vocabulary.nameOf(option);
  if (option === "strict") return `${problem} Correct it, or leave ${name} out.`;
  const advice = ADVICE[reason]?.(name, choices?.join(" or "));
  return advice ? `${problem} ${advice}` : problem;
}

/** The option by which a library's warnings reach the host. */
export const listenerFor = (host: Host) =>
  ({
    onDiagnostic(diagnostic: Diagnostic) {
      // A file that holds only a file's name is no mistake of the user's.
      if (diagnostic.reason !== "file-name-as-content") host.onWarning(advise(diagnostic, host));
    },
  }) satisfies WarningOptions;
