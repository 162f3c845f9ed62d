import { quote } from "@sundry/core/internal";

const MAX_EXACT_DIGITS = 17;

function isRounded(number: string): boolean {
  const digits = /^[\d.]+(?=[eE])|^\d+\.\d+/.exec(number)?.[0].replace(".", "") ?? "";
  return (/[1-9](?:\d*[1-9])?/.exec(digits)?.[0].length ?? 0) > MAX_EXACT_DIGITS;
}

/** Where the string that opens at `start` has closed. */
function stringEnd(text: string, start: number): number {
  let at = start + 1;
  while (text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at + 1;
}

/** Warnings for what decoding drops of valid JSON or JSON Lines: a long decimal's digits, and a repeated key's value. */
export function lossWarnings(text: string): string[] {
  const token = /["{}]|\d[\d.eE]{17,}/g;
  const colon = /\s*:/y;
  const open: Set<string>[] = [];
  let repeated: string | undefined;
  let hasRounded = false;
  for (let found = token.exec(text); found; found = token.exec(text)) {
    const [mark] = found;
    if (mark === "{") open.push(new Set());
    else if (mark === "}") open.pop();
    else if (mark !== '"') hasRounded ||= isRounded(mark);
    else {
      token.lastIndex = stringEnd(text, found.index);
      colon.lastIndex = token.lastIndex;
      if (!colon.test(text)) continue;
      const source = text.slice(found.index, token.lastIndex);
      const key: string = source.includes("\\") ? JSON.parse(source) : source.slice(1, -1);
      if (open.at(-1)!.has(key)) repeated ??= key;
      open.at(-1)!.add(key);
    }
  }
  return [
    ...(hasRounded ? [`Rounded a decimal number with more than ${MAX_EXACT_DIGITS} digits.`] : []),
    ...(repeated === undefined
      ? []
      : [`An object repeats the key ${quote(repeated)}. Its last value was kept.`]),
  ];
}
