// Standard Schema promises only a message and a path. The further fields that the common validators add are read here,
// and nowhere else.
import { quote, type StandardIssue } from "@sundry/core/internal";
import type { KeyPath } from "../../value/key-path.js";

/** An issue of any validator, in one shape. */
export interface Refusal {
  readonly path: KeyPath;
  readonly message: string;
  /** Whether the key is refused, and not its value. */
  readonly isOfKey?: boolean;
  /** The words in which the message describes the value. */
  readonly received?: string | undefined;
  /** For a union, what each of its members refused. */
  readonly members: readonly (readonly Refusal[])[];
  /** Whether `members` is one list, which does not show where a member's refusals end. */
  readonly areMembersJoined?: boolean;
  /** Whether it may come from a member of a union that the validator picked by the type of a value beside it. */
  readonly mayDependOnSibling?: boolean;
}

interface VendorIssue extends StandardIssue {
  readonly code?: string;
  /** zod: the keys that are not known. */
  readonly keys?: readonly string[];
  /** zod: a list for each member of a union. arktype: the first issue of each member. */
  readonly errors?: readonly (VendorIssue | readonly VendorIssue[])[];
  /** valibot: the issues of all members of a union. */
  readonly issues?: readonly VendorIssue[];
  readonly received?: string;
  readonly actual?: string;
  readonly expected?: string;
}

/** arktype's paths and lists of issues are subclasses of Array, whose own `map` does not return a plain one. */
const pathOf = ({ path = [] }: StandardIssue): KeyPath =>
  Array.from(path, (step) => {
    const key = typeof step === "object" ? step.key : step;
    return typeof key === "number" ? key : String(key);
  });

function refusalsOfIssue(issue: VendorIssue, vendor: string, base: KeyPath): Refusal[] {
  const { message, code, keys, errors = [], issues = [] } = issue;
  const path = [...base, ...pathOf(issue)];
  const plain = { path, message, members: [] };
  const member = (list: VendorIssue | readonly VendorIssue[], from: KeyPath) =>
    refusalsOf([list].flat(), vendor, from);
  switch (vendor) {
    case "zod":
      if (code === "unrecognized_keys" && keys)
        return keys.map((key) => ({
          ...plain,
          path: [...path, key],
          message: keys.length === 1 ? message : `Unrecognized key: ${quote(key)}`,
          isOfKey: true,
        }));
      return [
        { ...plain, isOfKey: code === "invalid_key", members: errors.map((list) => member(list, path)) },
      ];
    case "valibot": {
      const isOfKey = (issue.path?.at(-1) as { origin?: string } | undefined)?.origin === "key";
      const received = isOfKey ? undefined : issue.received;
      return [{ ...plain, isOfKey, received, members: [member(issues, path)], areMembersJoined: true }];
    }
    case "arktype":
      return [
        {
          ...plain,
          isOfKey: code === "predicate" && issue.expected === "removed",
          received: issue.actual,
          members: Array.from(errors, (first) => member(first, [])),
          mayDependOnSibling: code !== "predicate" || issue.expected === "removed",
        },
      ];
    default:
      return [plain];
  }
}

/** `base` is the path that those of the issues start from. */
export const refusalsOf = (issues: readonly StandardIssue[], vendor: string, base: KeyPath = []): Refusal[] =>
  Array.from(issues, (issue) => refusalsOfIssue(issue, vendor, base)).flat();

/** A key for a Map or Set. */
export const pathId = (path: KeyPath) => JSON.stringify(path.map(String));
