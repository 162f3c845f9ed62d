import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import * as sundry from "./index.js";

const SOURCE = `({ at: new Date(0), map: new Map([["a", { b: 1 }]]), set: new Set([1]), error: new Error("x"), pattern: /a/ })`;
const [local, foreign] = [new Function(`return ${SOURCE}`), () => runInNewContext(SOURCE)];

test.each([
  ({ at, map }) => [
    sundry.encodeYaml({ at, map }),
    sundry.encodeToml({ at, map }),
    sundry.encodeJson({ at, map }),
  ],
  (value) => sundry.toExportSafe(value),
  ({ map, set }) => sundry.deepMerge({ map: new Map([["z", 1]]), set: new Set([2]) }, { map, set }),
  ({ map }) => [
    sundry.transformKeys(map, sundry.toPascalCase),
    [...sundry.filterMap(map, () => true).keys()],
  ],
  ({ set }) => set.clear() ?? sundry.isNothing(set),
])("values from another realm are as local ones, case %#", (use) => {
  expect(use(foreign())).toEqual(use(local()));
});
