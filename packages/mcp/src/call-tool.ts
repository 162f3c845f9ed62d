import { randomUUID } from "node:crypto";
import { join, parse, relative, sep } from "node:path";
import { decodeText, SundryError } from "@sundry/core";
import { isInside } from "@sundry/core/internal/node";
import type { Host, Operation, Outcome, Request } from "@sundry/operations/internal";
import { writeFile } from "@sundry/operations/internal/files";
import { confine, type Roots } from "./confine.js";
import { vocabularyOf } from "./schemas.js";

export type Arguments = Request & { readonly text?: string; readonly offset?: number };

/** About the most characters of a result that go into a reply. */
const MAX_REPLY = 32_000;
const RESULTS_FOLDER = "sundry-results";

/** As many entries as a reply has room for. A listing is paged and not written, so that it stays read-only. */
function pageOf({ entries }: NonNullable<Outcome["archive"]>, offset: number) {
  let [end, length] = [offset, 0];
  while (end < entries.length && length < MAX_REPLY) length += JSON.stringify(entries[end++]).length;
  return {
    entries: JSON.parse(JSON.stringify(entries.slice(offset, end))) as unknown[],
    ...(end < entries.length && { nextOffset: end }),
  };
}

const nameOf = (path: string, [first]: Roots) =>
  isInside(first, path) ? relative(first, path).replaceAll(sep, "/") || "." : path;

/** An archive's entry as the text of a reply. */
async function entryText(chunks: Parameters<Host["write"]>[0], { onWarning }: Host): Promise<string> {
  const pieces: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks as AsyncIterable<Uint8Array>) {
    length += chunk.length;
    if (length > MAX_REPLY)
      throw new SundryError("LIMIT_EXCEEDED", "The entry is too large for a reply. Extract it.", {
        reason: "too-large",
      });
    pieces.push(chunk);
  }
  return decodeText(Buffer.concat(pieces), {
    onDiagnostic: ({ message, problem }) => onWarning(problem ?? message),
  }).text;
}

/** Runs an operation within the roots, and gives its structured result. */
export async function callTool(
  operation: Operation,
  args: Arguments,
  roots: Roots,
  { signal, onProgress }: Pick<Host, "signal" | "onProgress">,
): Promise<Record<string, unknown>> {
  const { input, text, offset = 0 } = args;
  if (operation.kind === "convert" && (input === undefined) === (text === undefined))
    throw new SundryError("INVALID_OPTION", "Pass either input or text.", { reason: "conflicting-options" });
  if (args.output === "-")
    throw new SundryError(
      "INVALID_OPTION",
      'Pass output as a path. "-" would be stdout, which carries the protocol.',
      { reason: "conflicting-options" },
    );
  const warnings: string[] = [];
  let delivered: Outcome & { content?: string } = {};

  const host: Host = {
    ...vocabularyOf(operation),
    signal,
    resolve: (path) => confine(roots, path),
    read: () => text ?? "",
    async write(chunks, _kind, suffix) {
      if (operation.kind === "cat") {
        delivered = { content: await entryText(chunks, host) };
        return;
      }
      const source = (async function* () {
        yield* chunks;
      })();
      let content = "";
      for (let step = await source.next(); !step.done; step = await source.next()) {
        content += step.value;
        if (content.length <= MAX_REPLY) continue;
        if (operation.kind === "get")
          throw new SundryError("LIMIT_EXCEEDED", "The value is too large for a reply. Pass a longer path.", {
            reason: "too-large",
          });
        const all = (async function* () {
          yield content;
          yield* source;
        })();
        const name = `${parse(input ?? operation.name).name}-${randomUUID().slice(0, 8)}${suffix}`;
        delivered = await writeFile(confine(roots, join(RESULTS_FOLDER, name)), all, false, host);
        return;
      }
      delivered = { content };
    },
    onProgress,
    onWarning: (warning) => void warnings.push(warning),
  };

  // `text` is already decoded, whatever encoding its content declares.
  const outcome = await operation.run(text === undefined ? args : { ...args, encoding: "utf-8" }, host);
  const { output, archive, size, content, fileCount, changed } = { ...outcome, ...delivered };
  const { entries: _, ...totals } = archive ?? {};
  return {
    ...(content !== undefined && { content }),
    ...(output !== undefined && { output: nameOf(output, roots) }),
    ...(size !== undefined && { size }),
    ...(fileCount !== undefined && { fileCount }),
    ...(changed !== undefined && { changed }),
    ...totals,
    ...(operation.kind === "list" && pageOf(archive!, offset)),
    warnings,
  };
}
