import { holdStream, isMap, tagOf } from "@sundry/core/internal";
import type { ArchiveFiles } from "./types.js";

/** The caller's pairs, when all of them exist already and no code has to run to give the next. */
export function pairsOf(files: ArchiveFiles): unknown[] | undefined {
  if (Array.isArray(files) || isMap(files)) return [...files];
  if (tagOf(files) !== "Object" || Symbol.iterator in files || Symbol.asyncIterator in files)
    return undefined;
  return Object.entries(files);
}

/** The data in a pair that has not been checked yet. */
export function dataOf(pair: unknown): unknown {
  const content = Object(pair)[1];
  return content?.data ?? content;
}

/**
 * `holdStream` for each of the caller's files, which wait for their turn, and for the archive that they join. Gives a
 * function that closes those that were not read.
 */
export function holdFiles(files: ArchiveFiles, archive?: unknown): () => void {
  const releases = [archive, files, ...(pairsOf(files)?.map(dataOf) ?? [])].map(holdStream);
  return () => {
    for (const release of releases) release();
  };
}

/** Holds the caller's files for as long as `work` runs. */
export async function withFiles<Result>(files: ArchiveFiles, work: () => Promise<Result>): Promise<Result> {
  const release = holdFiles(files);
  try {
    return await work();
  } finally {
    release();
  }
}
