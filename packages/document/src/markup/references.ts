import { decodeHTMLStrict } from "entities/decode";
import { escapeHtml } from "./escape-html.js";

const REFERENCE = /&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,31});/gi;

/** Decodes the character references that CommonMark knows, which are fewer than a browser takes. */
export function decodeReferences(text: string): string {
  return text.includes("&") ? text.replace(REFERENCE, (reference) => decodeHTMLStrict(reference)) : text;
}

/** Writes Markdown text, which may hold character references, as HTML. */
export function escapeText(text: string): string {
  return /["&<>]/.test(text) ? escapeHtml(decodeReferences(text)) : text;
}
