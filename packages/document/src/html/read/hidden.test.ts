import { sundryError } from "@test/errors";
import { expect, test } from "vitest";
import { htmlToMarkdown, htmlToText } from "../../index.js";

test.each([
  ["<div role=tabpanel hidden>yarn add a</div>", "yarn add a"],
  ['<div hidden="until-found">a</div>', "a"],
  ['<div hidden id="S:0">a</div>', "a"],
  ['<div data-w-id="1" style="opacity:0">a</div>', "a"],
  [
    "<ul role=tablist><li role=tab>npm<li role=tab>Yarn</ul><div><div role=tabpanel>a</div><div role=tabpanel hidden>b</div></div>",
    "npm\na\nYarn\nb",
  ],
  [
    '<p><a role=tab href="#y">Y</a> <button role=tab id=x>X</button></p><div role=tabpanel aria-labelledby=x style="display:none">a</div><div role=tabpanel id=y>b</div>',
    "X\na\nY\nb",
  ],
  ["<ul role=tablist><li role=tab>X<li role=tab>Y</ul><div role=tabpanel>a</div>", "X\nY\na"],
  [
    "<ul role=tablist><li role=tab>X<li role=tab>Y</ul><div role=tabpanel><ul role=tablist><li role=tab>Z</ul><p role=tabpanel>a</div><div role=tabpanel>b</div>",
    "X\nZ\na\nY\nb",
  ],
  [
    "<div class=vp-code-group><div class=tabs><input><label>X</label><label>Y</label></div><div class=blocks><div>a</div><div>b</div></div></div>",
    "X\na\nY\nb",
  ],
  [
    "<div class=tabbed-labels><label>X</label><label>Y</label></div><div class=tabbed-block>a</div><div class=tabbed-block>b</div>",
    "X\na\nY\nb",
  ],
  ["<template><p hidden>a</template><div hidden>&nbsp;&zwnj;<script>b</script></div>c", "c"],
  ["<noscript><style>.a{display:none}</style></noscript><p class=a>b", "b"],
])("%s shows %j", (html, content) => expect(htmlToText(html)).toMatchObject({ content, warnings: [] }));

test("in Markdown, a tab's label is a bold paragraph", () => {
  const html = "<ul role=tablist><li><a role=tab>*X</a></ul><div role=tabpanel hidden><pre>a</pre></div>";
  expect(htmlToMarkdown(html).content).toBe("**\\*X**\n\n```\na\n```");
});

test("React's streamed content takes the place of its fallback", () => {
  const html =
    '<main><!--$?--><template id="B:0"></template>Loading<!--$-->…<!--/$--><!--/$--></main><p>End</p><div hidden id="S:0"><div>a</div><table><tbody><template id="P:1"></template></tbody></table></div><table hidden><tbody id="S:1"><tr><td>b</td></tr></tbody></table><script>$RC("B:0","S:0")</script>';
  expect(htmlToText(html)).toMatchObject({ content: "a\nb\nEnd", warnings: [] });
  expect(htmlToText(html, { select: "main" }).content).toBe("a\nb");
});

test.each([
  "<p hidden>a<p hidden>b",
  '<p><b style="display:none">a<br>b</b>',
  '<p style="visibility:hidden">a<br>b',
  '<p style="font-size:0">a<br>b',
  "<dialog>a<br>b</dialog>",
  "<style>.x{display:none}</style><p class=x>a<br>b",
])("%s is dropped with one warning, or kept", (html) => {
  for (const read of [htmlToText, htmlToMarkdown]) {
    const found = [];
    expect(read(html, { onDiagnostic: (diagnostic) => found.push(diagnostic) }).content).toBe("");
    expect(found).toMatchObject([{ reason: "hidden-text", option: "hidden" }]);
    expect(read(html, { hidden: "drop" })).toMatchObject({ content: "", warnings: [] });
  }
  expect(htmlToText(html, { hidden: "keep" })).toMatchObject({ content: "a\nb", warnings: [] });
});

test("what is removed or not selected gives no warning", () => {
  const html = "<nav><p hidden>a</nav><a class=x>b<span hidden>c</span></a><main>d</main>";
  for (const options of [{ remove: "nav, .x" }, { select: "main" }, { remove: "nav, .x", hidden: "keep" }])
    expect(htmlToText(html, options)).toMatchObject({ content: "d", warnings: [] });
});

test("another value of hidden is refused", () => {
  expect(() => htmlToText("", { hidden: true })).toThrow(sundryError("INVALID_OPTION", "hidden"));
});
