// The manual's recipe for an article alone.
import { Readability } from "@mozilla/readability";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { htmlToMarkdown, markdownToHtml } from "../index.js";

test("an article keeps its alerts, code and footnotes through Readability", () => {
  const prose = "Pears ripen off the tree, so pick them while they are hard. ".repeat(12).trim();
  const markdown = `${prose}[^1]\n\n> [!WARNING]\n> Wasps like them too, so wear gloves.\n\n\`\`\`sh\npick --all\n\`\`\`\n\n[^1]: Asian pears are the exception, and ripen on the tree.`;
  const page = `<html><head><title>Pears</title></head><body><nav><a href="/">Home</a></nav><article>${markdownToHtml(markdown).content}</article><footer>Imprint</footer></body></html>`;
  const article = new Readability(parseHTML(page).document, { keepClasses: true }).parse();
  expect(article.title).toBe("Pears");
  expect(htmlToMarkdown(article.content).content).toBe(markdown);
});
