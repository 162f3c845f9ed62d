// A validator's message may quote the value, its parent or, in a message of the program's own, any other value.
import { isDate, looksSecret } from "@sundry/core/internal";
import type { Place } from "../places/place.js";
import { entriesOf, valueAt } from "./data-paths.js";
import type { Refusal } from "./refusal.js";

const HIDDEN = "[hidden]";

/** A shorter secret would match by chance, so it is hidden only as a whole word, in the messages about it. */
const MIN_LENGTH = 4;

interface Secret {
  /** Each spelling that a message may have. */
  readonly spellings: readonly string[];
  readonly place: Place | undefined;
}

/** The scalars under keys that look secret, and those whose place is one of `secretPlaces`. */
function* secretsIn(
  value: unknown,
  place: Place | undefined,
  isSecret: boolean,
  secretPlaces?: ReadonlySet<unknown>,
): Generator<Secret> {
  const entries = entriesOf(value);
  for (const [key, item] of entries ?? [])
    yield* secretsIn(item, place?.entries?.get(key)?.place, isSecret || looksSecret(key), secretPlaces);
  if (entries || value === undefined || !(isSecret || (place && secretPlaces?.has(place)))) return;
  const text = isDate(value) ? value.toISOString() : String(value);
  const spellings = [text, text.trim(), JSON.stringify(text).slice(1, -1), place?.written ?? ""];
  yield { spellings: spellings.filter(Boolean), place };
}

const spellingsOf = (secrets: Iterable<Secret>) => [...secrets].flatMap(({ spellings }) => spellings);

const isWordAt = (text: string, start: number, length: number) =>
  !/[\p{L}\d]/u.test((text[start - 1] ?? "") + (text[start + length] ?? ""));

/** Replaces what `lengthAt` finds, from left to right. */
function hideMatches(message: string, lengthAt: (start: number) => number): string {
  let result = "";
  for (let at = 0; at < message.length; ) {
    const length = lengthAt(at);
    result += length > 0 ? HIDDEN : message[at];
    at += length || 1;
  }
  return result;
}

const longestFirst = (texts: Iterable<string>) => [...new Set(texts)].sort((a, b) => b.length - a.length);

/** A validator's own words for the values. Those such as `a string` or `missing` show nothing of a value. */
const quotedValues = ({ received, members }: Refusal): string[] => [
  ...(received && /["\d]|^(?:true|false)$/.test(received) ? [received] : []),
  ...members.flat().flatMap(quotedValues),
];

/** Returns the function that gives a refusal's message without the secrets of `data`. */
export function secretHider(
  data: unknown,
  root: Place,
): (refusal: Refusal, place: Place | undefined) => string {
  const secrets = [...secretsIn(data, root, false)];
  // An alias has the place of its anchor.
  const secretPlaces = new Set(secrets.map(({ place }) => place));
  const byPrefix = new Map<string, string[]>();
  for (const secret of longestFirst(spellingsOf(secrets))) {
    if (secret.length < MIN_LENGTH || /^(?:true|false|null)$/.test(secret)) continue;
    const prefix = secret.slice(0, MIN_LENGTH);
    if (!byPrefix.has(prefix)) byPrefix.set(prefix, []);
    byPrefix.get(prefix)!.push(secret);
  }

  return (refusal, place) => {
    const isSecret = refusal.path.some((step) => looksSecret(String(step)));
    const own = refusal.isOfKey
      ? []
      : spellingsOf(secretsIn(valueAt(data, refusal.path), place, isSecret, secretPlaces));
    const words = own.length > 0 ? longestFirst([...quotedValues(refusal), ...own]) : [];
    // A parser's error within the message quotes only a piece of the value.
    const message = refusal.message.replace(
      /"([^"]{4,})"(?=\.{3})|(?<=\.{3})"([^"]{4,})"/g,
      (quoted, start, end) => (own.some((secret) => secret.includes(start ?? end)) ? HIDDEN : quoted),
    );
    return hideMatches(message, (at) => {
      const isHere = (text: string) => message.startsWith(text, at);
      const word = words.find((text) => isHere(text) && isWordAt(message, at, text.length));
      const secret = byPrefix.get(message.slice(at, at + MIN_LENGTH))?.find(isHere);
      return Math.max(word?.length ?? 0, secret?.length ?? 0);
    });
  };
}
