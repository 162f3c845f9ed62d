const BUILT_IN = "Leave it out, since CommonMark does this by itself.";
const NONE = "There is none built in. Leave it out, or pass an extension for marked.";
const use = (name: string) => `Use "${name}".`;

/** What to use in place of the extensions of Python-Markdown and of PyMdown. */
const advice = (): Record<string, string> => ({
  extra: 'Use "tables", "fenced_code" and "footnotes".',
  meta: use("front_matter"),
  admonition: 'Use "alerts", and write > [!NOTE] in place of !!! note.',
  sane_lists: BUILT_IN,
  legacy_em: BUILT_IN,
  betterem: BUILT_IN,
  md_in_html: "Leave it out, and put a blank line between a tag and the Markdown within it.",
  smarty: "Pass the extension for marked in the package marked-smartypants.",
  emoji: "Pass the extension for marked in the package marked-emoji.",
  abbr: NONE,
  attr_list: NONE,
  def_list: NONE,
  legacy_attrs: NONE,
  wikilinks: NONE,
  arithmatex: use("math"),
  highlight: use("codehilite"),
  magiclink: use("autolink"),
  superfences: use("fenced_code"),
  tilde: use("strikethrough"),
});

/** Returns what to use for a name such as `admonition` or `markdown.extensions.tables`, if it is Python's. */
export function adviceOnPythonName(name: string, known: readonly unknown[]): string | undefined {
  const short = name.replace(/^(?:markdown\.extensions|pymdownx)\.(\w+)(?::\w+)?/, "$1");
  if (known.includes(short)) return use(short);
  if (Object.hasOwn(advice(), short)) return advice()[short];
  return short === name ? undefined : NONE;
}
