import { asBytes, isDate } from "@sundry/core/internal";
import { DocumentReader } from "../../format/yaml/document-reader.js";
import { parseDocuments } from "../../format/yaml/parse-documents.js";
import { builder } from "../../format/yaml/print-document.js";
import type { DecodeYamlOptions } from "../../format/yaml/read-documents.js";
import { YamlTagged } from "../../value/yaml-tagged.js";
import { alignItems } from "../contract/align.js";
import type { Leaves } from "../contract/plain-data.js";
import type { Edited } from "../contract/run-edit.js";
import { treeOf, YamlPrinter } from "./yaml-printer.js";
import { YamlSplicer } from "./yaml-splicer.js";
import { type YamlDocument, yamlTree } from "./yaml-tree.js";

export const yamlLeaves: Leaves = {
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

function spliceStream(
  text: string,
  documents: YamlDocument[],
  after: readonly unknown[],
  printer: YamlPrinter,
) {
  const origins = alignItems(
    documents.map(({ root }) => root.value),
    after,
  );
  const [first] = documents;
  let result = text.slice(0, first?.start ?? text.length - 1);
  const values = origins.map((origin, index) => {
    const document = origin === undefined ? undefined : documents[origin]!;
    if (index > 0 && document?.hasDirectives && !/\n\.\.\.(?=\s|$)(?:\s|#[^\n]*(?![^\n]))*$/.test(result))
      result += "\n...";
    const followsAsBefore =
      origin === 0 ? index === 0 : index > 0 && origins[index - 1] === Number(origin) - 1;
    if (!document?.hasMarker && !followsAsBefore && (index > 0 || first?.hasMarker)) result += "\n---";
    if (!document) {
      result += `\n${printer.after("", treeOf(after[index]), -1)}`;
      return after[index];
    }
    const { start, end, root } = document;
    const edited = new YamlSplicer(text, printer).update(root, after[index], {
      lead: "",
      column: -1,
      isInFlow: false,
    });
    result += text.slice(start, root.start) + edited.text + text.slice(root.end, end);
    return edited.value;
  });
  return { text: `${result}\n`, value: values };
}

/** `after` has a value for each document, or for the first alone if the rest, which are empty, are to stay. */
export function* rewriteStream(
  text: string,
  after: readonly unknown[],
  options: DecodeYamlOptions | undefined,
  isSingle: boolean,
): Generator<Edited<unknown[]>> {
  const all = readStream(text, options);
  const documents = isSingle
    ? all.slice(0, 1).map((document) => ({ ...document, end: text.length - 1 }))
    : all;
  for (const isCautious of [false, true]) {
    const printer = new YamlPrinter(
      text,
      documents.map(({ root }) => root),
      isCautious,
    );
    yield spliceStream(text, documents, after, printer);
  }
}
