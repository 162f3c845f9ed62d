import { writeSync } from "node:fs";
import { shared } from "../thread/shared.js";
import { blockOutput, writeAtOnce } from "./block-output.js";
import { chosenStream } from "./chosen-stream.js";
import { consoleStream } from "./console-stream.node.js";
import type { ConsoleSettings } from "./types.js";
import { wrapMethod } from "./wrap-method.js";

/** The program prints to stdout too, and its writes must neither pass a record nor mix with one. */
function orderOwnWrites(isShared: boolean): () => void {
  const records = consoleStream("stdout");
  blockOutput();
  // A process that opens the same pipe makes it non-blocking for all, and Node would then write a rest out of turn.
  if (isShared && !process.stdout.isTTY) writeAtOnce(process.stdout, writeSync);
  return wrapMethod(process.stdout, "write", (write) => {
    records.flush();
    return records.inTurn(write);
  });
}

/** Sends records to the stream that the settings name. It also follows any change to the variables for colour. */
export function setUpConsole({ stream, onFailure, sharedThrough }: ConsoleSettings): void {
  const ordering = shared("stdout-order", (): { stop?: (() => void) | undefined } => ({}));
  ordering.stop?.();
  ordering.stop = stream === "stdout" ? orderOwnWrites(Boolean(sharedThrough)) : undefined;
  const chosen = chosenStream();
  chosen.name = stream;
  consoleStream("stderr").setUp(onFailure, stream === "stderr" ? sharedThrough : undefined);
  if (stream === "stderr") return;
  consoleStream("stdout").setUp((action, cause) => {
    // The report cannot go to the stream that has failed.
    chosen.name = "stderr";
    onFailure(action, cause);
    chosen.name = stream;
  }, sharedThrough);
}
