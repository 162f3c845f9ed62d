import { invalidOption, warnOfMistake } from "@sundry/core/internal";
import { withMaxDepth } from "../../value/depth.js";
import { expectArgument } from "../../value/expect-argument.js";
import { isSameInOrder } from "../match/compare.js";
import { History } from "../match/history.js";
import { applyChange, type Change } from "./apply-change.js";
import { warnOfComments, warnOfOrder, warnOfSpellings } from "./edit-warnings.js";
import type { Editor } from "./editor.js";
import { findLostComments } from "./lost-comments.js";
import type { EditOptions } from "./options.js";
import { toPlainData } from "./plain-data.js";
import { writeEdit } from "./write-edit.js";

/** The steps that all formats share: decode, change, splice, and check the result. `options` are checked. */
export function runEdit<Value, Options extends EditOptions>(
  editor: Editor<Options>,
  source: string,
  change: Change<Value>,
  options: Options,
): string {
  expectArgument(typeof source === "string", "the text to edit, as a string");
  expectArgument(typeof change === "function", "a function that changes the value");
  const { reorder = false } = options;
  if (typeof reorder !== "boolean") throw invalidOption("reorder", reorder, "true or false");
  // The first decoding gives the warnings.
  const before = editor.decode(source, options);
  const quiet = { ...options, onWarning: undefined, onDiagnostic() {} };
  const file = { editor, source, before, options: quiet };
  const draft = editor.decode(source, quiet);
  const history = new History();
  const changed = history.record(draft, before, () => applyChange(change, draft, before, options));

  return withMaxDepth(options, (maxDepth) => {
    const after = toPlainData(changed, before, editor, history, maxDepth + 1);
    if (isSameInOrder(before, after)) return source;
    const { text, value, plan, warnings = [] } = writeEdit(file, after, history);
    const { reorderedAt } = plan.differences;
    if (reorderedAt && !reorder) warnOfOrder(reorderedAt, options);
    for (const warning of warnings) warnOfMistake(options, warning);
    warnOfComments(source, findLostComments(file, text, plan.differences), options);
    warnOfSpellings(before, value, options);
    return text;
  });
}
