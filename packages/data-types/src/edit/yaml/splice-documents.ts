import type { Edited } from "../contract/editor.js";
import type { OldIndexes } from "../match/history.js";
import { FILE_HEADER } from "../text/surroundings.js";
import { treeOf } from "./yaml-printer.js";
import { type YamlEdit, YamlSplicer } from "./yaml-splicer.js";
import type { YamlDocument } from "./yaml-tree.js";

/** The comments and blank lines at the top of a document, below its `---`. */
const openingOf = (text: string, { root }: YamlDocument) =>
  /^(?:\n[ \t]*(?:#[^\n]*)?(?=\n))*/.exec(text.slice(root.start, root.content.start + 1))![0];

/** The part of the first document's opening comments that is about the whole file, and so stays at its top. */
function fileHeaderOf(text: string, [first, ...others]: readonly YamlDocument[], isRemoved: boolean): string {
  const opening = openingOf(text, first!);
  const upToBlankLine = /^[\s\S]*?#[\s\S]*?\n[ \t]*(?=\n|$)/.exec(opening)?.[0];
  if (upToBlankLine) return upToBlankLine;
  const isOnlyOpening = isRemoved && others.every((other) => !openingOf(text, other).includes("#"));
  return FILE_HEADER.test(opening) || isOnlyOpening ? opening : "";
}

const ENDS_WITH_END_MARKER = /\n\.\.\.(?=\s|$)(?:\s|#[^\n]*(?![^\n]))*$/;

/** Writes a stream whose documents have the values `after`. `origins` says which old document each one continues. */
export function spliceDocuments(
  edit: YamlEdit,
  documents: readonly YamlDocument[],
  origins: OldIndexes,
  after: readonly unknown[],
): Edited<unknown[]> {
  const { text, printer } = edit;
  const [first] = documents;
  const header = first && origins[0] !== 0 ? fileHeaderOf(text, documents, !origins.includes(0)) : "";
  let result = text.slice(0, first?.start ?? text.length - 1) + header;
  const values = origins.map((origin, index) => {
    const document = origin === undefined ? undefined : documents[origin]!;
    if (index > 0 && document?.hasDirectives && !ENDS_WITH_END_MARKER.test(result)) result += "\n...";
    const followsAsBefore =
      origin === 0 ? index === 0 : index > 0 && origins[index - 1] === Number(origin) - 1;
    if (!document?.hasMarker && !followsAsBefore && (index > 0 || first?.hasMarker)) result += "\n---";
    const splicer = new YamlSplicer(edit);
    if (!document) {
      result += `\n${printer.after("", treeOf(splicer.withMoved(after[index], false)), -1)}`;
      return after[index];
    }
    const { start, end, root } = document;
    const edited = splicer.update(root, after[index], { lead: "", column: -1, isInFlow: false });
    const body =
      origin === 0 && edited.text.startsWith(header) ? edited.text.slice(header.length) : edited.text;
    result += text.slice(start, root.start) + body + text.slice(root.end, end);
    return edited.value;
  });
  return { text: `${result}\n`, value: values };
}
