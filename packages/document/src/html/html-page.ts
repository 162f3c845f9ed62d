import type { WarningOptions } from "@sundry/core";
import { invalidArgument } from "@sundry/core/internal";
import { checkOptions } from "../conversion/check-options.js";
import { escapeHtml } from "../markup/escape-html.js";

export interface HtmlPageOptions extends WarningOptions {
  /** Plain text. Default: `Document`. */
  readonly title?: string | undefined;
  /** A language tag, such as `en`. Default: none. */
  readonly lang?: string | undefined;
}

const STYLE = `:root { color-scheme: light dark }
body { font: 16px/1.6 system-ui, sans-serif; max-width: 52rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word }
h1, h2, h3 { line-height: 1.25 }
img, video { max-width: 100% }
code, kbd { font: 0.9em ui-monospace, monospace; background: #8882; padding: 0.1em 0.3em; border-radius: 4px }
pre { overflow-x: auto; padding: 1rem; background: #8881; border-radius: 6px }
pre code { background: none; padding: 0 }
blockquote { margin-inline: 0; padding-inline: 1rem; border-inline-start: 4px solid #8886 }
.markdown-alert { margin-block: 1rem; padding-inline: 1rem; border-inline-start: 4px solid var(--alert) }
.markdown-alert-title { font-weight: 600; color: var(--alert) }
.markdown-alert-note { --alert: light-dark(#0b57b0, #82b8ff) }
.markdown-alert-tip { --alert: light-dark(#1a6b34, #8ddb8c) }
.markdown-alert-important { --alert: light-dark(#7038b8, #d0a6ff) }
.markdown-alert-warning { --alert: light-dark(#8a5a00, #e3b341) }
.markdown-alert-caution { --alert: light-dark(#b4233c, #ff8a80) }
div.math-display { margin-block: 1rem; overflow-x: auto; white-space: pre-wrap }
.footnotes { border-top: 1px solid #8886; font-size: 0.9em }
table { display: block; overflow-x: auto; border-collapse: collapse }
th, td { border: 1px solid #8886; padding: 0.3rem 0.7rem }
th:not([align]) { text-align: start }
.hljs-comment, .hljs-meta { color: light-dark(#5f6b76, #9198a1) }
.hljs-keyword, .hljs-name, .hljs-deletion { color: light-dark(#b4233c, #ff8a80) }
.hljs-string, .hljs-regexp, .hljs-addition { color: light-dark(#1a6b34, #8ddb8c) }
.hljs-number, .hljs-literal, .hljs-attr, .hljs-attribute, .hljs-variable { color: light-dark(#0b57b0, #82b8ff) }
.hljs-title, .hljs-type, .hljs-built_in, .hljs-section { color: light-dark(#7038b8, #d0a6ff) }`;

/**
 * A whole page around HTML, which is trusted and not changed. Its style follows light and dark, and colours what
 * `@sundry/document/highlight` writes.
 *
 * @throws `INVALID_INPUT` unless `html` is a string.
 * @example
 * ```ts
 * htmlPage(markdownToHtml("# Hi").content, { title: "A & B" }).includes("<title>A &amp; B</title>"); // => true
 * ```
 */
export function htmlPage(html: string, options?: HtmlPageOptions): string {
  if (typeof html !== "string") throw invalidArgument(html, "HTML as a string");
  const { title = "Document", lang } = checkOptions(options, () => ({ title: "", lang: "" }));
  return `<!doctype html>
<html${lang ? ` lang="${escapeHtml(String(lang))}"` : ""}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(String(title))}</title>
<style>
${STYLE}
</style>
</head>
<body>
${html}</body>
</html>
`;
}
