import { SundryError } from "@sundry/core";
import { isRecord, quote } from "@sundry/core/internal";
import { type KeyPath, untagged } from "@sundry/data-types/internal";
import { parsePath, refuseWildcards, type Step } from "./parse-path.js";

/** How far a path leads into a file's documents. */
export interface Place {
  /** The keys of the deepest value that exists. The first is the index of its document. */
  readonly keys: KeyPath;
  /** That value, and the list or object that holds it. */
  readonly value: unknown;
  readonly holder: unknown;
  /** The steps of the path that go on past that value. */
  readonly missing: readonly Step[];
}

const isIndex = ({ key }: Step) => /^-?\d+$/.test(key);

/** The place one level down, if there is a value at `name`. */
function childOf({ keys, value }: Place, name: string, missing: readonly Step[]): Place[] {
  const holder = untagged(value);
  const key = Array.isArray(holder) ? (name.startsWith("-") ? holder.length : 0) + Number(name) : name;
  const isOwn = (Array.isArray(holder) || isRecord(holder)) && Object.hasOwn(holder, key);
  const child = holder instanceof Map ? holder.get(key) : isOwn ? Reflect.get(holder, key) : undefined;
  if (child === undefined) return [];
  return [{ keys: [...keys, ...(holder === value ? [] : ["value"]), key], value: child, holder, missing }];
}

/** The ways to read the next steps as one key, the shortest first: `a.b` is `a`, or else a key with a dot. */
function* nextKeys(steps: readonly Step[]): Generator<[name: string, rest: readonly Step[]]> {
  for (let count = 1; count <= steps.length; count++) {
    const parts = steps.slice(0, count);
    if (count > 1 && parts.some(({ form }) => form !== "bare")) return;
    yield [parts.map(({ key }) => key).join("."), steps.slice(count)];
  }
}

/** The places that leave the fewest steps missing. There are several only where a list was searched. */
function deepestPlaces(place: Place, isHcl: boolean): Place[] {
  const { keys, missing } = place;
  const [step] = missing;
  if (!step || step.form === "append") return [place];
  const holder = untagged(place.value);
  const goOn = (child: Place) => deepestPlaces(child, isHcl);

  let ways: Place[][];
  if (!Array.isArray(holder))
    ways = Array.from(nextKeys(missing), ([name, rest]) => childOf(place, name, rest).flatMap(goOn));
  else if (isIndex(step)) ways = [childOf(place, step.key, missing.slice(1)).flatMap(goOn)];
  else if (keys.length === 0 || isHcl)
    ways = [holder.flatMap((_, index) => childOf(place, String(index), missing)).flatMap(goOn)];
  else return [place];

  const fewest = ways.flat().reduce((least, found) => Math.min(least, found.missing.length), missing.length);
  const deepest = ways.map((places) => places.filter((found) => found.missing.length === fewest));
  return deepest.find((places) => places.length > 0) ?? [place];
}

export const noOnePlace = (path: string) =>
  new SundryError(
    "INVALID_INPUT",
    `There is no one place for ${quote(path)}: it leads into a plain value, past the end of a list, or needs an index such as [0].`,
    { reason: "ambiguous-path" },
  );

/** Several documents, and in HCL a list of blocks, need no index where the path fits only one of them. */
function findPlaces(documents: unknown[], path: string, isHcl: boolean): Place[] {
  const steps = parsePath(path);
  const top: Place = { keys: [], value: documents, holder: undefined, missing: steps };
  const start = documents.length === 1 ? childOf(top, "0", steps)[0]! : top;
  const places = deepestPlaces(start, isHcl);
  refuseWildcards(places[0]!.missing);
  if (places.length > 1 && places[0]!.missing.length === 0)
    throw new SundryError(
      "INVALID_INPUT",
      `${quote(path)} fits ${places.length} places. Choose one by an index, such as [0].`,
      { reason: "ambiguous-path" },
    );
  return places;
}

/** The place of a value that has to exist. */
export function findValue(documents: unknown[], path: string, isHcl: boolean): Place {
  const place = findPlaces(documents, path, isHcl)[0]!;
  if (place.missing.length === 0 && documents.length > 0) return place;
  throw new SundryError("INVALID_INPUT", `There is nothing at ${quote(path)}.`, {
    reason: "nothing-matches",
  });
}

/** The place of a value that may be new. */
export function findPlace(documents: unknown[], path: string, isHcl: boolean): Place {
  const [place, other] = findPlaces(documents, path, isHcl);
  if (other) throw noOnePlace(path);
  return place!;
}
