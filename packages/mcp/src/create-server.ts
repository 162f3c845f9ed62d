import { inputRequired, McpServer } from "@modelcontextprotocol/server";
import { isSundryError } from "@sundry/core";
import { advise, OPERATIONS } from "@sundry/operations/internal";
import { callTool } from "./call-tool.js";
import { answeredRoots, withProgress } from "./client.js";
import type { Roots } from "./confine.js";
import { describeTool } from "./describe-tool.js";
import type { RunningCalls } from "./running-calls.js";
import { vocabularyOf } from "./schemas.js";

interface Settings {
  /** A real, absolute path. */
  readonly root: string;
  /** Whether the roots of a client that has them take its place. */
  readonly followsClient: boolean;
  readonly version: string;
  readonly running: RunningCalls;
}

/** A server with a tool for each operation. */
export function createServer({ root, followsClient, version, running }: Settings): McpServer {
  const place = followsClient ? `the client's first root, or else ${root}` : root;
  const server = new McpServer(
    { name: "sundry", version },
    { instructions: `Paths are relative to ${place}, and cannot leave the root folders.` },
  );
  let lastAddition: Promise<unknown> = Promise.resolve();
  for (const operation of OPERATIONS) {
    const { name, kind } = operation;
    server.registerTool(name.replaceAll("-", "_"), describeTool(operation), async (args, context) => {
      try {
        const hasRoots = followsClient && server.server.getClientCapabilities()?.roots;
        const roots: Roots | undefined = hasRoots ? answeredRoots(context, root) : [root];
        if (!roots) return inputRequired({ inputRequests: { roots: inputRequired.listRoots() } });
        const structuredContent = await withProgress(context, (onProgress) =>
          running.run(context.mcpReq.signal, (signal) => {
            const call = () => callTool(operation, args, roots, { signal, onProgress });
            // Clients send calls side by side, and each addition has to see the one before it.
            const result = kind === "add" ? lastAddition.then(call, call) : call();
            if (kind === "add") lastAddition = result;
            return result;
          }),
        );
        return { structuredContent, content: [{ type: "text", text: JSON.stringify(structuredContent) }] };
      } catch (error) {
        if (!isSundryError(error)) throw error;
        const message = advise(error, vocabularyOf(operation));
        return { isError: true, content: [{ type: "text", text: `${error.code}: ${message}` }] };
      }
    });
  }
  return server;
}
