import type { Diagnostic } from "@sundry/core";
import { setOwn } from "@sundry/core/internal";
import { isScalar, type ParsedNode, type Scalar } from "yaml";
import { type Node, printTag } from "../../format/yaml/print-document.js";
import { scalarValue } from "../../format/yaml/scalar-value.js";
import { isPlainObject } from "../../value/is-plain-object.js";
import { layoutOf, withLayout } from "../../value/layout.js";
import { numeralAt, numeralsIn } from "../../value/numerals.js";
import { YamlTagged } from "../../value/yaml-tagged.js";
import type { Edited } from "../contract/editor.js";
import { type Collection, type Fields, isCollection, isSame, untagged } from "../match/compare.js";
import type { EditPlan } from "../match/edit-plan.js";
import type { EntryPlan } from "../match/match-entries.js";
import { arrange, type Part } from "../text/arrange.js";
import type { MovedValues, Relocate } from "../text/moved-values.js";
import { columnOf, HASH_COMMENTS, indentAt } from "../text/positions.js";
import { movedNodeWriter } from "./moved-node.js";
import { printNewItem } from "./new-item.js";
import { leadingZeroWarning, type Place, replaceNode } from "./replace-node.js";
import { quotingOf, treeOf, type YamlPrinter } from "./yaml-printer.js";
import { isMerge, keepsBlankLines, nameOf, regionOf, type YamlItem, type YamlNode } from "./yaml-tree.js";

const itemsOf = (collection: Collection) => (treeOf(collection) as Extract<Node, { items: unknown }>).items;

/** What the documents of one edit share. */
export interface YamlEdit {
  readonly text: string;
  readonly plan: EditPlan;
  readonly printer: YamlPrinter;
  readonly moved: MovedValues;
  /** The node of each collection in the old value. */
  readonly nodes: ReadonlyMap<unknown, YamlNode>;
  readonly aliasesFollow: boolean;
  /** Where a block ends that has to stay last in the file. */
  readonly openEnd: number | undefined;
  readonly warnings: Diagnostic[];
}

const placeOf = (text: string, { isFlow }: YamlNode, { key, start }: YamlItem): Place => ({
  lead: key ? ":" : isFlow ? "" : "-",
  column: isFlow ? 0 : columnOf(text, start),
  isInFlow: isFlow,
});

/** The items of a collection as it is to be, and the value that they make. */
interface Content {
  readonly parts: readonly Part[];
  readonly value: unknown;
}

/** Edits one document. It goes through the nodes in the order of the new text, so that it knows what each alias will mean. */
export class YamlSplicer {
  readonly #text: string;
  readonly #printer: YamlPrinter;
  readonly #plan: EditPlan;
  readonly #edit: YamlEdit;
  #aliasesFollow: boolean;
  /** The anchors that are written so far, with their new values. */
  #anchors = new Map<string, { readonly source: ParsedNode; readonly value: unknown }>();

  constructor(edit: YamlEdit) {
    this.#edit = edit;
    this.#text = edit.text;
    this.#printer = edit.printer;
    this.#plan = edit.plan;
    this.#aliasesFollow = edit.aliasesFollow;
  }

  readonly #relocate: Relocate = (source, target) => {
    const holder = this.#edit.nodes.get(source.holder);
    if (!holder) return undefined;
    const index = Array.isArray(source.holder)
      ? Number(source.key)
      : holder.items.findIndex((item) => nameOf(item) === source.key);
    // A key that came by `<<` has no text of its own.
    const item = holder.items[index];
    if (!item?.hasMark) return undefined;
    const edited = this.update(item.node, target.value, placeOf(this.#text, holder, item));
    // An alias within it may have followed its anchor.
    setOwn(target.holder as Fields, target.key, edited.value);
    const text = edited.text + this.#text.slice(item.node.end, item.end);
    const write = movedNodeWriter(this.#text, item, text, this.#printer.step);
    return this.#edit.moved.placeholder(regionOf(holder), index, write);
  };

  /** A value that is printed as a whole, with what has moved into it. */
  withMoved(value: unknown, isInFlow: boolean): unknown {
    return isInFlow ? value : this.#edit.moved.within(value, this.#relocate);
  }

  /** The text of a new item or entry. `tree` has it as the encoder would write it. */
  #newEntry(node: YamlNode, holder: Collection, key: string, tree: () => readonly [string, Node]): string {
    const value = (holder as Fields)[key];
    const printed = node.isFlow ? value : this.#edit.moved.entry(holder, key, this.#relocate);
    const [lead, plain] = tree();
    return Object.is(printed, value)
      ? printNewItem(this.#text, this.#printer, node, [lead, plain])
      : printNewItem(this.#text, this.#printer, node, [lead, treeOf(printed)], true);
  }

  /** What an alias means here, unless its anchor has gone or now comes later. */
  #anchorOf({ target }: YamlNode) {
    const found = this.#anchors.get(target?.anchor ?? "");
    return found?.source === target ? found : undefined;
  }

  /** An item that stays, from its key or dash on. `key` is its new name, if it gets one. */
  #keptItem(holder: YamlNode, item: YamlItem, after: unknown, key?: string, spelling?: string): Edited {
    const text = this.#text;
    const { start, end, node, key: old } = item;
    const place = placeOf(text, holder, item);
    let head = text.slice(start, node.start);
    const hasLostAnchor =
      old?.target && !isSame(this.#anchorOf(old)?.value, scalarValue(old.target as Scalar.Parsed));
    if (old && (key !== undefined || hasLostAnchor)) {
      const name = this.#printer.line(key ?? nameOf(item), quotingOf(old), holder.isFlow);
      // An empty key has no space after its anchor or tag.
      const properties = text.slice(start, old.content.start).replace(/\S$/, "$& ");
      head = properties + name + text.slice(old.content.end, node.start);
      // The anchor stays on the key, and now means the new name.
      this.#anchors.delete(old.source?.anchor ?? "");
    } else if (old?.source?.anchor && isScalar(old.source))
      this.#anchors.set(old.source.anchor, {
        source: old.source,
        value: scalarValue(old.source as Scalar.Parsed),
      });
    const edited = this.update(node, after, place, spelling);
    const needsMark = !item.hasMark && edited.text !== text.slice(node.start, node.end);
    const mark = needsMark
      ? `${holder.isFlow ? (head === "?" ? " " : "") : `\n${" ".repeat(place.column)}`}:`
      : "";
    return { text: head + mark + edited.text + text.slice(node.end, end), value: edited.value };
  }

  #sequence(node: YamlNode, after: unknown[]): Content {
    const origins = this.#plan.items(untagged(node.value) as unknown[], after);
    const trees = origins.includes(undefined) ? itemsOf(after) : [];
    const spellings = numeralsIn(after);
    const edits = origins.map((origin, index) =>
      origin === undefined
        ? { text: this.#newEntry(node, after, String(index), () => trees[index]!), value: after[index] }
        : { origin, ...this.#keptItem(node, node.items[origin]!, after[index], undefined, spellings[index]) },
    );
    return { parts: edits, value: edits.map(({ value }) => value) };
  }

  /** A `<<` entry. Its aliases always follow, since the mapping can override each key that is to keep its value. */
  #mergeItem(holder: YamlNode, item: YamlItem): Edited {
    this.#aliasesFollow = true;
    const edited = this.#keptItem(holder, item, item.node.value);
    this.#aliasesFollow = this.#edit.aliasesFollow;
    return edited;
  }

  /** What the mapping's `<<` entries would give now, or `undefined` if they have to be written out. */
  #mergedFields(node: YamlNode, after: Fields): Fields | undefined {
    const anchors = this.#anchors;
    const before = untagged(node.value) as Fields;
    const sources: unknown[] = [];
    // An anchor that a merge names may be set by an entry before it, so this is a trial of those too.
    this.#anchors = new Map(anchors);
    for (const item of node.items.slice(0, node.items.findLastIndex(isMerge) + 1)) {
      if (isMerge(item)) sources.push(...[this.#mergeItem(node, item).value].flat());
      else if (item.node.dependsOnContext && Object.hasOwn(after, nameOf(item)))
        this.#keptItem(node, item, after[nameOf(item)]);
    }
    this.#anchors = anchors;
    if (!sources.every(isPlainObject)) return undefined;
    const merged = Object.fromEntries(sources.reverse().flatMap(Object.entries));
    const isUnwanted = (key: string) =>
      !Object.hasOwn(after, key) && (Object.hasOwn(before, key) || !this.#aliasesFollow);
    return Object.keys(merged).some(isUnwanted) ? undefined : merged;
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
      (this.#aliasesFollow ? [before, merged] : [merged]).some(
        (fields) => Object.hasOwn(fields, key) && isSame(fields[key], after[key]),
      );
    const value: Fields = { ...merged };
    const plan = this.#plan.entries(
      names,
      before,
      after,
      Object.keys(after).filter((key) => !follows(key)),
    );
    const parts = this.#withNewKeysPlaced(node, plan).flatMap(({ key, origin }): Part | [] => {
      if (origin === undefined) {
        const text = this.#newEntry(
          node,
          after,
          key,
          () => itemsOf(withLayout({ [key]: after[key] }, layoutOf(after)))[0]!,
        );
        setOwn(value, key, after[key]);
        return { text };
      }
      const item = node.items[origin]!;
      if (isMerge(item)) return merged ? { origin, text: this.#mergeItem(node, item).text } : [];
      const edited = this.#keptItem(
        node,
        item,
        after[key],
        key === names[origin] ? undefined : key,
        numeralAt(after, key),
      );
      setOwn(value, key, edited.value);
      return { origin, text: edited.text };
    });
    return { parts, value };
  }

  /** Moves new keys away from the places where some readers would take the file otherwise than before. */
  #withNewKeysPlaced({ items }: YamlNode, plan: EntryPlan[]): EntryPlan[] {
    const indexOf = (test: (item: YamlItem) => boolean) =>
      plan.findLastIndex(({ origin }) => origin !== undefined && test(items[origin]!));
    // To some readers, a `<<` overrides the keys above it.
    const lastMerge = indexOf(isMerge);
    const isEarly = ({ origin }: EntryPlan, index: number) => origin === undefined && index < lastMerge;
    const placed = [...plan.filter((entry, index) => !isEarly(entry, index)), ...plan.filter(isEarly)];
    const last = plan[indexOf(({ end }) => end === this.#edit.openEnd)];
    const followers = last ? placed.slice(placed.indexOf(last) + 1) : [];
    return last && followers.every(({ origin }) => origin === undefined)
      ? [...placed.filter((entry) => entry !== last), last]
      : placed;
  }

  /** Edits the items of a collection, if `after` is one of its kind that can be written in its form. */
  #collection(node: YamlNode, after: unknown, place: Place): Edited | undefined {
    const text = this.#text;
    const { kind, items, isFlow, content } = node;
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
    const region = regionOf(node);
    const { start, end } = region;
    const isMultiline = items.length === 0 && count > 0;
    const inside = arrange(text, region, parts, {
      comments: HASH_COMMENTS,
      commas: isFlow ? "always" : "never",
      leading: !isFlow
        ? `\n${" ".repeat(columnOf(text, content.start))}`
        : isMultiline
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

  #rewrite(node: YamlNode, after: unknown, place: Place, written: string | undefined): Edited {
    const kept = this.#text.slice(node.start, node.end);
    const isUnchanged = this.#plan.isUnchanged(node.value, after);
    if (node.kind === "alias") {
      const anchor = this.#anchorOf(node);
      if (anchor && ((isUnchanged && this.#aliasesFollow) || this.#plan.isUnchanged(anchor.value, after)))
        return { text: kept, value: anchor.value };
      const { target } = node;
      const isWord =
        isScalar(target) && target.type === "PLAIN" && !target.tag && /^[\w.+-]+$/.test(target.source);
      return this.#replace(node, after, place, isUnchanged && isWord ? target.source : written);
    }
    const isAtRisk = this.#printer.isCautious && keepsBlankLines(this.#text, node.content.start);
    if (isUnchanged && !isAtRisk && !(node.dependsOnContext && node.items.length > 0))
      return { text: kept, value: after };
    return this.#collection(node, after, place) ?? this.#replace(node, after, place, written);
  }

  #replace(node: YamlNode, after: unknown, place: Place, written: string | undefined): Edited {
    const printed = this.withMoved(after, place.isInFlow);
    const spelling = written?.replace(/^:/, "");
    const warning = spelling ? undefined : leadingZeroWarning(this.#text, node, after);
    if (warning) this.#edit.warnings.push(warning);
    const text = replaceNode(this.#text, node, printed, place, this.#printer, {
      spelling,
      needsLines: !Object.is(printed, after),
    });
    return { text, value: after };
  }

  /** The text from the node's `start` to its `end`. `written` is how the decoder saw the new value spelled, if it did. */
  update(node: YamlNode, after: unknown, place: Place, written?: string): Edited {
    const { source } = node;
    if (source?.anchor) this.#anchors.delete(source.anchor);
    const edited = this.#rewrite(node, after, place, written);
    // A node within it may have taken the same name.
    if (source?.anchor && !this.#anchors.has(source.anchor))
      this.#anchors.set(source.anchor, { source, value: edited.value });
    return edited;
  }
}
