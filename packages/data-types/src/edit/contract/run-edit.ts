import { isSundryError, SundryError } from "@sundry/core";
import { withMaxDepth } from "../../value/depth.js";
import { expectArgument } from "../../value/expect-argument.js";
import { applyChange, type Change } from "./apply-change.js";
import { isSame } from "./compare.js";
import { withLineEndsOf } from "./line-ends.js";
import type { EditOptions } from "./options.js";
import { type Leaves, toPlainData } from "./plain-data.js";

/** New text, and the value that it has to decode to. */
export interface Edited<Value = unknown> {
  readonly text: string;
  readonly value: Value;
}

export interface Editor<Options> extends Leaves {
  decode(text: string, options: Options | undefined): unknown;
  /**
   * Ways to write `after` in place of `before`, the best first. `text` starts and ends with a line end, and all are LF.
   */
  rewrite(text: string, before: unknown, after: unknown, options: Options | undefined): Iterable<Edited>;
}

/** The steps that all formats share: decode, change, splice, and check the result by decoding it. `options` are checked. */
export function runEdit<Value, Options extends EditOptions>(
  editor: Editor<Options>,
  source: string,
  change: Change<Value>,
  options: Options,
): string {
  expectArgument(typeof source === "string", "the text to edit, as a string");
  expectArgument(typeof change === "function", "a function that changes the value");
  // The first decoding gives the warnings.
  const quiet = { ...options, onWarning: undefined, onDiagnostic() {} };
  const before = editor.decode(source, options);
  const changed = applyChange(change, editor.decode(source, quiet), before, options);

  return withMaxDepth(options, (maxDepth) => {
    const after = toPlainData(changed, before, editor, maxDepth + 1);
    if (isSame(before, after)) return source;
    const mark = source.startsWith("\ufeff") ? "\ufeff" : "";
    const text = source.slice(mark.length).replace(/\r\n?/g, "\n");
    const lacksEnd = text !== "" && !text.endsWith("\n");
    let cause: unknown;
    for (const edited of editor.rewrite(`\n${text}${lacksEnd ? "\n" : ""}`, before, after, quiet)) {
      const whole = edited.text.replace(/^\n/, "");
      // The last line end stays away unless the value needs it.
      for (const candidate of lacksEnd ? [whole.replace(/\n$/, ""), whole] : [whole]) {
        const result = mark + withLineEndsOf(source.slice(mark.length), candidate);
        try {
          if (isSame(editor.decode(result, quiet), edited.value)) return result;
        } catch (error) {
          if (!isSundryError(error) || error.code === "LIMIT_EXCEEDED") throw error;
          cause = error;
        }
      }
    }
    throw new SundryError(
      "UNSUPPORTED",
      `Cannot edit the ${editor.format}: the new text would not read back as the new value. Change less at once, or encode the whole value.`,
      { reason: "cannot-edit", cause },
    );
  });
}
