import { createRequire } from "node:module";
import { OPERATIONS, OPTIONS, type Operation, type OptionName } from "@sundry/operations/internal";
import { Command, InvalidArgumentError, Option } from "commander";
import { BAD_USAGE, flagOf } from "./usage.js";

const GROUPS: Readonly<Record<Operation["kind"], string>> = {
  pack: "Archives:",
  add: "Archives:",
  extract: "Archives:",
  list: "Archives:",
  codec: "Compression:",
  convert: "Conversions:",
};

const OPERANDS: Readonly<Record<Operation["kind"], string>> = {
  pack: "<paths...>",
  add: "<zip> <paths...>",
  extract: "[archive]",
  list: "[archive]",
  codec: "[file]",
  convert: "[file]",
};

function parseCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Use a whole number.");
  return Number(text);
}

function parseLevel(text: string): number | string {
  if (!/^(?:\d|fastest|default|best)$/.test(text))
    throw new InvalidArgumentError(`Use ${OPTIONS.level.description}.`);
  return text.length === 1 ? Number(text) : text;
}

function optionFor(name: OptionName): Option {
  const { type, short, description } = OPTIONS[name];
  const value =
    type === "flag" ? "" : ` <${typeof type !== "string" ? "format" : type === "count" ? "n" : type}>`;
  const option = new Option(`${short ? `-${short}, ` : ""}${flagOf(name)}${value}`, description);
  if (typeof type !== "string") return option.choices(type);
  return type === "count"
    ? option.argParser(parseCount)
    : type === "level"
      ? option.argParser(parseLevel)
      : option;
}

function addCommand(program: Command, operation: Operation): void {
  const { name, kind, summary, example, options } = operation;
  const command = program
    .command(name)
    .arguments(OPERANDS[kind])
    .description(summary)
    .helpGroup(GROUPS[kind])
    .showHelpAfterError(`Run "sundry ${name} --help" for its options and an example.`)
    .addHelpText("after", `\nExample:\n  sundry ${name} ${example}`)
    .action(async () =>
      (await import("./run-command.js")).runCommand(operation, command.args, command.opts()),
    );
  for (const option of options) command.addOption(optionFor(option));
  if (kind === "list") command.option("--json", "print the listing as JSON");
}

/** It loads no library, so that help and usage errors are quick. */
export function createProgram(): Command {
  const { version } = createRequire(import.meta.url)("../package.json") as { version: string };
  const program = new Command("sundry")
    .description("Archives, compression and conversions. A file of - or none is stdin, and -o - is stdout.")
    .version(version)
    .helpCommand("help [command]", "Show a command's options")
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .showHelpAfterError('Run "sundry --help" for the commands.')
    .addHelpText(
      "after",
      '\nExamples:\n  sundry zip-create dist -o site.zip\n  sundry csv-to-json data.csv\n\nRun "sundry <command> --help" for its options.',
    )
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : BAD_USAGE));
  for (const operation of OPERATIONS) addCommand(program, operation);
  return program;
}
