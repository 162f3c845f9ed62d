import { setOwn } from "@sundry/core/internal";
import { isScalar, type ParsedNode, type Scalar } from "yaml";
import { type Node, printTag } from "../../format/yaml/print-document.js";
import { scalarValue } from "../../format/yaml/scalar-value.js";
import { isPlainObject } from "../../value/is-plain-object.js";
import { layoutOf, withLayout } from "../../value/layout.js";
import { YamlTagged } from "../../value/yaml-tagged.js";
import { alignEntries, alignItems, type EntryPlan } from "../contract/align.js";
import { arrange, type Part } from "../contract/arrange.js";
import { type Fields, isCollection, isSame } from "../contract/compare.js";
import type { Edited } from "../contract/run-edit.js";
import { columnOf, HASH_COMMENTS, indentAt } from "../contract/slots.js";
import { type Place, replaceNode } from "./replace-node.js";
import { quotingOf, sharedQuoting, treeOf, type YamlPrinter } from "./yaml-printer.js";
import { keepsBlankLines, type YamlItem, type YamlNode } from "./yaml-tree.js";

/** How many items a new one takes its style from. */
const NEIGHBOURS = 20;

const untagged = (value: unknown) => (value instanceof YamlTagged ? value.value : value);

function nameOf({ key }: YamlItem): string {
  const source = key!.target ?? key!.source;
  return isScalar(source) ? source.source : "";
}

const isMerge = (item: YamlItem) =>
  nameOf(item) === "<<" && quotingOf(item.key) === "PLAIN" && !item.key!.source!.tag?.endsWith(":str");

/** The items of a collection as it is to be, and the value that they make. */
interface Content {
  readonly parts: readonly Part[];
  readonly value: unknown;
}

/** Edits one document. It goes through the nodes in the order of the new text, so that it knows what each alias will mean. */
export class YamlSplicer {
  readonly #text: string;
  readonly #printer: YamlPrinter;
  /** The anchors that are written so far, with their new values. */
  #anchors = new Map<string, { readonly source: ParsedNode; readonly value: unknown }>();

  constructor(text: string, printer: YamlPrinter) {
    this.#text = text;
    this.#printer = printer;
  }

  /** What an alias means here, unless its anchor has gone or now comes later. */
  #anchorOf({ target }: YamlNode) {
    const found = this.#anchors.get(target?.anchor ?? "");
    return found?.source === target ? found : undefined;
  }

  /** A new item of `node`, in the style of those that it has. `lead` is a dash, or a key and its colon. */
  #newItem(node: YamlNode, [lead, tree]: readonly [string, Node]): string {
    const [text, printer] = [this.#text, this.#printer];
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
    if (model?.isFlow) return `${key} ${printer.flow(tree, quoting)}`;
    const { start } = node.items.at(-1)!;
    // As in `-   name: a`.
    const extra = lead === "-" ? (/^- ( *)\S/.exec(text.slice(start, start + 12))?.[1] ?? "") : "";
    return printer
      .after(key, tree, columnOf(text, start) + extra.length, quoting)
      .replace(/^-(?= )/, lead === "-" ? `-${extra}` : "-");
  }

  /** An item that stays, from its key or dash on. `key` is its new name, if it gets one. */
  #keptItem(holder: YamlNode, item: YamlItem, after: unknown, key?: string): Edited {
    const text = this.#text;
    const { start, end, node, key: old } = item;
    const column = holder.isFlow ? 0 : columnOf(text, start);
    let head = text.slice(start, node.start);
    const hasLostAnchor =
      old?.target && !isSame(this.#anchorOf(old)?.value, scalarValue(old.target as Scalar.Parsed));
    if (old && (key !== undefined || hasLostAnchor)) {
      const name = this.#printer.line(key ?? nameOf(item), quotingOf(old), holder.isFlow);
      head = text.slice(start, old.content.start) + name + text.slice(old.content.end, node.start);
    } else if (old?.source?.anchor && isScalar(old.source))
      this.#anchors.set(old.source.anchor, {
        source: old.source,
        value: scalarValue(old.source as Scalar.Parsed),
      });
    const lead = old ? ":" : holder.isFlow ? "" : "-";
    const edited = this.update(node, after, { lead, column, isInFlow: holder.isFlow });
    const needsMark = !item.hasMark && edited.text !== text.slice(node.start, node.end);
    const mark = needsMark ? `${holder.isFlow ? (head === "?" ? " " : "") : `\n${" ".repeat(column)}`}:` : "";
    return { text: head + mark + edited.text + text.slice(node.end, end), value: edited.value };
  }

  #sequence(node: YamlNode, after: readonly unknown[]): Content {
    const origins = alignItems(untagged(node.value) as unknown[], after);
    const fresh = origins.includes(undefined) ? treeOf(after) : undefined;
    const edits = origins.map((origin, index) =>
      origin === undefined
        ? {
            text: this.#newItem(node, (fresh as Extract<Node, { items: unknown }>).items[index]!),
            value: after[index],
          }
        : { origin, ...this.#keptItem(node, node.items[origin]!, after[index]) },
    );
    return { parts: edits, value: edits.map(({ value }) => value) };
  }

  /** What the mapping's `<<` entries would give now, or `undefined` if they have to be written out. */
  #mergedFields(node: YamlNode, after: Fields): Fields | undefined {
    const anchors = this.#anchors;
    const before = untagged(node.value) as Fields;
    const sources: unknown[] = [];
    // An anchor that a merge names may be set by an entry before it, so this is a trial of those too.
    this.#anchors = new Map(anchors);
    for (const item of node.items.slice(0, node.items.findLastIndex(isMerge) + 1)) {
      if (isMerge(item)) sources.push(...[this.#keptItem(node, item, item.node.value).value].flat());
      else if (item.node.isTied && Object.hasOwn(after, nameOf(item)))
        this.#keptItem(node, item, after[nameOf(item)]);
    }
    this.#anchors = anchors;
    if (!sources.every(isPlainObject)) return undefined;
    const merged = Object.fromEntries(sources.reverse().flatMap(Object.entries));
    const isDeleted = (key: string) => Object.hasOwn(before, key) && !Object.hasOwn(after, key);
    return Object.keys(merged).some(isDeleted) ? undefined : merged;
  }

  #mapping(node: YamlNode, after: Fields): Content {
    const before = untagged(node.value) as Fields;
    const names = node.items.map((item) => (isMerge(item) ? undefined : nameOf(item)));
    const merged = names.includes(undefined) ? this.#mergedFields(node, after) : {};
    const written = new Set(names);
    // A key that came by `<<` follows its source, unless the change made it differ from that.
    const follows = (key: string) =>
      merged &&
      !written.has(key) &&
      [before, merged].some((fields) => Object.hasOwn(fields, key) && isSame(fields[key], after[key]));
    const own = withLayout(
      Object.fromEntries(Object.entries(after).filter(([key]) => !follows(key))),
      layoutOf(after),
    );
    const value: Fields = { ...merged };
    const plan = alignEntries(names, before, own);
    // To some readers, a `<<` overrides the keys above it.
    const lastMerge = plan.findLastIndex(({ origin }) => origin !== undefined && names[origin] === undefined);
    const isEarly = ({ origin }: EntryPlan, index: number) => origin === undefined && index < lastMerge;
    const parts = [...plan.filter((entry, index) => !isEarly(entry, index)), ...plan.filter(isEarly)].flatMap(
      ({ key, origin }): Part | [] => {
        if (origin === undefined) {
          setOwn(value, key, own[key]);
          const entry = treeOf(withLayout({ [key]: own[key] }, layoutOf(own))) as Extract<
            Node,
            { items: unknown }
          >;
          return { text: this.#newItem(node, entry.items[0]!) };
        }
        const item = node.items[origin]!;
        if (isMerge(item))
          return merged ? { origin, text: this.#keptItem(node, item, item.node.value).text } : [];
        const edited = this.#keptItem(node, item, own[key], key === names[origin] ? undefined : key);
        setOwn(value, key, edited.value);
        return { origin, text: edited.text };
      },
    );
    return { parts, value };
  }

  /** Edits the items of a collection, if `after` is one of its kind that can be written in its form. */
  #collection(node: YamlNode, after: unknown, place: Place): Edited | undefined {
    const text = this.#text;
    const { kind, items, isFlow, content, headEnd } = node;
    const inner = untagged(after);
    const [oldTag, tag] = [node.value, after].map((value) =>
      value instanceof YamlTagged ? value.tag : undefined,
    );
    if (
      !isCollection(inner) ||
      kind === "scalar" ||
      kind === "alias" ||
      Array.isArray(inner) !== (kind === "sequence")
    )
      return undefined;
    const count = Object.keys(inner).length;
    const isBare = items.length === 0 && !text.slice(content.start, content.end).includes("#");
    if (oldTag !== tag && !(tag && node.tag)) return undefined;
    if (isFlow ? isBare && count > 0 : count === 0) return undefined;
    if (kind === "pair" && !isSame(Object.keys(inner), items.map(nameOf))) return undefined;

    const { parts, value } = Array.isArray(inner) ? this.#sequence(node, inner) : this.#mapping(node, inner);
    const hasBrackets = isFlow && kind !== "pair";
    const [start, end] = hasBrackets ? [content.start + 1, content.end - 1] : [headEnd, content.end];
    const isSpread = items.length === 0 && count > 0;
    const inside = arrange(text, { start, end, items }, parts, {
      comments: HASH_COMMENTS,
      commas: isFlow ? "always" : "never",
      lead: !isFlow
        ? `\n${" ".repeat(columnOf(text, content.start))}`
        : isSpread
          ? `\n${" ".repeat(Math.max(place.column, indentAt(text, start).length) + 2)}`
          : " ",
    });
    const head =
      oldTag === tag
        ? text.slice(node.start, start)
        : text.slice(node.start, node.tag!.start) + printTag(tag!) + text.slice(node.tag!.end, start);
    return {
      text: head + inside + text.slice(end, node.end),
      value: tag ? new YamlTagged(tag, value) : value,
    };
  }

  #rewrite(node: YamlNode, after: unknown, place: Place): Edited {
    const kept = this.#text.slice(node.start, node.end);
    const isUnchanged = isSame(node.value, after);
    if (node.kind === "alias") {
      const anchor = this.#anchorOf(node);
      if (anchor && (isUnchanged || isSame(anchor.value, after))) return { text: kept, value: anchor.value };
      const { target } = node;
      const isWord =
        isScalar(target) && target.type === "PLAIN" && !target.tag && /^[\w.+-]+$/.test(target.source);
      const spelling = isUnchanged && isWord ? target.source : undefined;
      return { text: replaceNode(this.#text, node, after, place, this.#printer, spelling), value: after };
    }
    const isAtRisk = this.#printer.isCautious && keepsBlankLines(this.#text, node.content.start);
    if (isUnchanged && !isAtRisk && !(node.isTied && node.items.length > 0))
      return { text: kept, value: after };
    return (
      this.#collection(node, after, place) ?? {
        text: replaceNode(this.#text, node, after, place, this.#printer),
        value: after,
      }
    );
  }

  /** The text from the node's `start` to its `end`. */
  update(node: YamlNode, after: unknown, place: Place): Edited {
    const { source } = node;
    if (source?.anchor) this.#anchors.delete(source.anchor);
    const edited = this.#rewrite(node, after, place);
    // A node within it may have taken the same name.
    if (source?.anchor && !this.#anchors.has(source.anchor))
      this.#anchors.set(source.anchor, { source, value: edited.value });
    return edited;
  }
}
