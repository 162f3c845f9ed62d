import { isSundryError } from "@sundry/core";
import type { Operation, Request } from "@sundry/operations/internal";
import { ClosedPipe, printLine } from "./print.js";
import { printListing } from "./print-listing.js";
import { TerminalHost } from "./terminal-host.js";
import { BAD_INPUT, BAD_USAGE, withFlags } from "./usage.js";

type Flags = Request & { readonly json?: boolean };

const STDOUT_NAMES = ["-", "/dev/stdout", "/dev/fd/1"];

function requestOf({ kind }: Operation, operands: readonly string[], { output, ...flags }: Flags): Request {
  const [first, ...rest] = operands;
  return {
    ...flags,
    ...(STDOUT_NAMES.includes(output ?? "") ? { isPiped: true } : output !== undefined && { output }),
    input: kind === "pack" || first === "-" ? undefined : first,
    paths: kind === "pack" ? operands : rest,
  };
}

/** Runs an operation, and ends the process with its status. */
export async function runCommand(
  operation: Operation,
  operands: readonly string[],
  flags: Flags,
): Promise<void> {
  const host = new TerminalHost(operation);
  try {
    const outcome = await operation.run(requestOf(operation, operands, flags), host);
    await host.finish(outcome);
    if (operation.kind === "list") await printListing(outcome.archive!, flags.json ?? false);
  } catch (error) {
    await host.finish();
    if (host.interruption || error instanceof ClosedPipe) return;
    await printLine(
      `error: ${withFlags(error instanceof Error ? error.message : String(error), operation.options)}`,
    );
    process.exitCode = isSundryError(error, "INVALID_OPTION") ? BAD_USAGE : BAD_INPUT;
  } finally {
    // Ending by the signal tells a shell's loop to stop too. A read of stdin that still waits would hold the process.
    if (host.interruption) process.kill(process.pid, host.interruption);
    else process.exit();
  }
}
