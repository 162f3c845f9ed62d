import ts from "typescript";

const PRIMITIVES = /^(?:String|Number|Boolean|BigInt)Keyword$/;
const everyMember = () => true;

/**
 * What a program can rely on in an API record, as lines such as `packTo(2).level = "best"`: each export, and the
 * members, parameters and choices that it leads to. Named types are followed and not named, so that a member may move
 * to a base type.
 */
export function factsOf(record) {
  // The record has a constant without its keyword.
  const source = ts.createSourceFile(
    "record.d.ts",
    record.replace(/^(?=\w+:)/gm, "const "),
    ts.ScriptTarget.Latest,
    true,
  );
  const declarations = source.statements.flatMap((node) => node.declarationList?.declarations ?? node);
  const declared = (name) => declarations.filter((node) => node.name?.text === name);
  const facts = new Set();

  function follow(name, path, open, keeps) {
    if (!open.includes(name)) for (const node of declared(name)) visit(node, path, [...open, name], keeps);
  }

  /** `keeps` says which members a `Pick` or an `Omit` around the node lets through. */
  function visit(node, path, open, keeps = everyMember) {
    let inner = path;
    const add = (step, isOptional) => {
      inner = path + step;
      facts.add(inner);
      if (isOptional) facts.add(`${inner} is optional`);
    };
    if (ts.isTypeParameterDeclaration(node)) return;
    if (ts.isParameter(node)) add(`(${node.parent.parameters.indexOf(node)})`, node.questionToken);
    else if (ts.isConstructorDeclaration(node)) add(".constructor");
    else if (
      (ts.isTypeElement(node) || ts.isClassElement(node)) &&
      node.name &&
      !ts.isPrivateIdentifier(node.name)
    ) {
      if (!keeps(node.name.getText())) return;
      add(`.${node.name.getText()}`, node.questionToken);
    } else if (ts.isLiteralTypeNode(node)) facts.add(`${path} = ${node.getText()}`);
    else if (PRIMITIVES.test(ts.SyntaxKind[node.kind])) facts.add(`${path}: ${node.getText()}`);
    else if (
      ts.isTypeReferenceNode(node) ||
      ts.isExpressionWithTypeArguments(node) ||
      ts.isTypeQueryNode(node)
    ) {
      const name = (node.typeName ?? node.expression ?? node.exprName).getText();
      if (name === "Pick" || name === "Omit") {
        const [type, keys] = node.typeArguments;
        const isNamed = (member) => keys.getText().includes(`"${member}"`);
        return visit(type, path, open, (member) => keeps(member) && isNamed(member) === (name === "Pick"));
      }
      if (declared(name).length > 0) follow(name, path, open, keeps);
      else if (name in globalThis) facts.add(`${path}: ${name}`);
    }
    ts.forEachChild(node, (child) => visit(child, inner, open, inner === path ? keeps : everyMember));
  }

  for (const { exportClause, isTypeOnly } of source.statements.filter(ts.isExportDeclaration)) {
    const { text: name } = exportClause.elements[0].name;
    facts.add(name);
    if (!isTypeOnly) facts.add(`${name} is a value`);
    follow(name, name, []);
  }
  return facts;
}

/** The fewest arguments that each function of a record can be called with. */
export function requiredArguments(record) {
  const source = ts.createSourceFile("record.d.ts", record, ts.ScriptTarget.Latest);
  const counts = new Map();
  for (const { name, parameters } of source.statements.filter(ts.isFunctionDeclaration)) {
    const count = parameters.filter((found) => !found.questionToken && !found.dotDotDotToken).length;
    counts.set(name.text, Math.min(count, counts.get(name.text) ?? count));
  }
  return counts;
}
