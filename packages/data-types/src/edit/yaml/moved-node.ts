import type { WriteValue } from "../text/moved-values.js";
import { columnOf, reindent } from "../text/positions.js";
import type { YamlItem } from "./yaml-tree.js";

const spaces = (count: number) => " ".repeat(count);

/** Whether text that follows a dash on its line starts a block mapping or a block list, as in `- name: a`. */
const STARTS_BLOCK =
  /^ +(?:-\s|\?\s|(?:"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^\n]*?'|[^\s"'[{#|>&!][^\n#]*?(?:(?<! )#[^\n#]*?)*?) *:(?:\s|$))/;

/** Writes an item's value after another key or dash. `value` is its edited text, from the old colon or dash on. */
export function movedNodeWriter(text: string, item: YamlItem, value: string, step: string): WriteValue {
  const oldColumn = columnOf(text, item.start);
  return (lineStart) => {
    const dashes = /^ *(?:- +)*/.exec(lineStart)![0];
    const followsDash = dashes === lineStart && dashes.includes("-");
    const column = followsDash ? dashes.lastIndexOf("-") : dashes.length;
    const firstLineIndent = /^\n( *)[^\s#]/.exec(value)?.[1];
    // A block collection starts on the line of a dash, and on the line below a key.
    if (followsDash && firstLineIndent !== undefined)
      return reindent(value.trimStart(), firstLineIndent, spaces(lineStart.length));
    if (!item.key && !item.node.isFlow && STARTS_BLOCK.test(value)) {
      const oldIndent = spaces(oldColumn + 1 + value.search(/\S/));
      const indent = followsDash ? spaces(lineStart.length) : spaces(column) + step;
      return (followsDash ? "" : `\n${indent}`) + reindent(value.trimStart(), oldIndent, indent);
    }
    return reindent(value.replace(/^ +/, ""), spaces(oldColumn), spaces(column));
  };
}
