import { quote } from "@sundry/core/internal";
import { isRounded, roundedWarning } from "../../value/numbers.js";

/** Where the string that opens at `start` has closed. */
function stringEnd(text: string, start: number): number {
  let at = start + 1;
  while (text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at + 1;
}

/** Warnings for what decoding drops of valid JSON or JSON Lines: a long decimal's digits, and a repeated key's value. */
export function lossWarnings(text: string): string[] {
  const token = /["{}]|\d[\d.]{15,}(?:e[-+]?\d+)?|\d[\d.]*e-\d{3,}/gi;
  const colon = /\s*:/y;
  const open: Set<string>[] = [];
  let repeated: string | undefined;
  let rounded: string | undefined;
  for (let found = token.exec(text); found; found = token.exec(text)) {
    const [mark] = found;
    if (mark === "{") open.push(new Set());
    else if (mark === "}") open.pop();
    else if (mark !== '"') rounded ??= isRounded(mark) ? mark : undefined;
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
    ...(rounded ? [roundedWarning(rounded)] : []),
    ...(repeated === undefined
      ? []
      : [`An object repeats the key ${quote(repeated)}. Its last value was kept.`]),
  ];
}
