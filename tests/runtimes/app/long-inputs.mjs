// One long token in each place that a reader or writer has. WebKit gives up on a match, without an error, once a group
// of the pattern has repeated too often.
import * as compress from "@sundry/compress";
import * as data from "@sundry/data-types";
import * as edit from "@sundry/data-types/edit";
import { readInputs } from "@sundry/directed-inputs";
import * as document from "@sundry/document";
import { Logging } from "@sundry/lifecycle-logging";
import * as logger from "@sundry/rich-logger";
import * as z from "zod/mini";

const both = (decode, change) => (text) => [decode(text), change(text, (value) => ({ ...value, z: 2 }))];

function logged(write, options) {
  const records = [];
  logger.initLogger("info", { console: false, sinks: [(record) => records.push(record)], ...options });
  write(logger.getLogger("long"));
  return records.map(({ time, timestamp, ...record }) => record);
}

/** Each job, with its inputs. `§` stands for the long token. */
const JOBS = {
  markdownToHtml: [
    document.markdownToHtml,
    [
      "§",
      "![a](data:image/png;base64,§)",
      "[a](<§>)",
      "[a](b(§))",
      '[a](b "§")',
      "[a](b '§')",
      "[a](b (§))",
      "[§](b)",
      "[a [§]](b)",
      "[a[b[c[d]]]](§)",
      "[§][b]\n\n[b]: c",
      "[§]\n\n[§]: c",
      "![a]\n\n[a]: data:image/png;base64,§",
      "[a]\n\n[a]: <§>",
      '[a]\n\n[a]: b "§"',
      "§\n===",
      "a\n§\n---",
      "# § #",
      "`§`",
      "```\n§\n```",
      "```§\na\n```",
      "    §",
      "> §",
      "- §",
      "- [x] §",
      "**§**",
      "~~§~~",
      "$§$",
      "a $$§$$",
      "$$\n§\n$$",
      "|a|\n|-|\n|§|",
      "|§|\n|-|",
      "<!--§-->",
      "a <!--§-->",
      'a <img src="§">',
      '<img alt="§">',
      "<div>\n§\n</div>",
      "<https://a.test/§>",
      "https://a.test/§.",
      "www.§.test",
      "§@a.test",
      "a[^1]\n\n[^1]: §",
      "> [!TIP]\n> §",
      "---\na: §\n---\nb",
    ],
  ],
  html: [
    (html) => [document.htmlToMarkdown(html), document.htmlToText(html)],
    [
      "<p>§</p>",
      '<img alt="a" src="data:image/png;base64,§">',
      '<a href="https://a.test/§" title="§">a</a>',
      "<pre><code>§</code></pre>",
      "<code>§</code>",
      "<!--§-->a",
      "<table><tr><th>a<tr><td>§</table>",
      '<p style="§;display:none" class="§">a</p>b',
      "<h1><b>§</b></h1>",
      '<img srcset="§ 2x" alt="§">',
      "<p>https://a.test/§ $§$",
    ],
  ],
  textToHtml: [document.textToHtml, ["§", "https://a.test/§."]],
  csv: [
    (csv) => [
      document.csvToJson(csv),
      document.csvToMarkdown(csv),
      document.csvToHtml(csv),
      document.recordsToCsv(document.csvToRecords(csv)),
    ],
    ["a,b\n1,§", 'a;b\n1;"§"""', '"§",b\n1,2'],
  ],
  json: [
    (json) => [both(data.decodeJson, edit.editJson)(json), document.jsonToYaml(json)],
    ['{"a":"§","b":12345678901234567890}', '{"§":1.0}'],
  ],
  jsonToCsv: [document.jsonToCsv, ['[{"a":"§","b":12345678901234567890}]']],
  jsonc: [both(data.decodeJsonc, edit.editJson), ['{"a":"§",/*§*/} //§']],
  jsonLines: [data.decodeJsonLines, ['"§"\n12345678901234567890']],
  yaml: [
    both(data.decodeYaml, edit.editYaml),
    [
      "a: §",
      'a: "§"',
      "a: '§'",
      "a: |\n  §",
      "a: >\n  §",
      "a: 1 # §",
      'a: [§, "§"]',
      'a: &b "§"\nc: *b',
      "? §\n: 1",
    ],
  ],
  toml: [
    both(data.decodeToml, edit.editToml),
    [
      'a = "§"',
      "a = 2020-01-01t10:00:00.123456z # §",
      "a = '§'",
      'a = """\n§"""',
      "a = '''§'''",
      "a = 1 # §",
      '"§" = 1',
      'a = ["§", {b = "§"}]',
    ],
  ],
  hcl: [
    both(data.decodeHcl2, edit.editHcl2),
    ['a = "§"', "a = <<E\n§\nE\n", "a = 1 # §", "/*§*/\na = 1", 'a = f("§")', 'b "§" {}'],
  ],
  frontMatter: [data.decodeFrontMatter, ["---\na: §\n---\n§"]],
  writers: [
    (text) =>
      [data.encodeJson, data.encodeYaml, data.encodeToml, data.encodeHcl2].map((encode) =>
        encode({ a: text }),
      ),
    ["§", "a\n§\n"],
  ],
  base64: [(text) => data.base64Decode(data.base64Encode({ text })), ["§"]],
  strings: [
    (text) =>
      [data.toCamelCase, data.humanize, data.pluralize, data.sanitizeKey, data.toExportSafe].map((change) =>
        change(text),
      ),
    ["§"],
  ],
  inputs: [
    (text) =>
      readInputs(
        { a: z.string(), b: z.array(z.string()), c: z.string() },
        { env: { A: text, B: `${text},b` }, stdin: JSON.stringify({ c: text }) },
      ),
    ["§"],
  ],
  log: [
    (text) => logged((log) => log.info(text, { text }), { redact: ["token", "password"] }),
    ["§", "https://a:§@b.test/", 'password="§" a', "Bearer §", '{"token":"§"}'],
  ],
  render: [
    (text) =>
      [logger.pretty({ text }), logger.panel(text.slice(0, 200_000))].map((item) =>
        logger.render(item, { color: false, width: 80 }),
      ),
    ["§"],
  ],
  run: [(text) => new Logging().exitRun({ text }, { exitOnCompletion: false }), ["§"]],
  tarName: [
    async (name) => Object.keys(await compress.tarExtract(await compress.tarCreate({ [name]: "" }))),
    ["§"],
  ],
};

/** A group may repeat 1,000,000 times in WebKit, and less often if it is large. */
const WORD = "Ab3x".repeat(275_000);
const ESCAPES = "\\n".repeat(1_100_000);
const LINES = "some words in a line\n".repeat(12_000);

/** Jobs and their inputs, for tokens that have many parts. */
const WITH_ESCAPES = [
  ["json", '{"a":"§","b":12345678901234567890}'],
  ["jsonc", '{"a":"§//",} // c'],
  ["jsonToCsv", '[{"a":"§[","b":12345678901234567890}]'],
  ["toml", 'a = "§ = 1.0"'],
  ["log", '{"token":"§"}'],
];
const WITH_LINES = ["§", "|a|\n|-|\n§", "<div>\n§", "§===", "[§](b)"].map((input) => [
  "markdownToHtml",
  input,
]);

/** Yields a name and a function for each input. */
export function* longInputs() {
  const withWord = Object.entries(JOBS).flatMap(([name, [, inputs]]) => inputs.map((input) => [name, input]));
  for (const [token, cases] of [
    [WORD, withWord],
    [ESCAPES, WITH_ESCAPES],
    [LINES, WITH_LINES],
  ])
    for (const [name, input] of cases)
      yield [`${name} ${input} of ${token.slice(0, 4)}`, () => JOBS[name][0](input.split("§").join(token))];
}
