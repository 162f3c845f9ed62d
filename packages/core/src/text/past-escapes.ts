/** WebKit reports no match once a group has repeated 1,000,000 times. A text of this length has at most half as many escapes. */
const LONG_TEXT = 1e6;

/**
 * Adapts a pattern that passes over the strings of JSON or TOML to one `text`, so that a string may hold any number of
 * escapes. The pattern runs on a copy in which they are plain characters. The whole match is taken from `text`, and
 * its groups are not.
 */
export function pastEscapes(pattern: RegExp, text: string): RegExp {
  if (text.length < LONG_TEXT || !text.includes("\\")) return pattern;
  const plain = text.replace(/\\["\\/\w]/g, "__");
  return new (class extends RegExp {
    override exec() {
      const match = super.exec(plain);
      if (match) match[0] = text.slice(match.index, match.index + match[0].length);
      return match;
    }
  })(pattern);
}
