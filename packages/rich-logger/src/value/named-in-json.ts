import { pastEscapes } from "@sundry/core/internal";
import { type IsSecret, REDACTED, redactText } from "./redaction.js";

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[^\s"[\]{},:]+|\S/g;

/** Deeper text is searched as other text is, by its keys alone. */
const MAX_DEPTH = 50;

function isJson(text: string): boolean {
  try {
    return /^\s*[[{]/.test(text) && Boolean(JSON.parse(text));
  } catch {
    return false;
  }
}

/**
 * Hides the values at secret keys and paths in JSON text, or returns `undefined` for other text. All else is left as
 * it is written, since parsing would round long numbers.
 */
export function hideNamedInJson(text: string, isSecret: IsSecret): string | undefined {
  if (!isJson(text)) return undefined;
  /** The key or index that is being read in each open object or array. An object between members has `undefined`. */
  const steps: (string | number | undefined)[] = [];
  let safe = "";
  let copied = 0;
  /** While a secret value is being skipped, the depth at which it stands. */
  let secretDepth: number | undefined;

  for (const { 0: token, index } of text.matchAll(pastEscapes(TOKEN, text))) {
    const step = steps.at(-1);
    let shown = token;
    if (token === ":") continue;
    if (token === ",") steps[steps.length - 1] = typeof step === "number" ? step + 1 : undefined;
    else if (token === "}" || token === "]") steps.pop();
    else {
      const isKey = steps.length > 0 && step === undefined;
      const content: string | undefined = token.startsWith('"') ? JSON.parse(token) : undefined;
      if (isKey) steps[steps.length - 1] = content;
      if (secretDepth === undefined) {
        if (!isKey && step !== undefined && isSecret(String(step), steps.slice(0, -1).map(String))) {
          safe += `${text.slice(copied, index)}"${REDACTED}"`;
          secretDepth = steps.length;
        } else if (content !== undefined) {
          const redacted = redactText(content, isSecret);
          if (redacted !== content) shown = JSON.stringify(redacted);
        }
      }
      if (token === "{" || token === "[") steps.push(token === "[" ? 0 : undefined);
      if (steps.length > MAX_DEPTH) return undefined;
    }
    if (shown !== token) safe += text.slice(copied, index) + shown;
    if (shown !== token || steps.length === secretDepth)
      [copied, secretDepth] = [index + token.length, undefined];
  }
  return safe + text.slice(copied);
}
