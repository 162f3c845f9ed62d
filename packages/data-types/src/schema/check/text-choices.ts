// Which scalars to try as text, going by what the schema refused. A scalar that no refusal names is never chosen, so a
// rule such as "the ports must differ" is not met by turning one 80 into "80".
import type { KeyPath } from "../../value/key-path.js";
import { pathId, type Refusal } from "./refusal.js";

/** A plain YAML scalar at one path. An anchor and each of its aliases are chosen apart. */
export interface PlainScalar {
  readonly path: KeyPath;
  readonly written: string;
}

/** Scalars to give the schema as text, all at once. */
export type Choice = readonly PlainScalar[];

/** Returns the scalar at a path, if there is one that is not yet text. */
export type FindScalar = (path: KeyPath) => PlainScalar | undefined;

/** This many groups can be joined in 78 ways. */
const MAX_GROUPS = 12;

interface Curable {
  readonly path: KeyPath;
  readonly choices: readonly Choice[];
}

/** The choices that cure all of several refusals: the first choice of each, then the second of each, and so on. */
function combine(refusals: readonly Curable[]): Choice[] {
  if (refusals.some(({ choices }) => choices.length === 0)) return [];
  const length = refusals.reduce((most, { choices }) => Math.max(most, choices.length), 0);
  return Array.from({ length }, (_, index) => [
    ...new Set(refusals.flatMap(({ choices }) => choices[index] ?? choices.at(-1)!)),
  ]);
}

/** Groups neighbours that share the first `depth` steps of their paths. A path that comes again starts a new group. */
function groupByPrefix(refusals: readonly Curable[], depth: number): Curable[][] {
  const groups: Curable[][] = [];
  const seen = new Set<string>();
  let prefix: string | undefined;
  for (const refusal of refusals) {
    const [id, own] = [pathId(refusal.path), pathId(refusal.path.slice(0, depth))];
    if (own !== prefix || seen.has(id)) {
      groups.push([]);
      seen.clear();
    }
    groups.at(-1)!.push(refusal);
    seen.add(id);
    prefix = own;
  }
  return groups;
}

/** The refusals of one member stand together in a joined list, so each stretch of the list may be a member. */
function possibleMembers(joined: readonly Curable[]): Curable[][] {
  // A member that text can satisfy has no refusal that text cannot cure.
  const runs: Curable[][] = [[]];
  for (const refusal of joined)
    if (refusal.choices.length > 0) runs.at(-1)!.push(refusal);
    else runs.push([]);
  return runs.flatMap((run) => {
    let depth = run.reduce((deepest, { path }) => Math.max(deepest, path.length), 0);
    let groups = groupByPrefix(run, depth);
    while (groups.length > MAX_GROUPS && depth > 0) groups = groupByPrefix(run, --depth);
    if (groups.length > MAX_GROUPS) return groups;
    return groups.flatMap((_, from) =>
      groups.slice(from).map((_, more) => groups.slice(from, from + more + 1).flat()),
    );
  });
}

function curable({ path, isOfKey, members, areMembersJoined }: Refusal, find: FindScalar): Curable {
  if (isOfKey) return { path, choices: [] };
  const scalar = find(path);
  if (scalar) return { path, choices: [[scalar]] };
  const lists = members.map((member) => member.map((refusal) => curable(refusal, find)));
  const choices = (areMembersJoined ? lists.flatMap(possibleMembers) : lists).flatMap(combine);
  return { path, choices: choices.sort((a, b) => a.length - b.length) };
}

/** The choices that may cure all of `refusals`. There are none when text cannot cure one of them. */
export const choicesFor = (refusals: readonly Refusal[], find: FindScalar): Choice[] =>
  combine(refusals.map((refusal) => curable(refusal, find)));
