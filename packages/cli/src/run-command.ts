import { isSundryError } from "@sundry/core";
import { advise, type Operation, type Request } from "@sundry/operations/internal";
import { ClosedPipe, printLine } from "./print.js";
import { printListing } from "./print-listing.js";
import { type Flags, requestsOf } from "./requests.js";
import { TerminalHost } from "./terminal-host.js";
import { BAD_INPUT, BAD_USAGE, vocabularyOf } from "./usage.js";

async function fail(error: unknown, operation: Operation, prefix = ""): Promise<void> {
  const text = isSundryError(error)
    ? advise(error, vocabularyOf(operation))
    : error instanceof Error
      ? error.message
      : String(error);
  await printLine(`error: ${prefix}${text}`);
  process.exitCode = isSundryError(error, "INVALID_OPTION") ? BAD_USAGE : BAD_INPUT;
}

/** Tells whether to go on to the next file, as gzip does after a bad one. */
async function runOne(
  operation: Operation,
  request: Request,
  flags: Flags,
  prefix: string,
): Promise<boolean> {
  const host = new TerminalHost(operation, prefix);
  try {
    const outcome = await operation.run(request, host);
    await host.finish(outcome);
    if (operation.kind === "list") await printListing(outcome.archive!, flags.json ?? false);
  } catch (error) {
    await host.finish();
    if (error instanceof ClosedPipe) return false;
    if (!host.interruption) await fail(error, operation, prefix);
  }
  // Ending by the signal tells a shell's loop to stop too.
  if (host.interruption) await new Promise(() => process.kill(process.pid, host.interruption));
  return process.exitCode !== BAD_USAGE;
}

/** Runs an operation, and ends the process with its status. */
export async function runCommand(named: Operation, operands: readonly string[], flags: Flags): Promise<void> {
  const operation = (flags.decompress && named.reverse) || named;
  try {
    const requests = requestsOf(operation, operands, flags);
    for (const request of requests)
      if (!(await runOne(operation, request, flags, requests.length > 1 ? `${request.input ?? "-"}: ` : "")))
        break;
  } catch (error) {
    await fail(error, operation);
  }
  // A read of stdin that still waits would hold the process.
  process.exit();
}
