import type { Diagnostic } from "@sundry/core";
import { asBytes, invalidOption, isDate } from "@sundry/core/internal";
import { CST, Lexer } from "yaml";
import { DocumentReader } from "../../format/yaml/document-reader.js";
import { parseDocuments } from "../../format/yaml/parse-documents.js";
import { builder } from "../../format/yaml/print-document.js";
import type { DecodeYamlOptions } from "../../format/yaml/read-documents.js";
import { expectArgument } from "../../value/expect-argument.js";
import { YamlTagged } from "../../value/yaml-tagged.js";
import type { Edited, Editor, Source } from "../contract/editor.js";
import type { Leaves } from "../contract/plain-data.js";
import { type Fields, isCollection, untagged } from "../match/compare.js";
import type { EditPlan } from "../match/edit-plan.js";
import { MovedValues } from "../text/moved-values.js";
import { HASH_COMMENTS } from "../text/positions.js";
import type { EditYamlOptions } from "./options.js";
import { spliceDocuments } from "./splice-documents.js";
import { treeOf, YamlPrinter } from "./yaml-printer.js";
import { isMerge, nameOf, type YamlDocument, type YamlNode, yamlTree } from "./yaml-tree.js";

const yamlLeaves: Leaves = {
  format: "YAML",
  leaf(value, fold) {
    if (value instanceof YamlTagged) {
      const inner = fold(value.value);
      // A tagged scalar is read back as its text.
      if (inner instanceof YamlTagged || isDate(inner) || asBytes(inner)) return undefined;
      const tree = Object(inner) === inner ? undefined : treeOf(inner);
      return new YamlTagged(value.tag, tree && "scalar" in tree ? tree.scalar : inner);
    }
    const node = builder.leaf(value, treeOf);
    return node && ("text" in node ? node.text : value);
  },
};

function readStream(text: string, options: DecodeYamlOptions | undefined): YamlDocument[] {
  const values = new Map<unknown, unknown>();
  const settings = {
    maxDepth: Infinity,
    maxAliasNodes: Infinity,
    version: options?.version,
  };
  const reader = new DocumentReader(text, { ...settings, values });
  const documents = [...parseDocuments(text, Infinity)];
  for (const document of documents) reader.read(document);
  return yamlTree(text, documents, values);
}

/** Gives the nodes the very objects that the plan knows, and notes the node of each collection. */
function bindValue(node: YamlNode, value: unknown, nodes: Map<unknown, YamlNode>): void {
  node.value = value;
  const holder = untagged(value);
  if (!isCollection(holder) || node.kind === "alias") return;
  nodes.set(holder, node);
  for (const [index, item] of node.items.entries())
    if (!item.key || !isMerge(item))
      bindValue(item.node, (holder as Fields)[item.key ? nameOf(item) : index], nodes);
}

/** The tokens of a text, without the contents of its plain and block scalars, and then the last such content. */
function lex(text: string): { marks: string[]; lastScalar: string | undefined } {
  const marks: string[] = [];
  let lastScalar: string | undefined;
  let isScalar = false;
  for (const lexeme of new Lexer().lex(text)) {
    lastScalar = isScalar ? lexeme : undefined;
    if (!isScalar) marks.push(lexeme);
    isScalar = !isScalar && lexeme === CST.SCALAR;
  }
  return { marks, lastScalar };
}

/** When a file ends in `|` and text with no line end, we and js-yaml read a line end there, and PyYAML and Go read none. */
function openEndOf(text: string): string | undefined {
  const { marks, lastScalar } = /[|>]/.test(text) ? lex(text) : { marks: [], lastScalar: undefined };
  const last = marks.findLast((mark) => !/^[\s#]/.test(mark) && mark !== CST.SCALAR);
  return /^[|>][+\d]*$/.test(last ?? "") && /\S[^\n]*$/.test(lastScalar ?? "") ? lastScalar : undefined;
}

const ENDED_BLOCK: Diagnostic = {
  reason: "ended-block",
  message:
    "The file ended within a block of text. That block is no longer last, so PyYAML and Go now read a line end after it.",
};

function* rewrite(
  { text, hasOpenEnd }: Source,
  plan: EditPlan,
  options: EditYamlOptions,
  isSingle: boolean,
): Generator<Edited> {
  const all = readStream(text, options);
  // The documents that follow a single one are empty, and stay.
  const documents = isSingle
    ? all.slice(0, 1).map((document) => ({ ...document, end: text.length - 1 }))
    : all;
  const [before, after] = (
    isSingle ? [[plan.before], [plan.after]] : [plan.before, plan.after]
  ) as unknown[][];
  expectArgument(Array.isArray(after), "a list of documents from the change");
  const origins = isSingle ? [documents.length > 0 ? 0 : undefined] : plan.items(before!, after);
  const roots = documents.map(({ root }) => root);
  const nodes = new Map<unknown, YamlNode>();
  for (const [index, root] of roots.entries()) bindValue(root, before![index], nodes);
  const openEnd = hasOpenEnd ? text.length - 1 : undefined;
  for (const isCautious of [false, true]) {
    const printer = new YamlPrinter(text, roots, isCautious);
    const moved = new MovedValues(text, plan, HASH_COMMENTS);
    const warnings: Diagnostic[] = [];
    const edit = {
      text,
      plan,
      printer,
      moved,
      nodes,
      aliasesFollow: options.aliases !== "keep",
      openEnd,
      warnings,
    };
    const edited = spliceDocuments(edit, documents, origins, after);
    const result = moved.fill(edited.text);
    const block = hasOpenEnd ? `${openEndOf(text.slice(0, -1))}\n` : undefined;
    if (block && result.includes(block) && !result.endsWith(block)) warnings.push(ENDED_BLOCK);
    yield { text: result, value: isSingle ? edited.value[0] : edited.value, warnings };
  }
}

/** The editor of one document, or of the list of all, by what `decode` returns. */
export const yamlEditor = (
  decode: Editor<EditYamlOptions>["decode"],
  isSingle: boolean,
): Editor<EditYamlOptions> => ({
  ...yamlLeaves,
  decode(text, options) {
    const { aliases = "follow" } = options;
    if (aliases !== "follow" && aliases !== "keep")
      throw invalidOption("aliases", aliases, '"follow" or "keep"');
    return decode(text, options);
  },
  commentsIn: (text) => (text.includes("#") ? lex(text).marks.filter((mark) => mark.startsWith("#")) : []),
  openEndOf,
  rewrite: (source, plan, options) => rewrite(source, plan, options, isSingle),
});
