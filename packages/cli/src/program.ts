import { createRequire } from "node:module";
import { OPERATIONS } from "@sundry/operations/internal";
import { Argument, Command } from "commander";
import { OperationCommand } from "./operation-command.js";
import { BAD_USAGE } from "./usage.js";

function withOperations(program: Command): Command {
  for (const operation of OPERATIONS) program.addCommand(new OperationCommand(operation, program));
  return program;
}

async function completions() {
  const { default: tab } = await import("@bomb.sh/tab/commander");
  const root = tab(withOperations(new Command("sundry")));
  // The library would tell the shell to offer no files.
  return Object.defineProperty(root, "directive", { get: () => 0, set() {} });
}

/** It loads no library, so that help and usage errors are quick. */
export function createProgram(): Command {
  const { version } = createRequire(import.meta.url)("../package.json") as { version: string };
  const program = new Command("sundry")
    .description("Archives, compression and conversions. A file of - or none is stdin, and -o - is stdout.")
    .version(version)
    .helpCommand("help [command]", "Show a command's options")
    .configureHelp({ subcommandTerm: (command) => [command.name(), ...command.aliases()].join(" | ") })
    .showHelpAfterError('Run "sundry --help" for the commands.')
    .addHelpText(
      "after",
      '\nExamples:\n  sundry zip-create dist -o site.zip\n  sundry csv-to-json data.csv\n\nRun "sundry <command> --help" for its options.',
    )
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : BAD_USAGE));
  withOperations(program)
    .command("completion")
    .description("Print the script that completes commands and flags in a shell")
    .addArgument(new Argument("<shell>").choices(["bash", "zsh", "fish"]))
    .addHelpText("after", "\nExample:\n  source <(sundry completion bash)")
    .action(async (shell: string) => {
      (await completions()).setup("sundry", "sundry", shell);
      if (shell === "bash") console.log("compopt -o default sundry");
    });
  // That script calls this.
  program
    .command("complete [words...]", { hidden: true })
    .action(async (words: string[]) => (await completions()).parse(words));
  return program;
}
