const SPACE = "[ \\u00a0\\u202f]";
/** Groups of three digits, or of two as in India, with any mark that locales put between them. */
const GROUPED = String.raw`\d{1,3}(?:(?:[.,'’]|${SPACE})\d{2,3})*(?:[.,'’]|${SPACE})\d{3}`;
const DIGITS = String.raw`(?:(?:${GROUPED}|\d+)(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d+)?`;
const UNIT = String.raw`${SPACE}?(?:[%‰\p{Sc}]|kr\.?|zł|Kč|Ft|lei)|${SPACE}[A-Z]{3}`;

let signedNumber: RegExp | undefined;

/** Whether a spreadsheet would run a text. A signed number or amount, in any common notation, is no formula. */
export function isFormula(text: string): boolean {
  const first = text[0];
  if (first === "=" || first === "@" || first === "\t" || first === "\r") return true;
  if (first !== "-" && first !== "+") return false;
  signedNumber ??= new RegExp(String.raw`^[-+]${SPACE}?(?:\p{Sc}${SPACE}?)?${DIGITS}(?:${UNIT})?$`, "u");
  return !signedNumber.test(text);
}
