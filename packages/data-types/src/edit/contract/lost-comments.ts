// Finds the comments that an edit has lost, other than with the items that it removed. Which comments belong to an item is
// the splicer's knowledge, so the splicer is asked: it removes only those items, and what is missing then is excused.
import { isSundryError } from "@sundry/core";
import { setOwn } from "@sundry/core/internal";
import { layoutOf, withLayout } from "../../value/layout.js";
import { YamlTagged } from "../../value/yaml-tagged.js";
import { type Fields, isCollection } from "../match/compare.js";
import type { Differences, Entry } from "../match/find-moves.js";
import { History } from "../match/history.js";
import type { EditOptions } from "./options.js";
import { type OpenFile, writeEdit } from "./write-edit.js";

/** A comment over several lines may be indented anew. */
const wordsOf = (comment: string) => comment.trim().replace(/\s+/g, " ");

/** The comments of `all` that `others` lacks, counting repeats. */
function minus(all: readonly string[], others: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const words of others.map(wordsOf)) counts.set(words, (counts.get(words) ?? 0) + 1);
  return all.filter((comment) => {
    const count = counts.get(wordsOf(comment)) ?? 0;
    counts.set(wordsOf(comment), count - 1);
    return count <= 0;
  });
}

/** The file's text with some entries removed, and nothing else changed. */
function textWithout<Options extends EditOptions>(
  file: OpenFile<Options>,
  entries: readonly Entry[],
): string {
  if (entries.length === 0) return file.source;
  const removed = new Map<unknown, Set<string>>();
  for (const { holder, key } of entries)
    removed.set(holder, (removed.get(holder) ?? new Set<string>()).add(key));
  const history = new History();
  function copy(old: unknown): unknown {
    if (old instanceof YamlTagged) return history.setOrigin(new YamlTagged(old.tag, copy(old.value)), old);
    if (!isCollection(old)) return old;
    const kept = Object.entries(old).filter(([key]) => !removed.get(old)?.has(key));
    const result: Fields | unknown[] = Array.isArray(old) ? [] : {};
    for (const [index, [key, item]] of kept.entries())
      setOwn(result as Fields, Array.isArray(old) ? String(index) : key, copy(item));
    const oldIndexes = Array.isArray(old) ? kept.map(([key]) => Number(key)) : undefined;
    return history.setOrigin(withLayout(result, layoutOf(old)), old, oldIndexes);
  }
  try {
    return writeEdit(file, copy(file.before), history).text;
  } catch (error) {
    if (isSundryError(error)) return file.source;
    throw error;
  }
}

export function findLostComments<Options extends EditOptions>(
  file: OpenFile<Options>,
  result: string,
  { gone, moves }: Differences,
): string[] {
  const commentsIn = (text: string) =>
    file.editor.commentsIn(text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n"));
  const old = commentsIn(file.source);
  const missing = old.length > 0 ? minus(old, commentsIn(result)) : [];
  if (missing.length === 0) return [];
  const moved = [...moves.values()];
  const ofRemoved = minus(
    commentsIn(textWithout(file, moved)),
    commentsIn(textWithout(file, [...moved, ...gone])),
  );
  return minus(missing, ofRemoved);
}
