// Seeded YAML documents with anchors, aliases and merge keys. Each comes with a model: the graph of nodes that its text
// is printed from. The model says what the document means before and after a change, with no parser and no editor.
import { chooser, withRandomLineEnds } from "./random-documents.js";

/** Each spelling with its value. */
const SCALARS = [
  ["plain", "plain"],
  ["two words", "two words"],
  ["'single'", "single"],
  ["'it''s'", "it's"],
  ['"double"', "double"],
  ['"a: \\u00e9, ]"', "a: é, ]"],
  ["!!str 12", "12"],
  ["42", 42],
  ["0x1F", 31],
  ["1.50", 1.5],
  ["true", true],
  ["~", null],
];

/** The header and lines of each block scalar, with its value. */
const BLOCKS = [
  [["|", "l1", "l2"], "l1\nl2\n"],
  [["|-", "l1", "  l2"], "l1\n  l2"],
  [[">", "one", "two"], "one two\n"],
];

/**
 * A node is a `scalar` with a `value`, an `alias` with a `target`, or a `list` or `map` with `children` by index or key.
 * The `merges` of a map are the maps that its `<<` names.
 */
function randomModel({ pick, oneOf, some, name }) {
  /** By name, the finished nodes that an alias can reach. */
  const anchors = new Map();
  const reachable = (kind) => [...anchors.values()].filter((node) => !kind || node.kind === kind);

  function content(kind, depth, isInFlow) {
    if (kind === "scalar") {
      const [spelling, value] = oneOf(...SCALARS, ...(isInFlow ? [] : BLOCKS));
      return { lines: [spelling].flat(), value };
    }
    const isFlow = isInFlow || pick(depth === 0 ? 12 : 3) === 0;
    const [least, most] = depth === 0 ? [3, 6] : [isFlow ? 0 : 1, 3];
    if (kind === "list") return { isFlow, children: some(least, most, () => node(depth + 1, isFlow)) };
    const merges = [...new Set(some(0, 2, () => oneOf(...reachable("map"))))].filter(Boolean);
    // Maps share these few keys, so that own keys and merged keys override each other.
    const keys = new Set(some(least, most, () => (depth === 0 ? name("top") : oneOf(..."abcde"))));
    return {
      isFlow,
      merges,
      children: Object.fromEntries([...keys].map((key) => [key, node(depth + 1, isFlow)])),
    };
  }

  function node(depth, isInFlow) {
    if (anchors.size > 0 && pick(4) === 0) return { kind: "alias", target: oneOf(...reachable()) };
    const kinds = depth === 0 ? ["map", "map", "list"] : ["scalar", "map", "map", "list", "scalar"];
    const kind = depth > 2 ? "scalar" : oneOf(...kinds);
    // An anchor may take the name of an earlier one, which no later alias can then reach.
    const anchor =
      depth > 0 && pick(2) === 0 ? (pick(6) === 0 && oneOf(...anchors.keys())) || name("n") : undefined;
    anchors.delete(anchor);
    const made = { kind, anchor, ...content(kind, depth, isInFlow) };
    if (anchor) anchors.set(anchor, made);
    return made;
  }

  return node(0, false);
}

function print(root, { oneOf, name }) {
  const step = oneOf("  ", "  ", "    ");
  const listStep = oneOf(step, "");
  const comment = () => oneOf("", "", ` # ${name("note")}`);
  const above = (indent) => oneOf("", "", "", "\n", `${indent}# ${name("note")}\n`);
  const keyText = (key) => oneOf(key, key, key, `"${key}"`, `'${key}'`);
  const anchorText = ({ anchor }) => (anchor ? `&${anchor} ` : "");

  function mergeEntries({ merges = [] }) {
    const aliases = merges.map(({ anchor }) => `*${anchor}`);
    return aliases.length === 0
      ? []
      : [`<<: ${aliases.length === 1 ? aliases[0] : `[${aliases.join(", ")}]`}`];
  }

  function flow(node, indent) {
    if (node.kind === "alias") return `*${node.target.anchor}`;
    if (node.kind === "scalar") return anchorText(node) + node.lines[0];
    const items = Object.entries(node.children).map(
      ([key, child]) => (node.kind === "map" ? `${keyText(key)}: ` : "") + flow(child, indent + step),
    );
    const all = [...mergeEntries(node), ...items];
    const inside = oneOf(false, false, all.length > 0)
      ? `\n${all.map((item) => `${indent}${step}${item},${comment()}\n`).join("")}${indent}`
      : all.join(", ");
    return anchorText(node) + (node.kind === "map" ? `{${inside}}` : `[${inside}]`);
  }

  /** What follows a dash or a key's colon that stands at `indent`, to the end of the node's last line. */
  function after(node, indent, isUnderDash) {
    if (!node.children || node.isFlow) {
      const lines = node.lines?.slice(1).map((line) => `${indent}${step}${line}\n`) ?? [];
      return ` ${flow(node, indent + step)}${comment()}\n${lines.join("")}`;
    }
    if (isUnderDash && !node.anchor) return ` ${block(node, `${indent}  `, true).trimStart()}`;
    const inner = indent + (node.kind === "list" && !isUnderDash ? listStep : step);
    return `${` ${anchorText(node)}`.trimEnd()}${comment()}\n${block(node, inner)}`;
  }

  function block(node, indent, isCompact = false) {
    const items = Object.entries(node.children).map(([key, child]) =>
      node.kind === "map"
        ? `${keyText(key)}:${after(child, indent, false)}`
        : `-${after(child, indent, true)}`,
    );
    return [...mergeEntries(node).map((entry) => `${entry}${comment()}\n`), ...items]
      .map((item, index) => (isCompact && index === 0 ? "" : above(indent)) + indent + item)
      .join("");
  }

  return oneOf("", "", "---\n", "# head\n\n") + (root.isFlow ? `${flow(root, "")}\n` : block(root, ""));
}

export function randomYaml(seed) {
  const choices = chooser(seed);
  const model = randomModel(choices);
  const text = print(model, choices);
  // A block scalar's value depends on its last line end.
  return { model, text: /[|>]/.test(text) ? text : withRandomLineEnds(text, choices.pick) };
}

/** What a node means when each node in `changed` has the value that is given there. Aliases and merges follow. */
export function meaningOf(node, changed = new Map()) {
  if (changed.has(node)) return changed.get(node);
  if (node.kind === "scalar") return node.value;
  if (node.kind === "alias") return meaningOf(node.target, changed);
  if (node.kind === "list") return node.children.map((child) => meaningOf(child, changed));
  const sources = node.merges.map((source) => meaningOf(source, changed));
  // When a source is no longer a map, the merged keys stay as they were.
  const merged = sources.every((source) => source?.constructor === Object)
    ? sources
    : node.merges.map((source) => meaningOf(source));
  const own = Object.entries(node.children).map(([key, child]) => [key, meaningOf(child, changed)]);
  return Object.assign({}, ...merged.toReversed(), Object.fromEntries(own));
}

/** Every node that is written in the text, with its key path. */
export function writtenNodes(node, path = []) {
  const children = Object.entries(node.children ?? {});
  return [{ node, path }, ...children.flatMap(([key, child]) => writtenNodes(child, [...path, key]))];
}
