// What the server asks of its client, and tells it, beside a call's result.
import { realpathSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { inputResponse, type ServerContext } from "@modelcontextprotocol/server";
import { SundryError } from "@sundry/core";
import type { Host } from "@sundry/operations/internal";
import type { Roots } from "./confine.js";

const PROGRESS_MS = 250;

/** The roots that the client has answered with, or `undefined` when it is yet to be asked. */
export function answeredRoots({ mcpReq }: ServerContext, fallback: string): Roots | undefined {
  const answer = inputResponse(mcpReq.inputResponses, "roots");
  if (answer.kind !== "roots") return undefined;
  if (answer.roots.length === 0) return [fallback];
  const [first, ...rest] = answer.roots.flatMap(({ uri }) => {
    try {
      return realpathSync(fileURLToPath(uri));
    } catch {
      return [];
    }
  });
  if (first === undefined)
    throw new SundryError("IO", "None of the client's roots exists on this machine.", {
      reason: "io-failed",
    });
  return [first, ...rest];
}

/** Reports by the clock, since xz reads nothing for many seconds at a time, and a client gives up on silence. */
export async function withProgress<Result>(
  { mcpReq }: ServerContext,
  work: (onProgress: Host["onProgress"]) => Promise<Result>,
): Promise<Result> {
  const progressToken = mcpReq._meta?.progressToken;
  if (progressToken === undefined) return work(() => {});
  let latest: Parameters<Host["onProgress"]>[0] | undefined;
  let progress = 0;
  const timer = setInterval(() => {
    // The protocol wants it to rise each time.
    progress = Math.max(progress + 1, latest?.bytesRead ?? 0);
    const params = {
      progressToken,
      progress,
      ...(latest?.totalBytes && { total: Math.max(progress, latest.totalBytes) }),
    };
    mcpReq.notify({ method: "notifications/progress", params }).catch(() => clearInterval(timer));
  }, PROGRESS_MS);
  return work((reached) => {
    latest = reached;
  }).finally(() => clearInterval(timer));
}
