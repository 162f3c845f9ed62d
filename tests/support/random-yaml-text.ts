// Seeded YAML with anchors, aliases, merges and tags in every place, for comparing readers. Some of it is invalid.

const SCALARS = [
  ...[
    "a",
    "b c",
    "no",
    "~",
    "null",
    "True",
    "1",
    "-0",
    "0644",
    "3.1",
    "3.10",
    "0x1F",
    "0o7",
    "1e3",
    ".inf",
    "1:30",
  ],
  ...["2001-02-03", "12345678901234567890", "0.12345678901234567890123", "aGk=", ":a", "?a", "a::b", "<<"],
  ...["''", "'1'", '"a\\tb"', '"true"', "x".repeat(63), "x".repeat(64), `"${"\\n".repeat(70)}"`],
];
const KEYS = [
  "a",
  "b",
  "c",
  "d",
  "e",
  "f",
  "on",
  "'on'",
  "2",
  "10",
  "1.0",
  "__proto__",
  '"<<"',
  "k".repeat(70),
];
const TAGS = ["!Ref", "!Sub", "!Fn::If", "!reference", "!", "!!str", "!!set", "!!map", "!!seq"];
const SCALAR_TAGS = ["!!int", "!!float", "!!bool", "!!null", "!!binary", "!!timestamp", "!!merge"];
const HEADERS = ["|", "|", "|-", "|+", ">", ">-", "|2", ">1-", "|+2"];

/** A stream of one or two documents. `pick` comes from `picker`. */
export function randomYamlText(pick) {
  const oneOf = (list) => list[pick(list.length)];
  const some = (make) => Array.from({ length: 1 + pick(3) }, make);
  /** What each finished anchor holds, by name. */
  const anchors = new Map();

  function alias(kind?) {
    const names = [...anchors.keys()].filter((name) => !kind || anchors.get(name) === kind);
    return names.length > 0 ? `*${oneOf(names)}` : "{a: 1.0, 3: b}";
  }

  function lineEnd(column) {
    const comment = `\n${" ".repeat(pick(column + 2))}# c`;
    return `${["\n", " # c", " ", comment][pick(40)] ?? ""}\n${" ".repeat(column)}`;
  }

  /** Puts an anchor, a tag, both or neither before the text from `make`, which starts with white space. */
  function withProperties(kind, column, make) {
    const name = pick(3) === 0 && oneOf(["a", "b", "c", "d.e"]);
    const tag = pick(4) === 0 && oneOf(kind === "scalar" && pick(4) === 0 ? SCALAR_TAGS : TAGS);
    const properties = [name && `&${name}`, tag].filter(Boolean);
    if (pick(2)) properties.reverse();
    anchors.delete(name);
    const text = properties.map((property) => (pick(8) ? " " : lineEnd(column)) + property).join("") + make();
    if (name) anchors.set(name, tag ? "tagged" : kind);
    return text;
  }

  function pairs(makeValue) {
    const first = pick(KEYS.length);
    return some((_, index) => {
      if (pick(5) > 0) return `${KEYS[(first + index) % KEYS.length]}:${makeValue()}`;
      return `<<: ${pick(2) ? alias("mapping") : `[${some(() => alias("mapping")).join(", ")}]`}`;
    });
  }

  function flow(column, depth) {
    const choice = pick(depth > 0 ? 6 : 4);
    const inner = () => flow(column, depth - 1);
    const join = (items) => items.join(pick(6) ? "," : `,${lineEnd(column)}`);
    if (choice === 0) return ` ${alias()}`;
    if (choice < 4) return withProperties("scalar", column, () => ` ${oneOf(SCALARS)}`);
    if (choice === 4) return withProperties("mapping", column, () => ` {${join(pairs(inner))}}`);
    return withProperties(
      "list",
      column,
      () => ` [${join(some(() => (pick(8) ? inner() : pairs(inner)[0])))}]`,
    );
  }

  /** The text after the colon or dash that stands in the column `parent`. */
  function block(parent, depth, isValue) {
    const column = parent + 1 + pick(3);
    const choice = depth > 3 ? 6 + pick(4) : pick(depth > 0 ? 10 : 6);
    if (choice < 4) return (pick(8) ? "" : lineEnd(column)) + flow(column + 1, 2);
    if (choice === 4) return withProperties("scalar", column, () => oneOf(["", ` a${lineEnd(column)}b`]));
    if (choice === 5) {
      const lines = some(() => `\n${" ".repeat(parent + 3)}${oneOf(["a", "a", "# b", " c", "", " "])}`);
      return withProperties("scalar", column, () => ` ${oneOf(HEADERS)}${pick(9) ? lines.join("") : ""}`);
    }
    const lines = (at, items) => items.map((item) => lineEnd(at) + item).join("");
    if (choice < 9)
      return withProperties("mapping", column, () =>
        lines(
          column,
          pairs(() => block(column, depth - 1, true)),
        ),
      );
    const at = isValue && pick(2) ? parent : column;
    return withProperties("list", column, () =>
      lines(
        at,
        some(() => `-${block(at, depth - 1, false)}`),
      ),
    );
  }

  const document = () => {
    anchors.clear();
    return `---${block(-1, 4, false)}\n`;
  };
  return pick(5) ? document() : document() + document();
}
