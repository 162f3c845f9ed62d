#!/usr/bin/env node
import { realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { parseArgs } from "node:util";
import { StdioServerTransport, serveStdio } from "@modelcontextprotocol/server/stdio";
import { quote } from "@sundry/core/internal";
import { createServer } from "./create-server.js";
import { RunningCalls } from "./running-calls.js";

const USAGE = `Usage: sundry-mcp [--root DIR]

An MCP server on stdio for archives, compression and conversions.
It reads and writes only within DIR. Without it, that is the client's roots, or the working directory.`;

/** The SDK closes the connection on a longer message. */
const MAX_REQUEST_BYTES = 67_108_864;

function serve(given: string | undefined, version: string): void {
  const folder = given ?? ".";
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`${quote(folder)} is not a folder.`);
  const settings = {
    root: realpathSync(folder),
    followsClient: given === undefined,
    version,
    running: new RunningCalls(),
  };
  serveStdio(() => createServer(settings), {
    transport: new StdioServerTransport(process.stdin, process.stdout, { maxBufferSize: MAX_REQUEST_BYTES }),
    onerror: ({ message }) => console.error(`error: ${quote(message)}`),
  });
}

try {
  const { version } = createRequire(import.meta.url)("../package.json") as { version: string };
  const { values } = parseArgs({
    options: {
      root: { type: "string" },
      help: { type: "boolean", short: "h" },
      version: { type: "boolean", short: "V" },
    },
  });
  if (values.help || values.version) console.log(values.help ? USAGE : version);
  else serve(values.root, version);
} catch (error) {
  console.error(`error: ${(error as Error).message}\n\n${USAGE}`);
  process.exitCode = 2;
}
