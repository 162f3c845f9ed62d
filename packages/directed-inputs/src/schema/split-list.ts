/** An item that starts with brackets, as `[skip ci]`, `[::1]:80` and `[a-z]*.js` do. They hold no list. */
const BRACKETED_ITEM = /^\[(?!\s*')[^[\]{}",\n]+\]/;
/** The JSON lists that look like such an item. */
const SHORT_JSON_LIST = /^\[\s*(?:(?:-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)\s*)?\]$/;
/** A comma within braces or brackets, as in `*.{js,ts}`, is part of its item. */
const GROUP_OR_COMMA = /\{[^{}]*(?:\{[^{}]*\}[^{}]*)*\}|\[[^[\]]*\]|,/g;

export function isJsonList(text: string): boolean {
  const trimmed = text.trim();
  return trimmed.startsWith("[") && (!BRACKETED_ITEM.test(trimmed) || SHORT_JSON_LIST.test(trimmed));
}

function splitAtCommas(text: string): string[] {
  const items: string[] = [];
  let start = 0;
  for (const { 0: found, index } of text.matchAll(GROUP_OR_COMMA)) {
    if (found !== ",") continue;
    items.push(text.slice(start, index));
    start = index + 1;
  }
  return [...items, text.slice(start)];
}

/**
 * The ways to read text as a list, the likeliest first. One item a line is how a workflow file gives a list. Commas
 * separate the items of a single line, and of lines that end with a comma.
 */
export function splitList(text: string, keepsEmpty: boolean): string[][] {
  const lines = text
    .trim()
    .split("\n")
    .map((line) => line.trim());
  const byLine = lines.map((line) => line.replace(/,$/, ""));
  const byComma = lines.flatMap((line, index) =>
    splitAtCommas(index < lines.length - 1 ? byLine[index]! : line),
  );
  const isCommaList = lines.slice(0, -1).every((line) => line === "" || line.endsWith(","));
  const readings = !text.includes("\n") ? [byComma] : isCommaList ? [byComma, byLine] : [byLine, byComma];
  return readings.map((items) => items.map((item) => item.trim()).filter((item) => keepsEmpty || item));
}
