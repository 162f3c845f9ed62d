// Finds what a browser bundle uses that one of the oldest browsers lacks, by MDN's compatibility data.
import { createRequire } from "node:module";
import { basename, join, relative } from "node:path";
import { build, transform } from "esbuild";
import ts from "typescript";
import { root } from "../../scripts/workspace.js";

export const OLDEST_BROWSERS = { safari: "16.4", chrome: "110", firefox: "125" };

const { api, javascript } = createRequire(import.meta.url)("@mdn/browser-compat-data");
const globals = { ...api, ...javascript.builtins, ...javascript.builtins.Intl };
/** TypeScript's names for what MDN files under another name. */
const OWNERS = [
  [/Constructor$|^Readonly/, ""],
  [/^IteratorObject$/, "Iterator"],
  [/^Body$/, "Response"],
];

function isTooNew(feature) {
  const support = feature?.__compat?.support;
  if (!support) return false;
  return Object.entries(OLDEST_BROWSERS).some(([browser, oldest]) =>
    [support[browser]]
      .flat()
      .every(
        ({ version_added: added, flags, prefix, alternative_name: alias }) =>
          flags || prefix || alias || !(Number.parseFloat(String(added).replace("≤", "")) <= Number(oldest)),
      ),
  );
}

/** The name of a declaration in TypeScript's standard library, if it is too new. */
function tooNewName(name, { parent }) {
  const owner = (ts.isTypeLiteralNode(parent) || ts.isModuleBlock(parent) ? parent.parent : parent).name
    ?.text;
  if (!owner) return isTooNew(globals[name] ?? api.Window[name]) && name;
  const type = OWNERS.reduce((text, [from, to]) => text.replace(from, to), owner);
  const members = globals[type];
  const typed = /^(Big)?(Int|Uint|Float)\d/.test(type) && globals.TypedArray[name];
  return isTooNew(members?.[name] ?? members?.[`${name}_static`] ?? typed) && `${type}.${name}`;
}

function tooNewApis(paths) {
  const program = ts.createProgram(paths, {
    allowJs: true,
    maxNodeModuleJsDepth: 0,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.NodeNext,
    customConditions: ["@sundry/source", "browser"],
    lib: ["lib.esnext.d.ts", "lib.dom.d.ts"],
    types: [],
  });
  const checker = program.getTypeChecker();
  const found = [];
  function visit(node, path) {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
    // Neither esbuild nor a name shows these two.
    if (ts.isRegularExpressionLiteral(node) && /(?<!\\)\(\?(?:[ims]+|[ims]*-[ims]+):/.test(node.text))
      found.push(`${path}: a modifier in a pattern`);
    if (ts.isForOfStatement(node) && node.awaitModifier)
      if (checker.getTypeAtLocation(node.expression).symbol?.name === "ReadableStream")
        found.push(`${path}: for await over a ReadableStream`);
    if (ts.isIdentifier(node)) {
      const isTakenApart = ts.isBindingElement(node.parent) && ts.isObjectBindingPattern(node.parent.parent);
      const symbol = isTakenApart
        ? checker.getTypeAtLocation(node.parent.parent).getProperty(node.text)
        : checker.getSymbolAtLocation(node);
      const declaration = symbol?.declarations?.find((item) =>
        program.isSourceFileDefaultLibrary(item.getSourceFile()),
      );
      const name = declaration && tooNewName(node.text, declaration);
      if (name) found.push(`${path}: ${name}`);
    }
    ts.forEachChild(node, (child) => visit(child, path));
  }
  for (const path of paths)
    visit(program.getSourceFile(path), relative(root, path).replace(/.*node_modules\//, ""));
  return found;
}

/** Lists each use as `file: name`, in the entry points and all that they import, dependencies included. */
export async function findTooNew(entryPoints) {
  const { metafile, outputFiles } = await build({
    entryPoints,
    absWorkingDir: root,
    conditions: ["@sundry/source", "module"],
    tsconfigRaw: {},
    bundle: true,
    splitting: true,
    format: "esm",
    outdir: "out",
    write: false,
    metafile: true,
  });
  const paths = Object.keys(metafile.inputs).filter(
    (path) => /\.[cm]?[jt]s$/.test(path) && !path.startsWith("("),
  );
  const found = tooNewApis(paths.map((path) => join(root, path)));
  // Syntax is too new if esbuild would rewrite it for these browsers.
  const target = Object.entries(OLDEST_BROWSERS).map((pair) => pair.join(""));
  // All three have `\p{…}`. esbuild doubts that, since each version of Unicode adds properties.
  const supported = { "regexp-unicode-property-escapes": true };
  for (const { path, text } of outputFiles) {
    const [given, lowered] = await Promise.all([transform(text), transform(text, { target, supported })]);
    if (given.code !== lowered.code) found.push(`${basename(path)}: syntax`);
  }
  return [...new Set(found)].sort();
}
