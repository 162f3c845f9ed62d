// Finds the place that a path such as `services.web.ports[0]` or `labels["a.b"]` names.
import { SundryError } from "@sundry/core";
import { isRecord, quote } from "@sundry/core/internal";
import { YamlTagged } from "@sundry/data-types";

const STEP = /(?:^|\.)(?:([^.["][^.[]*)|"([^"]*)")|\.?\[(?:(-?\d+)|"([^"]*)"|'([^']*)')\]/gy;
const INDEX = /^-?\d+$/;

function parsePath(path: string): string[] {
  if (path === ".") return [];
  const steps = [...path.matchAll(STEP)];
  if (path === "" || steps.map(([step]) => step).join("") !== path)
    throw new SundryError("INVALID_OPTION", `${quote(path)} is not a path, such as a.b[0] or a["b.c"].`, {
      reason: "invalid-option",
    });
  return steps.map((step) => step.slice(1).join(""));
}

const inside = (value: unknown) => (value instanceof YamlTagged ? value.value : value);

function childOf(holder: unknown, key: string): unknown {
  if (holder instanceof Map) return holder.get(key);
  if (Array.isArray(holder)) return INDEX.test(key) ? holder.at(Number(key)) : undefined;
  return isRecord(holder) && Object.hasOwn(holder, key) ? holder[key] : undefined;
}

export interface Place {
  /** What holds `keys[0]`, or would. */
  readonly holder: unknown;
  /** More than one where the path goes on past what exists. */
  readonly keys: readonly string[];
  /** `undefined` where there is none. */
  readonly value: unknown;
}

/** Several documents, and in HCL a list of blocks, need no index where the path fits only one of them. */
export function findPlace(documents: unknown[], path: string, isHcl: boolean): Place {
  const keys = [...(documents.length > 1 ? [] : ["0"]), ...parsePath(path)];
  let places: Place[] = [{ holder: undefined, keys: [], value: documents }];
  for (const [at, key] of keys.entries()) {
    // An empty key, as in YAML's `push:`, has room for what the path needs below it.
    if (places.length === 1 && places[0]!.value === null) return { ...places[0]!, value: undefined };
    const isSearched = (at === 0 || isHcl) && !INDEX.test(key);
    const holders = places.flatMap(({ value }) => (isSearched ? inside(value) : [inside(value)]));
    const next = holders.map((holder) => ({ holder, keys: keys.slice(at), value: childOf(holder, key) }));
    places = next.filter(({ value }) => value !== undefined);
    if (places.length > 0) continue;
    places = next;
    break;
  }
  if (places.length <= 1) return places[0] ?? { holder: undefined, keys, value: undefined };
  if (places[0]!.value === undefined) return { holder: undefined, keys, value: undefined };
  throw new SundryError(
    "INVALID_INPUT",
    `${quote(path)} fits ${places.length} places. Choose one by an index, such as [0].`,
    { reason: "ambiguous-path" },
  );
}
