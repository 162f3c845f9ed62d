import { expectTypeOf, test } from "vitest";
import { type Change, editFile, editYaml, editYamlAll } from "./index.js";

test("the value has the given type", () => {
  editYaml<{ port: number }>("", (config) => void expectTypeOf(config.port).toBeNumber());
  editYamlAll<{ kind: string }>("", (documents) => documents.filter(({ kind }) => kind !== "Secret"));
  // @ts-expect-error The result is of that type too.
  editYaml<{ port: number }>("", () => ({ port: "80" }));
});

test("a change may be one expression", () => {
  type Config = {
    port: number;
    list: number[];
    scripts: Record<string, string>;
    inner: { k: number };
    next?: Config;
  };
  editYaml<Config>("", (c) => (c.port = 80));
  editYaml<Config>("", (c) => c.list.push(1));
  editYaml<Config>("", (c) => c.list.splice(0, 1));
  editYaml<Config>("", (c) => c.list.includes(1) || c.list.push(1));
  editYaml<Config>("", (c) => delete c.next);
  editYaml<Config>("", ({ scripts }) => Object.assign(scripts, { t: "v" }));
  editYaml<Config>("", (c) => c.inner);
  editYaml("", (c) => (c.port = 80));
  editYaml("", (c) => c.inner);
  editYaml("", () => 5);
  editYamlAll<Config>("", (documents) => documents.pop());
  // @ts-expect-error A change cannot be async.
  editYaml<Config>("", async (c) => c);
});

test("with all, the value of editFile is a list", () => {
  type Item = { kind?: string };
  const all = { all: true } as const;
  editFile("", (value) => void expectTypeOf(value).toEqualTypeOf<Record<string, unknown>[]>(), { all: true });
  editFile("", (value) => void expectTypeOf(value).toEqualTypeOf<Record<string, unknown>>(), { all: false });
  editFile("", (documents) => documents.filter(({ kind }) => kind !== "Secret"), all);
  editFile("", (documents: Item[]) => documents.slice(1), all);
  editFile<Item>("", (value) => void expectTypeOf(value).toEqualTypeOf<Item[]>(), all);
  editFile<Item[]>("", (value) => void expectTypeOf(value).toEqualTypeOf<Item[]>(), all);
  editFile<[Item, Item]>("", (value) => void expectTypeOf(value).toEqualTypeOf<[Item, Item]>(), all);
  editFile<Item | Item[]>("", (value) => void expectTypeOf(value).toEqualTypeOf<Item | Item[]>(), all);
  editFile<Iterable<Item>>("", (value) => void expectTypeOf(value).toEqualTypeOf<Iterable<Item>>(), all);
  editFile<unknown>("", (value) => void expectTypeOf(value).toBeUnknown(), all);
  expectTypeOf(<Value>(change: Change<Value>) => editFile<Value>("", change, all)).returns.toBeBoolean();
});
