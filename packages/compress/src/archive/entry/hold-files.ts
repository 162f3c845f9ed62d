import { holdStream } from "@sundry/core/internal";
import type { ArchiveFiles } from "./types.js";

const isRecord = (value: object) =>
  !(Symbol.iterator in value || Symbol.asyncIterator in value) &&
  Object.prototype.toString.call(value) === "[object Object]";

/** The caller's pairs, when all of them exist already and no code has to run to give the next. */
export function pairsOf(files: ArchiveFiles): unknown[] | undefined {
  if (Array.isArray(files) || files instanceof Map) return [...files];
  return Object(files) === files && isRecord(files) ? Object.entries(files) : undefined;
}

/** `holdStream` for each of the caller's files, which wait for their turn, and for the archive that they join. */
export function holdFiles(files: ArchiveFiles, archive?: unknown): () => void {
  const contents = pairsOf(files)?.map((pair) => Object(pair)[1]) ?? [];
  const releases = [archive, files, ...contents.map((content) => content?.data ?? content)].map(holdStream);
  return () => {
    for (const release of releases) release();
  };
}
