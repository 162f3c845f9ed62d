import { expect, test } from "vitest";
import { csvToHtml } from "./csv-to-html.js";

test("writes a head and a body, with cells escaped and line breaks shown", () => {
  expect(csvToHtml('<i>,b\n"x\ny",&\0\n1')).toMatchObject({
    content:
      "<table>\n<thead>\n<tr><th>&lt;i&gt;</th><th>b</th></tr>\n</thead>\n<tbody>\n" +
      "<tr><td>x<br>\ny</td><td>&amp;\ufffd</td></tr>\n<tr><td>1</td><td></td></tr>\n</tbody>\n</table>\n",
    sourceFormat: "csv",
    targetFormat: "html",
    warnings: [expect.stringContaining("fewer cells")],
  });
});

test("an empty file is a table without rows", () => {
  expect(csvToHtml("").content).toBe("<table>\n<thead>\n</thead>\n<tbody>\n</tbody>\n</table>\n");
});
