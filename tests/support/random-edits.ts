// Seeded random changes to decoded data, for the tests of the editors.

/** Gives a function that picks a whole number below its argument. */
export function picker(seed) {
  let state = seed * 2_654_435_761 + 1;
  return (count) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % count;
  };
}

const STRINGS = [
  "x",
  "two words",
  "",
  "no",
  "1.5",
  "a: b",
  "a, [b]",
  "# c",
  "it's",
  'say "a"',
  "l1\nl2\n",
  "l1\n\n l2",
  " x ",
  "\\",
  "é😀",
  "-",
  "\t",
  "a\r\n",
];
const KEYS = ["k", "new_key", "z9", "a b", "80", "on", "x.y", "__proto__"];

export const isCollection = (value) => Array.isArray(value) || value?.constructor === Object;

const put = (holder, key, value) =>
  Object.defineProperty(holder, key, { value, enumerable: true, writable: true, configurable: true });

function randomValue(pick, rules, depth = 0) {
  const kind = pick(depth > 2 ? 5 : 8);
  if (kind < 3) return STRINGS[pick(STRINGS.length)];
  if (kind < 5) return [7, -1.5, true, false, 2n ** 60n, rules.hasNull ? null : 0][pick(6)];
  const items = Array.from({ length: pick(3) }, () => randomValue(pick, rules, depth + 1));
  return kind === 5
    ? items
    : Object.fromEntries(items.map((item) => [KEYS[pick(rules.keyCount ?? KEYS.length)], item]));
}

/** Every `[holder, key]` in a value. */
export function placesIn(value) {
  if (!isCollection(value)) return [];
  return Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])]);
}

/** Makes a few changes in place. `rules.mayChange(holder)` can keep them away from a collection. */
export function changeRandomly(root, seed, rules) {
  const pick = picker(seed);
  for (let count = 1 + pick(3); count > 0; count--) {
    const holders = [root, ...placesIn(root).map(([holder, key]) => holder[key])].filter(
      (holder) => isCollection(holder) && (rules.mayChange?.(holder) ?? true),
    );
    const holder = holders[pick(holders.length)];
    const keys = Object.keys(holder ?? {});
    const [key, action, value] = [keys[pick(keys.length)], pick(5), randomValue(pick, rules)];
    if (!holder) return;
    if (key !== undefined && action < 2) put(holder, key, value);
    else if (Array.isArray(holder)) {
      if (action === 2) holder.splice(Number(key), 1);
      else if (action === 3) holder.reverse();
      else holder.splice(pick(keys.length + 1), 0, value);
    } else if (action === 2) delete holder[key];
    else put(holder, KEYS[pick(rules.keyCount ?? KEYS.length)], action === 3 && key ? holder[key] : value);
  }
}

/** What is left of two texts without their common start and end. */
export function difference(a, b) {
  let [start, back] = [0, 0];
  while (start < a.length && a[start] === b[start]) start++;
  while (back < Math.min(a.length, b.length) - start && a.at(-1 - back) === b.at(-1 - back)) back++;
  return { removed: a.slice(start, a.length - back), added: b.slice(start, b.length - back) };
}

/** Moves a random value to a new key or index, in its own parent, another one or a new one. It removes nothing. */
export function moveRandomly(root, seed, rules) {
  const pick = picker(seed);
  const mayChange = (holder) => isCollection(holder) && (rules.mayChange?.(holder) ?? true);
  const sources = placesIn(root).filter(([holder]) => mayChange(holder));
  if (sources.length === 0) return;
  const [from, key] = sources[pick(sources.length)];
  const value = from[key];
  if (Array.isArray(from)) from.splice(Number(key), 1);
  else delete from[key];
  const targets = [root, ...placesIn(root).map(([holder, inner]) => holder[inner])].filter(mayChange);
  const to = targets[pick(targets.length)];
  const placed = pick(4) === 0 ? { inner: value } : value;
  if (Array.isArray(to)) to.splice(pick(to.length + 1), 0, placed);
  else
    put(to, Array.isArray(from) || key in to || pick(2) === 0 || rules.keyCount ? "moved_here" : key, placed);
}

/** A copy in which the keys of each object are in reverse order. */
export const withKeysReversed = (value) =>
  !isCollection(value)
    ? value
    : Array.isArray(value)
      ? value.map(withKeysReversed)
      : Object.fromEntries(
          Object.entries(value)
            .reverse()
            .map(([key, item]) => [key, withKeysReversed(item)]),
        );
