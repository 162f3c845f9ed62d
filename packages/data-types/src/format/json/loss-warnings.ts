import type { Diagnostic, WarningOptions } from "@sundry/core";
import { hasListener, quote, warn } from "@sundry/core/internal";
import { isRounded, roundedWarning } from "../../value/numbers.js";
import { positionOf } from "../contract/syntax-error.js";

/** Where the string that opens at `start` has closed. */
function stringEnd(text: string, start: number): number {
  let at = start + 1;
  while (text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at + 1;
}

const repeatWarning = (key: string): Diagnostic => ({
  reason: "repeated-key",
  message: `An object repeats the key ${quote(key)}. Its last value was kept.`,
});

/** Warns of what decoding drops of valid JSON or JSON Lines: a long decimal's digits, and a repeated key's value. */
export function warnOfLosses(text: string, options: WarningOptions): void {
  if (!hasListener(options)) return;
  const token = /["{}]|\d[\d.]{15,}(?:e[-+]?\d+)?|\d[\d.]*e-\d{3,}/gi;
  const colon = /\s*:/y;
  const open: Set<string>[] = [];
  let rounded: [Diagnostic, offset: number] | undefined;
  let repeated: typeof rounded;
  for (let found = token.exec(text); found; found = token.exec(text)) {
    const [mark] = found;
    if (mark === "{") open.push(new Set());
    else if (mark === "}") open.pop();
    else if (mark !== '"') rounded ??= isRounded(mark) ? [roundedWarning(mark), found.index] : undefined;
    else {
      token.lastIndex = stringEnd(text, found.index);
      colon.lastIndex = token.lastIndex;
      if (!colon.test(text)) continue;
      const source = text.slice(found.index, token.lastIndex);
      const key: string = source.includes("\\") ? JSON.parse(source) : source.slice(1, -1);
      if (open.at(-1)!.has(key)) repeated ??= [repeatWarning(key), found.index];
      open.at(-1)!.add(key);
    }
  }
  for (const loss of [rounded, repeated])
    if (loss) warn(options, { ...loss[0], ...positionOf(text, loss[1]) });
}
