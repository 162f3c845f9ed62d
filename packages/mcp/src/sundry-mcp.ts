#!/usr/bin/env node
import { realpathSync, statSync } from "node:fs";
import { parseArgs } from "node:util";
import { serveStdio } from "@modelcontextprotocol/server/stdio";
import { createServer } from "./create-server.js";

const USAGE = `Usage: sundry-mcp [--root DIR]

An MCP server on stdio for archives, compression and conversions.
It reads and writes only within DIR, by default the working directory.`;

try {
  const { values } = parseArgs({
    options: { root: { type: "string" }, help: { type: "boolean", short: "h" } },
  });
  if (values.help) console.log(USAGE);
  else {
    const root = realpathSync(values.root ?? ".");
    if (!statSync(root).isDirectory()) throw new Error(`${root} is not a folder.`);
    serveStdio(() => createServer(root));
  }
} catch (error) {
  console.error(`error: ${(error as Error).message}\n\n${USAGE}`);
  process.exitCode = 2;
}
