import { sundryError } from "@test/errors";
import fc from "fast-check";
import { marked } from "marked";
import { describe, expect, test } from "vitest";
import { markdownToHtml } from "./markdown-to-html.js";
import { defaultMarkdownExtensions } from "./settings/options.js";

const html = (source, options) => markdownToHtml(source, options).content;
const plus = (...extensions) => ({ extensions: [...defaultMarkdownExtensions, ...extensions] });

test("gives a frozen result", () => {
  const result = markdownToHtml("# Héllo");
  expect(result).toStrictEqual({
    content: '<h1 id="héllo">Héllo</h1>\n',
    sourceFormat: "markdown",
    targetFormat: "html",
    sourceSize: 8,
    targetSize: 28,
    warnings: [],
    headings: [{ level: 1, id: "héllo", text: "Héllo" }],
  });
  expect([result, result.headings, result.headings[0]].every(Object.isFrozen)).toBe(true);
  expect(html("")).toBe("");
});

describe("files as people save them", () => {
  const clean = "---\ntitle: Café\n---\n# Café\n\na  \nb\n\n```\nx\n```\n\n| a |\n| - |\n| é |\n";
  const units = (text) => Uint16Array.from(text, (character) => character.charCodeAt(0));
  const utf16 = (text) => new Uint8Array(units(text).buffer);
  const essence = ({ content, headings, frontMatter }) => ({ content, headings, frontMatter });

  test.each([
    ["a BOM in a string", `\ufeff${clean}`, 0],
    ["UTF-8 with a BOM", new TextEncoder().encode(`\ufeff${clean}`), 0],
    ["CRLF", clean.replaceAll("\n", "\r\n"), 0],
    ["CR", clean.replaceAll("\n", "\r"), 0],
    ["UTF-16 with a BOM and CRLF", utf16(`\ufeff${clean.replaceAll("\n", "\r\n")}`), 0],
    ["UTF-16 without a BOM", utf16(clean), 1],
    ["Windows-1252", Uint8Array.from(units(clean)), 1],
  ])("%s gives the clean file's result", (_, source, warnings) => {
    const result = markdownToHtml(source);
    expect(essence(result)).toEqual({ ...essence(markdownToHtml(clean)), frontMatter: "title: Café" });
    expect(result.warnings).toHaveLength(warnings);
  });

  test("takes an encoding", () => {
    expect(html(new Uint8Array([0xe4, 0xe0]), { encoding: "windows-1251" })).toBe("<p>да</p>\n");
  });
});

describe("inline text", () => {
  test.each([
    ["*a**b** c*", "<em>a<strong>b</strong> c</em>"],
    ["a**~~b~~**c ~~~d~~~", "a<strong><del>b</del></strong>c ~~~d~~~"],
    ["😀*a*😀 *😀*b", "😀<em>a</em>😀 *😀*b"],
    ["[f([a[, b[, c]]])](#f)", '<a href="#f">f([a[, b[, c]]])</a>'],
    ["[f([a[, b[, c]]])][r]\n\n[r]: #f", '<a href="#f">f([a[, b[, c]]])</a>'],
    ["[the ` key](#k)", '<a href="#k">the ` key</a>'],
    ["_ask a@b.org_", '<em>ask <a href="mailto:a@b.org">a@b.org</a></em>'],
    ["mailto:a@b.org", '<a href="mailto:a@b.org">mailto:a@b.org</a>'],
    ["**http://a.test/b_c_**.", '<strong><a href="http://a.test/b_c">http://a.test/b_c</a>_</strong>.'],
    ["xhttp://a.test awww.a.test", "xhttp://a.test awww.a.test"],
    ["[a](http://[::1]/[b]%zz%20\ud800)", '<a href="http://[::1]/%5Bb%5D%25zz%20%EF%BF%BD">a</a>'],
    ["&copy &notit; &copy; a\0b", "&amp;copy &amp;notit; © a\ufffdb"],
    ["<kbd>a <b & c</kbd>", "<kbd>a &lt;b &amp; c</kbd>"],
  ])("%j", (source, expected) => {
    expect(html(source)).toBe(`<p>${expected}</p>\n`);
  });

  test("an unclosed anchor does not turn off later bare links", () => {
    expect(html('<a name="top">x\n\nwww.a.test')).toContain('href="http://www.a.test"');
  });

  test("escaped punctuation is always text", () => {
    fc.assert(
      fc.property(fc.stringMatching(/^[!-~]+$/), (text) => {
        const expected = text
          .replaceAll("&", "&amp;")
          .replaceAll("<", "&lt;")
          .replaceAll(">", "&gt;")
          .replaceAll('"', "&quot;");
        expect(html(text.replace(/[^a-z\d]/gi, "\\$&"))).toBe(`<p>${expected}</p>\n`);
      }),
    );
  });
});

describe("named extensions", () => {
  const samples = {
    tables: "| a |\n| - |",
    codehilite: "```js\na\n```",
    toc: "# a",
    strikethrough: "~~a~~",
    tasklist: "- [x] a",
    autolink: "www.a.test a@b.test",
    front_matter: "---\na: 1\n...",
    footnotes: "a[^1]\n\n[^1]: b c",
    alerts: "> [!TIP]\n> a",
    math: "$a$",
    cjk: "**注：**请",
    tagfilter: "<xmp>",
  };
  const render = (source, extensions) => html(source, { extensions, rawHtml: "keep", highlight: () => "!" });
  const changedBy = (extensions) =>
    Object.keys(samples).filter((name) => render(samples[name], extensions) !== render(samples[name], []));

  test.each(Object.keys(samples))("%s works alone and turns on nothing else", (name) => {
    expect(changedBy([name])).toEqual([name]);
  });

  test("fenced code is part of CommonMark, so its name changes nothing", () => {
    expect(changedBy(["fenced_code"])).toEqual([]);
    expect(html("```js x\na\n```", { extensions: [] })).toBe(
      '<pre><code class="language-js">a\n</code></pre>\n',
    );
  });

  test("all but cjk and tagfilter are on by default", () => {
    expect(changedBy(undefined)).toEqual(Object.keys(samples).slice(0, -2));
  });

  test("warns of table cells that GFM drops", () => {
    expect(markdownToHtml("| a |\n| - |\n| `b|c` |").warnings).toEqual([
      expect.stringContaining("table cells"),
    ]);
    expect(markdownToHtml("| a |\n| - |\n| `b\\|c` |").warnings).toEqual([]);
  });

  test("highlight gets each block and its language, and may decline", () => {
    const highlight = (code, language) => (language === "js" ? `<b>${code}</b>` : undefined);
    expect(html("```js title\na\n```\n\n    <", { highlight })).toBe(
      '<pre><code class="language-js"><b>a</b>\n</code></pre>\n<pre><code>&lt;\n</code></pre>\n',
    );
  });
});

describe("marked extension objects", () => {
  const math = {
    extensions: [
      {
        name: "math",
        level: "inline",
        start: (source) => source.indexOf("$"),
        tokenizer(source) {
          const [raw, text] = /^\$([^$]+)\$/.exec(source) ?? [];
          return raw && { type: "math", raw, text };
        },
        renderer: ({ text }) => `<math>${text}</math>`,
      },
    ],
  };

  test("add inline syntax, whose HTML is trusted", () => {
    expect(html("*a $b*c$ d* e_f@g.test", plus(math))).toBe(
      '<p><em>a <math>b*c</math> d</em> <a href="mailto:e_f@g.test">e_f@g.test</a></p>\n',
    );
  });

  test("add block syntax that can interrupt a paragraph, in a list too", () => {
    const rule = {
      name: "rule",
      level: "block",
      start: (source) => source.indexOf("\n%%"),
      tokenizer: (source) => (source.startsWith("%%") ? { type: "rule", raw: "%%" } : undefined),
      renderer: () => "<hr>",
    };
    expect(html("a\n%%\n- b\n  %%", plus({ extensions: [rule] }))).toBe(
      "<p>a</p>\n<hr><ul>\n<li>b<hr></li>\n</ul>\n",
    );
  });

  test("run hooks, walkTokens and options", () => {
    const extension = {
      breaks: true,
      hooks: {
        preprocess: (markdown) => `${markdown}\nb`,
        processAllTokens: (tokens) => [...tokens, { type: "hr", raw: "" }],
        postprocess: (output) => `[${output}]`,
      },
      walkTokens(token) {
        if (token.type === "text") token.text = token.text.toUpperCase();
      },
    };
    expect(html("a", plus(extension))).toBe("[<p>A<br>\nB</p>\n<hr>\n]");
  });

  test("replace inline rules, and source text still opens no tag", () => {
    const inlineText = ([raw]) => ({ type: "text", raw, text: raw, escaped: true });
    expect(html('"<b ~~a~~ *c*', plus({ tokenizer: { del() {}, inlineText } }))).toBe(
      '<p>"&lt;b ~~a~~ <em>c</em></p>\n',
    );
  });

  test("their renderers get only safe URLs and sanitised HTML", () => {
    const renderer = {
      link: ({ href }) => `<a href="${href}" onclick="track()"></a>`,
      html: ({ text }) => text,
    };
    expect(html("[a](javascript:b) [c](d) <img onerror=e>", plus({ renderer }))).toBe(
      '<p>a <a href="d" onclick="track()"></a> <img></p>\n',
    );
  });

  test("affect no other call, not even one made from within them", () => {
    const source = "$a$ *b* [c]\n\n# d";
    const before = [html(source), marked.parse(source)];
    const nested = { renderer: { em: () => html(source) } };
    expect(html(`${source}\n\n[c]: e`, plus(math, nested))).toContain(`<math>a</math> ${before[0]} <a`);
    expect([html(source), marked.parse(source)]).toEqual(before);
  });
});

describe("bad arguments", () => {
  test.each([undefined, null, 1, {}, ["a"]])("refuses %j as the source", (source) => {
    expect(() => markdownToHtml(source)).toThrow(sundryError("INVALID_INPUT"));
  });

  test.each([
    ["tables", "Options must be an object"],
    [{ extensions: "tables" }, "an array"],
    [{ extensions: ["table"] }, 'tagfilter, not "table"'],
    [{ extensions: [null] }, "extensions"],
    [{ extensions: [() => ({})] }, "extensions"],
    [{ extensions: [{ async: true }] }, "synchronous"],
    [{ extensions: [{ hooks: { provideParser() {} } }] }, "provideParser"],
    [{ extensions: [{ renderer: { nothing() {} } }] }, "nothing"],
    [{ extensions: [{ hooks: { postprocess() {} } }] }, "postprocess"],
    [
      {
        extensions: [
          { extensions: [{ name: "x", level: "inline", tokenizer: () => ({ type: "x", raw: "" }) }] },
        ],
      },
      "no text",
    ],
    [{ rawHtml: true }, "rawHtml"],
    [{ highlight: "js" }, "a function"],
    [{ highlight: async () => "" }, "returns a string"],
    [{ maxDepth: -1 }, "maxDepth"],
    [{ maxPasses: "9" }, "maxPasses"],
  ])("refuses the options %j", (options, message) => {
    expect(() => markdownToHtml("a\n\n    b", options)).toThrow(sundryError("INVALID_OPTION", message));
  });

  test("wraps what highlight throws", () => {
    const cause = new TypeError("No grammar");
    const highlight = () => {
      throw cause;
    };
    expect(() => html("    a", { highlight })).toThrow(
      sundryError("INVALID_OPTION", "No grammar", { cause }),
    );
  });
});

test("a link's text may have a backtick in code", () =>
  expect(html("[the `` ` `` sign](u)")).toBe('<p><a href="u">the <code>`</code> sign</a></p>\n'));
