import { quote } from "@sundry/core/internal";

const MAX_EXACT_DIGITS = 17;

const significant = (number: string) => /[1-9](?:\d*[1-9])?/.exec(number.replace(/\.|e.*/gi, ""))?.[0] ?? "";

/** Whether a decimal is other than the `number` nearest to it, written to as many digits. */
function isRounded(number: string): boolean {
  const digits = /[.e]/i.test(number) ? significant(number) : "";
  if (digits === "" || digits.length > MAX_EXACT_DIGITS) return digits !== "";
  const value = Number(number);
  return ![value.toExponential(), value.toExponential(digits.length - 1)].map(significant).includes(digits);
}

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
    ...(hasRounded ? ["Rounded a decimal that has more digits than a number holds."] : []),
    ...(repeated === undefined
      ? []
      : [`An object repeats the key ${quote(repeated)}. Its last value was kept.`]),
  ];
}
