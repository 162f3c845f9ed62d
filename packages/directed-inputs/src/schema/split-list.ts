/** An item that only starts with brackets, as `[::1]:80` and `[a-z]*.js` do, or an IPv6 address in them. */
const BRACKETED_ITEM = /^\[(?:[^[\]{}"',]+\]\s*[^\s\]]|[\da-f.]*:[\da-f.:]*\]$)/i;
/** A comma within braces or brackets, as in `*.{js,ts}`, is part of its item. */
const GROUP_OR_COMMA = /\{(?:[^{}]|\{[^{}]*\})*\}|\[[^[\]]*\]|,/g;

export const isJsonList = (text: string) => /^\s*\[/.test(text) && !BRACKETED_ITEM.test(text.trim());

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

/** The ways to read text as a list, the likeliest first. One item a line is how a workflow file gives a list. */
export function splitList(text: string, keepsEmpty: boolean): string[][] {
  const trimmed = text.trim();
  const readings = [
    ...(text.includes("\n") ? [trimmed.split("\n")] : []),
    ...(trimmed.includes("\n") ? [] : [splitAtCommas(trimmed)]),
  ];
  return readings.map((items) => items.map((item) => item.trim()).filter((item) => keepsEmpty || item));
}
