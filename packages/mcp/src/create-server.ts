import { createRequire } from "node:module";
import { McpServer } from "@modelcontextprotocol/server";
import { isSundryError } from "@sundry/core";
import { OPERATIONS } from "@sundry/operations/internal";
import { callTool } from "./call-tool.js";
import { inputSchema, outputSchema } from "./schemas.js";

/** A server with a tool for each operation. `root` is a real, absolute path. */
export function createServer(root: string): McpServer {
  const { version } = createRequire(import.meta.url)("../package.json") as { version: string };
  const server = new McpServer(
    { name: "sundry", version },
    { instructions: `Paths are relative to ${root}, and cannot leave it.` },
  );
  for (const operation of OPERATIONS) {
    const { name, kind, summary } = operation;
    const definition = {
      description: `${summary}.${kind === "convert" ? " A large result is written to a file, whose path is returned." : ""}`,
      inputSchema: inputSchema(operation),
      outputSchema: outputSchema(operation),
      annotations: {
        readOnlyHint: kind === "list",
        destructiveHint: kind !== "list" && kind !== "convert",
        openWorldHint: false,
      },
    };
    server.registerTool(name.replaceAll("-", "_"), definition, async (args, context) => {
      try {
        const structuredContent = await callTool(operation, args, root, context.mcpReq.signal);
        return { structuredContent, content: [{ type: "text", text: JSON.stringify(structuredContent) }] };
      } catch (error) {
        if (!isSundryError(error)) throw error;
        return { isError: true, content: [{ type: "text", text: `${error.code}: ${error.message}` }] };
      }
    });
  }
  return server;
}
