// Random changes to generated YAML. The generator's model, not the editor, says which other places follow a change.
import { picker } from "@test/random-edits";
import { meaningOf, randomYaml, writtenNodes } from "@test/random-yaml";
import { expect, test } from "vitest";
import { decodeYaml } from "../../index.js";
import { editYaml } from "../index.js";

const DOCUMENTS = Array.from({ length: 200 }, (_, seed) => ({ ...randomYaml(seed), seed }));

const valueAt = (root, path) => path.reduce((value, key) => value[key], root);

/** The key path of everything in a value, with what comes by an alias or a merge. */
const pathsIn = (value) =>
  Object(value) === value
    ? Object.keys(value).flatMap((key) => [[key], ...pathsIn(value[key]).map((path) => [key, ...path])])
    : [];

/** The last written node on a path. A change to what comes by an alias or a merge is a change to that node alone. */
const ownerOf = (model, path) =>
  writtenNodes(model).findLast((found) => found.path.every((key, index) => key === path[index]));

const setAt = (path, value) => (root) => {
  valueAt(root, path.slice(0, -1))[path.at(-1)] = value;
};

/** Makes `change` in the text, and in the model at the nodes that own `paths`. The two must then mean the same. */
function expectToFollow({ model, text }, change, ...paths) {
  const wanted = meaningOf(model);
  change(wanted);
  const owners = paths.map((path) => ownerOf(model, path));
  const expected = meaningOf(model, new Map(owners.map(({ node, path }) => [node, valueAt(wanted, path)])));
  const edited = editYaml(text, change);
  expect(decodeYaml(edited), `at ${paths.join(" and ")} in\n${text}\n→\n${edited}`).toEqual(expected);
  return { edited, hasFollowers: JSON.stringify(expected) !== JSON.stringify(wanted) };
}

test("each document decodes to what its model means, and many have aliases and merges", () => {
  for (const { model, text } of DOCUMENTS) expect(decodeYaml(text), text).toEqual(meaningOf(model));
  for (const pattern of [/[-:] \*/, /<<: \*/, /<<: \[/])
    expect(DOCUMENTS.filter(({ text }) => pattern.test(text)).length).toBeGreaterThan(DOCUMENTS.length / 20);
});

function removeAt(path) {
  return (root) => {
    const holder = valueAt(root, path.slice(0, -1));
    if (Array.isArray(holder)) holder.splice(Number(path.at(-1)), 1);
    else delete holder[path.at(-1)];
  };
}

function addBeside(path) {
  return (root) => {
    const holder = valueAt(root, path.slice(0, -1));
    if (Array.isArray(holder)) holder.splice(Number(path.at(-1)), 0, "added");
    else holder.added = ["new"];
  };
}

test.each([
  ["a value is set", (path) => [setAt(path, "new"), path]],
  ["a key or item is removed", (path) => [removeAt(path), path.slice(0, -1)]],
  ["a key or item is added", (path) => [addBeside(path), path.slice(0, -1)]],
])("when %s, the aliases and merges of that place follow, and nothing else changes", (_, changeAt) => {
  const results = DOCUMENTS.flatMap((document) => {
    const [pick, paths] = [picker(document.seed), pathsIn(meaningOf(document.model))];
    return [0, 1, 2].map(() => expectToFollow(document, ...changeAt(paths[pick(paths.length)])));
  });
  expect(results.filter(({ hasFollowers }) => hasFollowers).length).toBeGreaterThan(results.length / 20);
});

/** For each document that has one, an alias of a scalar and the path of that scalar. */
const SCALAR_ALIASES = DOCUMENTS.flatMap((document) => {
  const nodes = writtenNodes(document.model);
  const alias = nodes.find(({ node }) => node.target?.kind === "scalar");
  const anchor = alias && nodes.find(({ node }) => node === alias.node.target);
  return alias ? { document, aliasPath: alias.path, anchorPath: anchor.path } : [];
});

test("setting an anchored scalar keeps every anchor, alias, merge key and comment", () => {
  const marks = (text) => text.match(/[&*]n\d+|<<|# \w+/g);
  expect(SCALAR_ALIASES.length).toBeGreaterThan(DOCUMENTS.length / 4);
  for (const { document, anchorPath } of SCALAR_ALIASES) {
    const { edited } = expectToFollow(document, setAt(anchorPath, "new"), anchorPath);
    expect(marks(edited), `${document.text}\n→\n${edited}`).toEqual(marks(document.text));
  }
});

test("an alias that is given a value of its own does not follow its anchor", () => {
  for (const { document, aliasPath, anchorPath } of SCALAR_ALIASES) {
    const change = (root) => {
      setAt(anchorPath, "new")(root);
      setAt(aliasPath, "own")(root);
    };
    expectToFollow(document, change, anchorPath, aliasPath);
  }
});
