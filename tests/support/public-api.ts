import { join } from "node:path";
import ts from "typescript";
import { listPackages } from "../../scripts/workspace.js";

/** Every public entry point, with the file of its built declarations. */
export const publicEntries = listPackages().flatMap(({ folder, directory, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([subpath, target]) => target.types && !subpath.includes("internal"))
    .map(([subpath, { types }]) => ({
      folder,
      directory,
      specifier: manifest.name + subpath.slice(1),
      file: join(directory, types),
    })),
);

const program = ts.createProgram(
  publicEntries.map(({ file }) => file),
  { module: ts.ModuleKind.NodeNext },
);
const checker = program.getTypeChecker();

const resolved = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const isOurs = (node) => !node.getSourceFile().fileName.includes("/node_modules/");

/** The exports of an entry point, by name. */
export function exportsOf({ file }) {
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .map((alias) => ({ name: alias.name, symbol: resolved(alias) }))
    .map(({ name, symbol }) => ({
      name,
      symbol,
      isValue: Boolean(symbol.flags & ts.SymbolFlags.Value),
      isOurs: symbol.declarations.every(isOurs),
      hasExample: symbol.getJsDocTags().some((tag) => tag.name === "example"),
    }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** The declarations of an entry point's exports and of every type that they name, without comments. */
function declarationsOf(entry) {
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const symbols = new Set(exportsOf(entry).map(({ symbol }) => symbol));
  const texts = [];
  const isTopLevel = (node) => ts.isSourceFile(node.parent) || ts.isVariableDeclaration(node);
  function follow(node) {
    const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (
      found &&
      resolved(found).declarations?.some((declared) => !ts.isSourceFile(declared) && isTopLevel(declared))
    )
      symbols.add(resolved(found));
    ts.forEachChild(node, follow);
  }
  for (const symbol of symbols) {
    const nodes = symbol.declarations.filter(isOurs);
    nodes.forEach(follow);
    const text = nodes
      .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
      .join("\n");
    if (text) texts.push([symbol.name, text.replace(/^(?:export )?(?:declare )?/gm, "")]);
  }
  return texts.sort(([a], [b]) => (a < b ? -1 : 1)).map(([, text]) => text);
}

/** The name of an entry point's record in `tests/api`. */
export const recordName = ({ specifier }) => `${specifier.replace("@sundry/", "").replace("/", ".")}.txt`;

/** What an entry point exports, followed by the declarations behind that. */
export function recordOf(entry) {
  const names = exportsOf(entry).map(({ name, isValue }) => `export ${isValue ? "" : "type "}{ ${name} }`);
  return `${[names.join("\n"), ...declarationsOf(entry)].join("\n\n")}\n`;
}
