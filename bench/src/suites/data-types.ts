import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { parse as parseHcl } from "@cdktf/hcl2json";
import * as sundry from "@sundry/data-types";
import * as toolkit from "es-toolkit";
import { load, loadAll } from "js-yaml";
import { parse as parseToml } from "smol-toml";
import { parseAllDocuments, parse as parseYaml } from "yaml";
import { compare, compareGrowth } from "../harness/compare.js";
import { yamlFiles } from "../harness/corpus.js";
import { schemaWithTags } from "../harness/js-yaml-schema.js";
import { sampleRecords } from "../harness/sample-data.js";
import { samplePipeline, sampleTemplate } from "../harness/sample-yaml.js";

/** Every value of a Terraform file with the keys that lead to it. The two parsers wrap blocks in lists at different depths. */
function attributesOf(file: object): string[] {
  const walk = (value: unknown, path: string): string[] =>
    typeof value === "object" && value !== null && Object.keys(value).length > 0
      ? Object.entries(value).flatMap(([key, item]) =>
          walk(item, Array.isArray(value) && typeof item === "object" ? path : `${path}.${key}`),
        )
      : [`${path} = ${JSON.stringify(value)}`];
  // The peer writes a conditional within a template as a directive.
  const directive = /%\{if (.*?)\}\$\{(.*?)\}%\{else\}\$\{(.*?)\}%\{endif\}/g;
  return walk(file, "")
    .map((line) => line.replace(directive, "${$1 ? $2 : $3}"))
    .sort();
}

const testData =
  process.env.SUNDRY_TEST_DATA ?? fileURLToPath(new URL("../../../../shared", import.meta.url));
const hclFolder = join(testData, "conformance/hcl");
if (existsSync(hclFolder)) {
  const sources = readdirSync(hclFolder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.includes("."))
    .map((path) => readFileSync(join(hclFolder, path), "utf8"));
  const parseAll = async () => {
    const values: object[] = [];
    for (const source of sources) values.push(await parseHcl("main.tf", source));
    return values;
  };
  const expected = (await parseAll()).map(attributesOf);
  await compare<object[]>({
    work: `\`decodeHcl2\`, ${sources.length} Terraform files`,
    ours: () => sources.map((source) => sundry.decodeHcl2(source)),
    peers: { "@cdktf/hcl2json": parseAll },
    check: (values) => assert.deepEqual(values.map(attributesOf), expected),
    target: 10,
  });
} else console.error("Skipped HCL: no ../shared folder or SUNDRY_TEST_DATA.");

const data = { users: sampleRecords(5000) };
const json = JSON.stringify(data);
const isData = (value: unknown) => assert.equal(JSON.stringify(value), json);

await compare<unknown>({
  work: "`decodeJson`, 5,000 records",
  ours: () => sundry.decodeJson(json),
  peers: { "`JSON.parse`": () => JSON.parse(json) },
  check: isData,
  target: 0.7,
});
await compare({
  work: "`encodeJson`, 5,000 records",
  ours: () => sundry.encodeJson(data),
  peers: { "`JSON.stringify`": () => JSON.stringify(data) },
  check: (text) => assert.equal(text, json),
  target: 0.5,
});

const yaml = sundry.encodeYaml(data);
await compare<unknown>({
  work: "`decodeYaml`, 5,000 records",
  ours: () => sundry.decodeYaml(yaml),
  peers: { "js-yaml": () => load(yaml), yaml: () => parseYaml(yaml) },
  check: isData,
  target: 1.3,
});

for (const [name, texts] of Object.entries(yamlFiles())) {
  // The peer refuses some of them, and reads a date where YAML 1.2 has none.
  const shared = texts.filter((text) => {
    try {
      return isDeepStrictEqual(
        loadAll(text),
        parseAllDocuments(text, { merge: true }).map((document) => document.toJS()),
      );
    } catch {
      return false;
    }
  });
  const expected = shared.map((text) => loadAll(text));
  await compare<unknown>({
    work: `\`decodeYamlAll\`, ${name} (${shared.length})`,
    ours: () => shared.map((text) => sundry.decodeYamlAll(text)),
    peers: { "js-yaml": () => shared.map((text) => loadAll(text)) },
    check: (values) => assert.deepEqual(values, expected),
    target: 1.3,
  });
}

for (const [name, sample] of [
  ["templates with tags", sampleTemplate],
  ["pipelines with anchors", samplePipeline],
] as const) {
  const texts = Array.from({ length: 40 }, (_, index) => sample(index + 1));
  const loadEach = () => texts.map((text) => load(text, { schema: schemaWithTags }));
  const expected = loadEach();
  await compare<unknown>({
    work: `\`decodeYaml\`, ${texts.length} ${name}`,
    ours: () => texts.map((text) => sundry.decodeYaml(text)),
    peers: { "js-yaml": loadEach },
    check: (values) => assert.deepEqual(values, expected),
    target: 2,
  });
}

const toml = sundry.encodeToml(data);
await compare<unknown>({
  work: "`decodeToml`, 5,000 records",
  ours: () => sundry.decodeToml(toml),
  peers: { "smol-toml": () => parseToml(toml) },
  check: isData,
  target: 0.9,
});

function decodeKeys(count: number) {
  const text = Array.from({ length: count }, (_, index) => `key${index}: ${index}\n`).join("");
  return () =>
    assert.equal((sundry.decodeYaml(text) as Record<string, number>)[`key${count - 1}`], count - 1);
}
await compareGrowth({
  work: "`decodeYaml`, 200,000 keys",
  against: "20,000 keys",
  small: decodeKeys(20_000),
  large: decodeKeys(200_000),
  most: 12,
});

const names = Array.from({ length: 5000 }, () => [
  "user_account_settings",
  "HTTPResponseCode",
  "created-at",
  "id",
]).flat();
for (const [name, ours, theirs] of [
  ["toCamelCase", sundry.toCamelCase, toolkit.camelCase],
  ["toPascalCase", sundry.toPascalCase, toolkit.pascalCase],
  ["toSnakeCase", sundry.toSnakeCase, toolkit.snakeCase],
  ["toKebabCase", sundry.toKebabCase, toolkit.kebabCase],
] as const) {
  await compare({
    work: `\`${name}\`, 20,000 names`,
    ours: () => names.map((text) => ours(text)),
    peers: { "es-toolkit": () => names.map((text) => theirs(text)) },
    check: (output) =>
      assert.deepEqual(
        output,
        names.map((text) => theirs(text)),
      ),
    target: 1,
  });
}

// The two treat arrays differently, so only one side has any.
const defaults = Object.fromEntries(data.users.map((user) => [user.name, user]));
const overrides = Object.fromEntries(
  data.users.map(({ name }) => [name, { active: true, address: { zip: "0150" } }]),
);
await compare<object>({
  work: "`deepMerge`, 5,000 records",
  ours: () => sundry.deepMerge(defaults, overrides),
  peers: { "es-toolkit's `toMerged`": () => toolkit.toMerged(defaults, overrides) },
  check: (output) => assert.deepEqual(output, toolkit.toMerged(defaults, overrides)),
  target: 1,
});
