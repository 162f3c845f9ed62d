/** Tells whether the value under a key must not be shown. `parents` are the keys that lead to that key. */
export type IsSecret = (key: string, parents?: readonly string[]) => boolean;

export const REDACTED = "[Redacted]";

/** The test for a value whose paths may start at itself, or at one of these places above it. */
export const aloneOrBelow = (isSecret: IsSecret | undefined, ...places: string[][]): IsSecret | undefined =>
  isSecret &&
  ((key, parents = []) =>
    isSecret(key, parents) || places.some((place) => isSecret(key, [...place, ...parents])));

/** The second form is a password with a `/`, `?` or `#` that was not escaped. Digits before one of those are a port. */
const URL_PASSWORD = /(:\/\/[^\s/?#:[\]"]*:)(?:[^\s/?#"]+|(?!\d*[/?#])[^\s@"]{1,256})@/g;
const QUERY_PAIR = /((?:^|[?&#])([^\s?&#=]+)=)([^\s&#"]*)/g;

function decodeName(name: string): string {
  try {
    return decodeURIComponent(name.replaceAll("+", " "));
  } catch {
    return name;
  }
}

function redactQuery(text: string, isSecret: IsSecret): string {
  return text.replace(QUERY_PAIR, (_, lead: string, name: string, value: string) => {
    // `user[token]` and `token[]` name a token too.
    if (
      decodeName(name)
        .split(/[[\]]/)
        .some((part) => isSecret(part))
    )
      return lead + REDACTED;
    // The value may be a URL with a query of its own, escaped or not.
    const decoded = /%3[df]|%40/i.test(value) ? decodeName(value) : "";
    if (!/%3[df]|%40/i.test(decoded) && redactUrls(decoded, isSecret) !== decoded) return lead + REDACTED;
    const [inner = "", ...queries] = value.split("?");
    return lead + [inner, ...queries.map((query) => redactQuery(query, isSecret))].join("?");
  });
}

/** Hides the password of each URL in a text, and each value in a query whose name is a secret. */
export function redactUrls(text: string, isSecret: IsSecret | undefined): string {
  const safe = text.includes("@") ? text.replace(URL_PASSWORD, `$1${REDACTED}@`) : text;
  return isSecret && safe.includes("=") ? redactQuery(safe, isSecret) : safe;
}
