import type { SundryError } from "@sundry/core";
import { advised, asBytes, describeValue, isDate, isMap, tagOf, wordedError } from "@sundry/core/internal";
import { tooDeep } from "./depth.js";
import { describePath, type KeyPath } from "./key-path.js";
import { YamlTagged } from "./yaml-tagged.js";

/** How a format turns values into its own nodes, from the leaves up. */
export interface Builder<Node> {
  readonly format: string;
  /** Set when the format's text cannot hold half of a surrogate pair. */
  readonly isUnicodeOnly?: boolean;
  /** The node for a value that the format has a form for, other than a list or map. Else `undefined`. */
  leaf(value: unknown, fold: (inner: unknown) => Node): Node | undefined;
  list(items: Node[], source: object, depth: number): Node;
  map(entries: [string, Node][], source: object, depth: number): Node;
}

export function cannotWrite(format: string, path: KeyPath, problem: string, advice?: string): SundryError {
  return wordedError(
    "INVALID_INPUT",
    advised(`Cannot write ${format}: at ${describePath(path)}, ${problem}.`, advice),
    { reason: "cannot-encode" },
  );
}

/** Goes through a value for an encoder, and refuses by key path whatever would be changed or lost. */
export function foldValue<Node>(root: unknown, builder: Builder<Node>, maxDepth: number): Node {
  const path: (string | number)[] = [];
  const open = new Set<object>();
  const refuse = (problem: string) => cannotWrite(builder.format, path, problem);

  function checkText(text: string): void {
    if (builder.isUnicodeOnly && /\p{Cs}/u.test(text)) throw refuse("the text has half of a surrogate pair");
  }

  function foldAt(key: string | number, value: unknown): Node {
    path.push(key);
    if (typeof key === "string") checkText(key);
    const node = fold(value);
    path.pop();
    return node;
  }

  function foldInside(value: object): Node {
    const depth = path.length;
    if (depth >= maxDepth) throw tooDeep(maxDepth);
    if (Array.isArray(value))
      return builder.list(
        Array.from(value, (item, at) => foldAt(at, item)),
        value,
        depth,
      );
    const entries: [string, Node][] = [];
    for (const [key, item] of isMap(value) ? value : Object.entries(value)) {
      if (typeof key !== "string")
        throw refuse(`a Map has the key ${describeValue(key)}, which is not a string`);
      if (item !== undefined) entries.push([key, foldAt(key, item)]);
    }
    return builder.map(entries, value, depth);
  }

  function foldObject(value: object): Node {
    if (isDate(value) && Number.isNaN(value.getTime())) throw refuse("the date is not valid");
    const leaf = builder.leaf(value, fold);
    if (leaf !== undefined) return leaf;
    // A Buffer's `toJSON` is not its bytes.
    const { toJSON } = value as { toJSON?: unknown };
    if (typeof toJSON === "function" && !asBytes(value)) return fold(toJSON.call(value));
    const isTagged = value instanceof YamlTagged;
    if (!isTagged && (Array.isArray(value) || isMap(value) || tagOf(value) === "Object"))
      return foldInside(value);
    const kind = isTagged ? `the YAML tag ${describeValue(value.tag)}` : describeValue(value);
    throw cannotWrite(
      builder.format,
      path,
      `it cannot hold ${kind}`,
      "Convert the data with toExportSafe first.",
    );
  }

  function fold(value: unknown): Node {
    if (typeof value === "object" && value !== null) {
      if (open.has(value)) throw refuse("the value contains itself");
      open.add(value);
      const node = foldObject(value);
      open.delete(value);
      return node;
    }
    if (typeof value === "string") checkText(value);
    const leaf = builder.leaf(value, fold);
    if (leaf === undefined) throw refuse(`it cannot hold ${describeValue(value)}`);
    return leaf;
  }

  return fold(root);
}
