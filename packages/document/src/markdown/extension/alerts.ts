// GitHub's alerts: a quote at the top level whose first line is `[!NOTE]` or one of its like.
import type { Token, Tokens } from "marked";

const MARKER = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\n|$)/i;

export type Alert = Tokens.Blockquote & { readonly alert?: string };

function asAlert(quote: Tokens.Blockquote): Alert | undefined {
  const [paragraph, ...blocks] = quote.tokens;
  if (paragraph?.type !== "paragraph" || !MARKER.test(paragraph.text)) return undefined;
  const [first, ...rest] = paragraph.tokens ?? [];
  const [marker, kind] = (first?.type === "text" && MARKER.exec(first.text)) || [];
  if (!marker) return undefined;
  const text = (first as Tokens.Text).text.slice(marker.length);
  const isLineEnd = (token: Token | undefined) => token?.type === "br" || token?.raw === " \n";
  const tokens = text ? [{ ...first!, raw: text, text }, ...rest] : rest.slice(Number(isLineEnd(rest[0])));
  const content = tokens.length > 0 ? [{ ...paragraph, tokens }, ...blocks] : blocks;
  return content.some(({ type }) => type !== "space")
    ? { ...quote, tokens: content, alert: kind!.toLowerCase() }
    : undefined;
}

export const withAlerts = (tokens: Token[]): Token[] =>
  tokens.map((token) => (token.type === "blockquote" && asAlert(token as Tokens.Blockquote)) || token);

export const renderAlert = (kind: string, html: string) =>
  `<div class="markdown-alert markdown-alert-${kind}">\n<p class="markdown-alert-title">${kind[0]!.toUpperCase()}${kind.slice(1)}</p>\n${html}</div>\n`;
