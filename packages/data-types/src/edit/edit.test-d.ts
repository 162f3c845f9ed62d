import { expectTypeOf, test } from "vitest";
import { editYaml, editYamlAll } from "./index.js";

test("the value has the given type", () => {
  editYaml<{ port: number }>("", (config) => void expectTypeOf(config.port).toBeNumber());
  editYamlAll<{ kind: string }>("", (documents) => documents.filter(({ kind }) => kind !== "Secret"));
  // @ts-expect-error The result is of that type too.
  editYaml<{ port: number }>("", () => ({ port: "80" }));
});
