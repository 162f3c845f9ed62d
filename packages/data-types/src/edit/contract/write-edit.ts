import { isSundryError, SundryError } from "@sundry/core";
import { isSame } from "../match/compare.js";
import { EditPlan } from "../match/edit-plan.js";
import type { History } from "../match/history.js";
import { withLineEndsOf } from "../text/line-ends.js";
import type { Edited, Editor } from "./editor.js";
import type { EditOptions } from "./options.js";

/** A file, its value, and how to edit it. `options` have no listeners. */
export interface OpenFile<Options> {
  readonly editor: Editor<Options>;
  readonly source: string;
  readonly before: unknown;
  readonly options: Options;
}

/** Splices a new value into a file, and returns the first text that decodes to that value. */
export function writeEdit<Options extends EditOptions>(
  { editor, source, before, options }: OpenFile<Options>,
  after: unknown,
  history: History,
): Edited & { readonly plan: EditPlan } {
  const mark = source.startsWith("\ufeff") ? "\ufeff" : "";
  const original = source.slice(mark.length);
  const lines = original.replace(/\r\n?/g, "\n");
  const lacksLineEnd = lines !== "" && !lines.endsWith("\n");
  const text = `\n${lines}${lacksLineEnd ? "\n" : ""}`;
  const openEnd = lacksLineEnd ? editor.openEndOf?.(lines) : undefined;
  const settled = editor.settle ? editor.settle(text, before, after, history, options) : after;
  const plan = new EditPlan(before, settled, history, Boolean(options.reorder));

  if (plan.isUnchanged(before, settled)) return { text: source, value: before, plan };

  function* candidates(): Generator<Edited> {
    for (const edited of editor.rewrite({ text, hasOpenEnd: openEnd !== undefined }, plan, options)) {
      const whole = edited.text.replace(/^\n/, "");
      const unended = whole.replace(/\n$/, "");
      // A file that had no last line end gets none, unless its new last value needs one.
      if (lacksLineEnd && (editor.openEndOf?.(unended) ?? openEnd) === openEnd)
        yield { ...edited, text: unended };
      yield { ...edited, text: whole };
    }
    if (!plan.hasMoves) return;
    plan.forgetMoves();
    yield* candidates();
  }

  let cause: unknown;
  for (const candidate of candidates()) {
    const result = mark + withLineEndsOf(original, candidate.text);
    try {
      const value = editor.decode(result, options);
      if (isSame(value, candidate.value)) return { ...candidate, text: result, value, plan };
    } catch (error) {
      if (!isSundryError(error) || error.code === "LIMIT_EXCEEDED") throw error;
      cause = error;
    }
  }
  throw new SundryError(
    "UNSUPPORTED",
    `Cannot edit the ${editor.format}: the new text would not read back as the new value. Change less at once, or encode the whole value.`,
    { reason: "cannot-edit", cause },
  );
}
