import { McpServer } from "@modelcontextprotocol/server";
import { isSundryError } from "@sundry/core";
import { OPERATIONS } from "@sundry/operations/internal";
import { callTool } from "./call-tool.js";
import { inputSchema, outputSchema } from "./schemas.js";

/** A server with a tool for each operation. `root` is a real, absolute path. */
export function createServer(root: string, version: string): McpServer {
  const server = new McpServer(
    { name: "sundry", version },
    { instructions: `Paths are relative to ${root}, and cannot leave it.` },
  );
  let lastAddition: Promise<unknown> = Promise.resolve();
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
        const call = () => callTool(operation, args, root, context.mcpReq.signal);
        // Clients send calls side by side, and each addition has to see the one before it.
        const result = kind === "add" ? lastAddition.then(call, call) : call();
        if (kind === "add") lastAddition = result;
        const structuredContent = await result;
        return { structuredContent, content: [{ type: "text", text: JSON.stringify(structuredContent) }] };
      } catch (error) {
        if (!isSundryError(error)) throw error;
        const message =
          kind === "convert"
            ? error.message.replace(/Pass force .*$/, "Pass another output.")
            : error.message;
        return { isError: true, content: [{ type: "text", text: `${error.code}: ${message}` }] };
      }
    });
  }
  return server;
}
