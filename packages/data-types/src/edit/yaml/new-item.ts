import type { Node } from "../../format/yaml/print-document.js";
import { columnOf } from "../text/positions.js";
import { sharedQuoting, type YamlPrinter } from "./yaml-printer.js";
import type { YamlNode } from "./yaml-tree.js";

/** How many items a new one takes its style from. */
const NEIGHBOURS = 20;

/** A new item of `node`, in the style of those that it has. `lead` is a dash, or a key and its colon. */
export function printNewItem(
  text: string,
  printer: YamlPrinter,
  node: YamlNode,
  [lead, tree]: readonly [string, Node],
  needsLines = false,
): string {
  const neighbours = node.items.slice(-NEIGHBOURS);
  const values = neighbours.map((item) => item.node);
  const model = values.findLast(
    ({ kind, items }) =>
      items.length > 0 && "items" in tree && (kind === "sequence") === (tree.items[0]![0] === "-"),
  );
  const quoting = sharedQuoting(
    model ? model.items.slice(-NEIGHBOURS).map((item) => item.node) : values,
    lead === "-" && "text" in tree,
  );
  const keyQuoting = sharedQuoting(neighbours.map(({ key }) => key));
  const name = lead.startsWith('"') ? (JSON.parse(lead.slice(0, -1)) as string) : lead.slice(0, -1);
  const isRequoted =
    lead !== "-" && (keyQuoting || lead.startsWith('"') || (node.isFlow && /[,[\]{}]|^[:?]/.test(name)));
  const key = isRequoted ? `${printer.line(name, keyQuoting, node.isFlow)}:` : lead;
  if (node.isFlow) return (lead === "-" ? "" : `${key} `) + printer.flow(tree, quoting);
  if (model?.isFlow && !needsLines) return `${key} ${printer.flow(tree, quoting)}`;
  const { start } = node.items.at(-1)!;
  // As in `-   name: a`.
  const extra = lead === "-" ? (/^- ( *)\S/.exec(text.slice(start, start + 12))?.[1] ?? "") : "";
  return printer
    .after(key, tree, columnOf(text, start) + extra.length, quoting)
    .replace(/^-(?= )/, lead === "-" ? `-${extra}` : "-");
}
