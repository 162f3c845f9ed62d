import { expect, test } from "vitest";
import { textToHtml } from "../index.js";

test.each([
  ["A.\n\nB.\nC.", "<p>A.</p>\n<p>B.<br>C.</p>"],
  ['\r\n<b> & "c"\r\n \r\n\r\nd\re\n', "<p>&lt;b&gt; &amp; &quot;c&quot;</p>\n<p>d<br>e</p>"],
  [" \n", ""],
])("%j is %j", (text, html) =>
  expect(textToHtml(text)).toMatchObject({ content: html, sourceFormat: "text", targetFormat: "html" }),
);
