// Seeded JSONC, TOML and HCL documents in many styles, for the tests of the editors. Every seed makes a valid document.
import { picker } from "./random-edits.js";

/** The choices that one document is made from. `name` never returns the same name twice. */
export function chooser(seed) {
  const pick = picker(seed);
  let count = 0;
  return {
    pick,
    oneOf: (...choices) => choices[pick(choices.length)],
    some: (least, most, make) =>
      Array.from({ length: least + pick(most - least + 1) }, (_, index) => make(index)),
    name: (prefix) => `${prefix}${count++}`,
  };
}

/** Some files have Windows line ends, and some have no last line end. */
export function withRandomLineEnds(text, pick) {
  return [text.replaceAll("\n", "\r\n"), text.replace(/\n$/, "")][pick(8)] ?? text;
}

export function randomJsonc(seed) {
  const { pick, oneOf, some } = chooser(seed);
  const gap = () => oneOf("", " ", "\n  ", " // c, ]\n", "/* c */", "\n\n  // own\n  ", "\t");
  function value(depth) {
    const kind = depth === 0 ? 4 + pick(2) : pick(depth > 2 ? 4 : 6);
    if (kind < 4) return oneOf('"a // b"', '"plain"', '"\\u00e9"', '""', "1.50", "1e3", "true", "null");
    const items = some(
      0,
      3,
      (index) => `${gap()}${kind === 4 ? "" : `"k${index}":${gap()}`}${value(depth + 1)}${gap()}`,
    );
    const inside = items.join(",") + (items.length > 0 && pick(3) === 0 ? "," : "") + gap();
    return kind === 4 ? `[${inside}]` : `{${inside}}`;
  }
  return withRandomLineEnds(gap() + value(0) + gap(), pick);
}

const TOML_SCALARS = [
  ...['"basic"', '"a # b"', '"\\u00e9\\t"', "'literal'", "'C:\\path'", '"""\nl1\nl2\n"""', "'''\nl1\nl2'''"],
  ...["42", "1_000", "0xFF", "0o644", "1.50", "1e3", "true", "1979-05-27", "1979-05-27T07:32:00Z"],
];

export function randomToml(seed) {
  const { pick, oneOf, some, name } = chooser(seed);
  const key = () => oneOf(name("k"), name("k"), name("k-"), `"${name("a b")}"`, `'${name("x.y")}'`);
  const above = () => oneOf("", "", "", "\n", "# own\n", "\n# loose\n\n", "# off = 1\n");
  const lineEnd = () => oneOf("\n", "\n", " # c, ]\n");
  const equals = oneOf(" = ", " = ", "=", "   = ");
  const indent = oneOf("", "", "  ", "\t");

  function value(depth) {
    const kind = pick(depth > 1 ? 4 : 7);
    if (kind < 4) return oneOf(...TOML_SCALARS);
    const items = some(0, 3, () => value(depth + 1));
    if (kind === 4) return `[${items.join(oneOf(", ", ","))}]`;
    if (kind === 5)
      return `[${lineEnd()}${items.map((item) => `${above()}  ${item},${lineEnd()}`).join("")}]`;
    return `{ ${items.map((item) => `${key()}${oneOf("", "", ".dotted")}${equals}${item}`).join(", ")} }`;
  }

  function pairs() {
    const parent = `${key()}.`;
    return some(
      0,
      4,
      () => `${above()}${indent}${oneOf("", "", parent)}${key()}${equals}${value(0)}${lineEnd()}`,
    ).join("");
  }

  function table(parents) {
    const path = [...parents, ...some(1, oneOf(1, 1, 2), key)];
    const section = (header) => `${oneOf("\n", "")}${above()}${header}${lineEnd()}${pairs()}`;
    const children = () => some(0, path.length < 3 ? 1 : 0, () => table(path)).join("");
    const kind = pick(5);
    if (kind < 2) return some(1, 3, () => section(`[[${path.join(".")}]]`) + children()).join("");
    // A table may come after the tables within it.
    const parts = [section(`[${path.join(".")}]`), children()];
    return (kind === 2 ? parts.reverse() : parts).join("");
  }

  return withRandomLineEnds(pairs() + some(0, 3, () => table([])).join("") + above(), pick);
}

const HCL_SCALARS = [
  ...['"plain"', '"a # b"', '"\\u00e9\\t"', '"${var.a}-x"', '"$${kept}"', "42", "1.50", "-1", "true", "null"],
  ...["var.a", 'lookup(var.m, "k")', "var.on ? 1 : 2", "[for x in var.l : x]"],
];

export function randomHcl(seed) {
  const { pick, oneOf, some, name } = chooser(seed);
  const step = oneOf("  ", "  ", "    ", "\t");
  const above = (indent) =>
    oneOf("", "", "", "\n", `${indent}# own\n`, `\n${indent}// loose\n\n`, `${indent}/* c */\n`);
  const lineEnd = () => oneOf("\n", "\n", "\n", " # c, ]\n", " // c }\n");

  function value(indent, depth) {
    const kind = pick(depth > 1 ? 4 : 8);
    if (kind < 4) return oneOf(...HCL_SCALARS);
    const isObject = kind % 2 === 1;
    const key = () => (isObject ? oneOf(name("k"), `"${name("a b")}"`) + oneOf(" = ", " = ", ": ") : "");
    const items = some(0, 3, () => key() + value(indent + step, depth + 1));
    const comma = isObject ? oneOf("", ",") : ",";
    const lines = () =>
      items.map((item) => above(indent + step) + indent + step + item + comma + lineEnd()).join("");
    const inside = kind < 6 ? items.join(", ") : lineEnd() + lines() + indent;
    return isObject ? `{${inside}}` : `[${inside}]`;
  }

  function attribute(indent) {
    const head = `${above(indent)}${indent}${name("a")}${oneOf(" = ", " = ", "=", "   = ")}`;
    if (pick(8) > 0) return head + value(indent, 0) + lineEnd();
    return head + oneOf("<<EOT\nl1\nl2\nEOT\n", `<<-EOT\n${indent}  l1\n${indent}    l2\n${indent}EOT\n`);
  }

  function blocks(indent, depth) {
    const [type, labelCount] = [name("b"), pick(3)];
    return some(1, 2, () => {
      const labels = some(labelCount, labelCount, () => ` "${name("l")}"`).join("");
      const inside =
        ["", ` ${name("a")} = ${oneOf(...HCL_SCALARS)} `][pick(8)] ??
        lineEnd() + body(indent + step, depth + 1) + indent;
      return `${above(indent)}${indent}${type}${labels} {${inside}}${lineEnd()}`;
    }).join("");
  }

  const body = (indent, depth) =>
    some(depth === 0 ? 1 : 0, 4, () =>
      depth < 2 && pick(3) === 0 ? blocks(indent, depth) : attribute(indent),
    ).join("");

  return withRandomLineEnds(body("", 0), pick);
}
