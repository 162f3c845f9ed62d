import { OPTIONS, type Operation, type OptionName } from "@sundry/operations/internal";
import { Command, InvalidArgumentError, Option, type ParseOptionsResult } from "commander";
import { flagOf } from "./usage.js";

const KINDS: Readonly<Record<Operation["kind"], readonly [group: string, operands: string]>> = {
  pack: ["Archives:", "<paths...>"],
  add: ["Archives:", "<zip> [paths...]"],
  extract: ["Archives:", "[archive] [entries...]"],
  list: ["Archives:", "[archive]"],
  cat: ["Archives:", "<archive> <name>"],
  test: ["Archives:", "[files...]"],
  codec: ["Compression:", "[files...]"],
  convert: ["Conversions:", "[file]"],
  get: ["Values:", "<file> <path>"],
  set: ["Values:", "<file> <path> <value>"],
  delete: ["Values:", "<file> <path>"],
};

function parseCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Use a whole number.");
  return Number(text);
}

function parseLevel(text: string): number | string {
  if (!/^(?:\d\d?|fastest|default|best)$/.test(text))
    throw new InvalidArgumentError(`Use ${OPTIONS.level.description}.`);
  return text.length <= 2 ? Number(text) : text;
}

/** In tar, each `-C` holds for the paths after it. To take only the last would pack other files than those meant. */
function parseOnce(text: string, earlier: string | undefined): string {
  if (earlier !== undefined)
    throw new InvalidArgumentError("It can be given only once, and holds for all paths.");
  return text;
}

function optionFor(name: OptionName): Option {
  const { type, short, description, isList } = OPTIONS[name];
  const value =
    type === "flag" ? "" : ` <${typeof type !== "string" ? "choice" : type === "count" ? "n" : type}>`;
  const more = isList ? "; may be repeated" : type === "level" ? "; -6 is short for -l 6" : "";
  const option = new Option(`${short ? `-${short}, ` : ""}${flagOf(name)}${value}`, description + more);
  if (typeof type !== "string") return option.choices(type);
  if (isList) return option.argParser((text, earlier: string[] = []) => [...earlier, text]);
  if (name === "directory") return option.argParser(parseOnce);
  if (type === "level") return option.argParser(parseLevel);
  return type === "count" ? option.argParser(parseCount) : option;
}

/** The flags that only the command has, most of them for the habits of gzip, tar and zip. */
function habitsOf({ kind, name }: Operation): Option[] {
  if (kind === "list") return [new Option("--json", "print the listing as JSON")];
  if (kind === "pack") return [new Option("-r, --recursive", "folders are always packed whole").hideHelp()];
  if (kind === "codec")
    return [
      new Option("-c, --stdout", "write to stdout").conflicts("output"),
      new Option("-d, --decompress", "decompress"),
      new Option("-k, --keep", "keep the input, as is always done"),
    ];
  if (kind !== "extract") return [];
  const strip = new Option("--strip-components <n>", "the same as --strip")
    .argParser(parseCount)
    .conflicts("strip");
  const folder = new Option("-d, --destination <path>", "the same as --output").conflicts("output");
  return name === "zip-extract" ? [strip, folder] : [strip];
}

export class OperationCommand extends Command {
  constructor(operation: Operation, program: Command) {
    const { name, alias, kind, summary, example, options, reverse } = operation;
    super(name);
    const [group, operands] = KINDS[kind];
    this.copyInheritedSettings(program)
      .aliases(alias ? [alias] : [])
      .arguments(operands)
      .description(summary)
      .helpGroup(group)
      .showHelpAfterError(`Run "sundry ${name} --help" for its options and an example.`)
      .addHelpText("after", `\nExample:\n  sundry ${name} ${example}`)
      .action(async () => {
        const { runCommand } = await import("./run-command.js");
        await runCommand(operation, this.args, { ...this.opts(), calledAs: program.args[0] });
      });
    const all = new Set([...options, ...(reverse?.options ?? [])]);
    for (const option of [...Array.from(all, optionFor), ...habitsOf(operation)]) this.addOption(option);
  }

  /** Spells out the level in `-9`, `-9kc` and `-19`, which would otherwise be two flags. */
  override parseOptions(args: string[]): ParseOptionsResult {
    if (!this.options.some(({ long }) => long === "--level")) return super.parseOptions(args);
    const switches = this.options
      .map((option) => (option.isBoolean() ? (option.short?.[1] ?? "") : ""))
      .join("");
    const withLevel = new RegExp(`^-([${switches}]*)(\\d+)(\\w*)$`);
    const takesValue = (arg?: string) =>
      arg !== undefined &&
      this.options.some(({ required, short, long }) => required && (arg === short || arg === long));
    const end = args.includes("--") ? args.indexOf("--") : args.length;
    return super.parseOptions(
      args.flatMap((arg, at) => {
        const [, before, level, after] = (at < end && !takesValue(args[at - 1]) && withLevel.exec(arg)) || [];
        return level ? [`--level=${level}`, ...(before || after ? [`-${before}${after}`] : [])] : arg;
      }),
    );
  }
}
