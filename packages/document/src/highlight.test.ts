import { sundryError } from "@test/errors";
import fc from "fast-check";
import shared from "highlight.js/lib/core";
import { expect, test } from "vitest";
import { highlight } from "./highlight.js";
import { markdownToHtml } from "./markdown/markdown-to-html.js";

test("colours the code of a Markdown document", () => {
  expect(markdownToHtml("```js\nlet a < 1\n```", { highlight }).content).toBe(
    '<pre><code class="language-js"><span class="hljs-keyword">let</span> a &lt; <span class="hljs-number">1</span>\n</code></pre>\n',
  );
});

test.each(["JS", "tsx", "py", "sh", "c++", "c#", "toml", "yml", "rust,ignore", "js{1,3}"])(
  "knows %s",
  (language) => {
    expect(highlight('a = "b"', language)).toContain("hljs-string");
  },
);

test.each(["", "text", "mermaid", "constructor", "__proto__"])("leaves the language %j plain", (language) => {
  expect(highlight("1", language)).toBeUndefined();
});

test.each([
  ["a long block", "1;\n".repeat(10_001)],
  ["a long line", "1;".repeat(501)],
  ["many words without punctuation", "a b\n".repeat(251)],
])("leaves %s plain", (_, code) => {
  expect(highlight(code, "csharp")).toBeUndefined();
});

test("adds only spans, and changes no text", () => {
  const characters = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#x27;": "'", "&amp;": "&" };
  fc.assert(
    fc.property(fc.string(), fc.constantFrom("js", "html", "md", "sh"), (code, language) => {
      const text = highlight(code, language).replace(/<span class="[\w -]+">|<\/span>/g, "");
      expect(text).not.toContain("<");
      expect(text.replace(/&[#\w]+;/g, (reference) => characters[reference])).toBe(code);
    }),
  );
});

test("registers nothing with the app's highlight.js", () => {
  highlight("1", "js");
  expect(shared.listLanguages()).toEqual([]);
});

test("refuses arguments that are not strings", () => {
  expect(() => highlight("a")).toThrow(sundryError("INVALID_INPUT", "undefined"));
});
