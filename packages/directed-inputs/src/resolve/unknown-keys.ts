import type { Declarations } from "../declare/declarations.js";
import { catchallOf, coreOf } from "../schema/inspect.js";
import { unknownKeyIssue } from "./issues.js";
import { type Outcome, read } from "./read-value.js";
import type { Search } from "./search.js";
import { secretsIn } from "./secrets.js";

/** Keys that are no input's: a `z.strictObject` refuses them, and a `z.looseObject` or a `catchall` takes them. */
export function readUnknownKeys(
  declarations: Declarations,
  search: Search,
): [key: string, outcome: Outcome][] {
  const type = declarations.whole && catchallOf(declarations.whole);
  if (!type) return [];
  const unknown = search.unknownKeys();
  if (coreOf(type).type === "never")
    return unknown.map((found) => [found.key, { issues: [unknownKeyIssue(found, declarations)] }]);
  const { onSecret } = search.opened;
  // The strongest source comes last, and so sets a key that several have.
  return unknown.reverse().map((found) => {
    if (onSecret) for (const secret of secretsIn({ [found.key]: found.value }, false)) onSecret(secret);
    return [found.key, read(found.key, { config: { type } }, found, false)];
  });
}
