import fc from "fast-check";
import { expect, test } from "vitest";
import { highlight } from "../highlight.js";
import { markdownToHtml } from "./markdown-to-html.js";
import { defaultMarkdownExtensions } from "./settings/options.js";

// Inline script may run in the frames, and nothing can be fetched. A message also gets out of a `data:` page.
const POLICY = `<meta http-equiv="Content-Security-Policy" content="default-src data: about: 'unsafe-inline'">`;
const RUN = "parent.postMessage(1,String.fromCharCode(42))";
const EVENTS = ["mouseover", "focus", "toggle", "load", "error"];
const SETTLE_MILLISECONDS = 300;

/** These run their script when their HTML is kept. */
const LIVE = [
  `<script>${RUN}</script>`,
  `<ScRiPt\n>${RUN}</sCrIpT\n>`,
  `<script src="data:,${RUN}"></script>`,
  `<img src=x onerror="${RUN}">`,
  `<div><img/src="x"/ONERROR\n=\n'${RUN}'>`,
  `<div><img src=x onerror="${RUN}" \n\n<p>`,
  `<details open ontoggle="${RUN}">`,
  `<input type=checkbox autofocus onfocus="${RUN}">`,
  `<video><source onerror="${RUN}"></video>`,
  `a <b onmouseover="${RUN}">b</b>`,
  `# <img src=x onerror="${RUN}">\n\n[TOC]`,
  `| a |\n| - |\n| <img src=x onerror="${RUN}"> |`,
  `<a href="javascript:${RUN}">a</a>`,
  `<a href=" \x01jAvA&#9;scr&NewLine;ipt&colon;${RUN}">a</a>`,
  `<a href="&#106&#x61vascript:${RUN}">a</a>`,
  `[a](javascript:${RUN})`,
  `[a](<JAVASCRIPT&#58;${RUN}>)`,
  `[a](javascript\\:${RUN})`,
  `[a]\n\n[a]: &#x6a;avascript&colon;${RUN}`,
  `<javascript:${RUN}>`,
  `<a href="data:text/html,<script>${RUN}</script>">a</a>`,
  `[a](data:text/html;base64,${btoa(`<script>${RUN}</script>`)})`,
  `<svg onload="${RUN}"></svg>`,
  `<div><svg><script>${RUN}</script></svg>`,
  `<div><svg><a xlink:href="javascript:${RUN}"><text>a</text></a></svg>`,
  `<div><svg><style><img src=x onerror="${RUN}"></style></svg>`,
  `<div><math><style><img src=x onerror="${RUN}"></style></math>`,
  `<style onload="${RUN}"></style>`,
  `<iframe onload="${RUN}" src="about:blank"></iframe>`,
  `<iframe src="javascript:parent.${RUN}"></iframe>`,
  `<iframe srcdoc="<script>parent.${RUN}</script>"></iframe>`,
  `<form action="javascript:${RUN}"><button>a</button></form>`,
  `<form><button formaction="javascript:${RUN}">a</button></form>`,
  `<div><noscript><p title="</noscript><img src=x onerror='${RUN}'>">`,
  `<div><!--><img src=x onerror="${RUN}">-->`,
  `<div><!-- --!><img src=x onerror="${RUN}">-->`,
  `<div><![CDATA[><img src=x onerror="${RUN}">]]>`,
  `<div title="\n\n<p a=" onmouseover='${RUN}' ">`,
];

/** These try to get a script past the renderer or the sanitiser itself. */
const SLY = [
  `[a](b '" onmouseover="${RUN}')`,
  `[a](<b" onmouseover="${RUN}>)`,
  `![" onerror="${RUN}](x)`,
  `![<b title='" onerror="${RUN}'>](x)`,
  `![a](javascript:${RUN}) [a](vbscript:b) ![a](data:image/svg+xml,a)`,
  `[a](java&#9;script:${RUN}) [a](&#1;javascript:${RUN}) [a](javascript&amp;colon;${RUN})`,
  `<about:"onmouseover="${RUN}>`,
  `\`\`\`"onmouseover="${RUN}\n\`\`\``,
  `\`\`\`&quot;><script>${RUN}</script>\n\`\`\``,
  `\`\`\`html\n</code></pre><script>${RUN}</script>\n\`\`\``,
  `# " onmouseover="${RUN}\n\n[TOC]`,
  `# &lt;img src=x onerror=${RUN}&gt; \`<script>${RUN}</script>\`\n\n[TOC]`,
  `a <code><img/src=x onerror=${RUN} <b>`,
  `<div><<x>img src=x onerror="${RUN}">`,
  `<div><scr<script></script>ipt>${RUN}</scr<script></script>ipt>`,
  `<div><math><mtext><table><mglyph><style><!--</style><img title="--&gt;&lt;img src=x onerror=${RUN}&gt;">`,
  `<form><math><mtext></form><form><mglyph><style></math><img src=x onerror="${RUN}">`,
  `<div><svg></p><style><a id="</style><img src=x onerror=${RUN}>">`,
  `<textarea><a title="</textarea><img src=x onerror=${RUN}>">`,
  `<div><template><img src=x onerror="${RUN}"></template><object data="data:,"></object><embed src="data:,">`,
  `<meta http-equiv=refresh content="0;url=about:blank"><base href="about:blank"><link rel=stylesheet href=x>`,
  `a[^"onmouseover="${RUN}]\n\n[^"onmouseover="${RUN}]: <img src=x onerror="${RUN}">`,
];

const generated = fc.string({
  maxLength: 12,
  size: "max",
  unit: fc.constantFrom(
    ...["svg", "math", "style", "script", "noscript", "textarea", "title", "table", "div", "a"].flatMap(
      (name) => [`<${name}>`, `</${name}>`],
    ),
    ...[
      "<img src=x ",
      "<a ",
      "href=",
      'title="',
      ` onerror=${RUN} `,
      `javascript:${RUN}`,
      "&#106;",
      "&lt;",
      "&quot;",
    ],
    ...[
      "<",
      ">",
      '"',
      "'",
      "<!--",
      "-->",
      "\n",
      "\n\n",
      "\t",
      "\0",
      "# ",
      "> ",
      "- ",
      "`",
      "```",
      "*",
      "[",
      "![",
      "](",
      ")",
    ],
    ...LIVE,
  ),
});

/** Uses every element as a reader might. Ordinary links are not followed. */
function useEverything(view) {
  for (const element of view.document.body.querySelectorAll("*")) {
    for (const type of EVENTS) element.dispatchEvent(new view.Event(type));
    const target = element.href?.baseVal ?? element.href;
    if (element.matches("button") || /^(?:javascript|data):/.test(target)) {
      element.dispatchEvent(new view.MouseEvent("click", { bubbles: true }));
    }
  }
}

/** Loads the output of each source into a frame, and gives the sources whose script ran. */
async function sourcesThatRun(sources, options, expected = 0) {
  const frames = sources.map(() => document.createElement("iframe"));
  const ran = new Set();
  const record = ({ source }) =>
    ran.add(frames.findIndex(({ contentWindow }) => [source, source?.parent].includes(contentWindow)));
  addEventListener("message", record);
  await Promise.all(
    frames.map(async (frame, index) => {
      frame.srcdoc = `${POLICY}<body>${markdownToHtml(sources[index], options).content}`;
      const loaded = new Promise((resolve) => frame.addEventListener("load", resolve));
      document.body.append(frame);
      await loaded;
      useEverything(frame.contentWindow);
    }),
  );
  for (let round = 0; round === 0 || (ran.size < expected && round < 30); round++) {
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MILLISECONDS));
  }
  removeEventListener("message", record);
  for (const frame of frames) frame.remove();
  expect(ran).not.toContain(-1);
  return sources.filter((_, index) => ran.has(index));
}

/** Names whatever could run or restyle, in the tree that Chromium builds and in the one that it rebuilds. */
function hazards(html) {
  const parse = (text) => new DOMParser().parseFromString(`<body>${text}`, "text/html").body;
  return [parse(html), parse(parse(html).innerHTML)]
    .flatMap((body) => [...body.querySelectorAll("*")])
    .flatMap((element) => [
      ...(element.matches(
        "script,style,svg,math,iframe,object,embed,form,button,meta,base,link,template,noscript",
      )
        ? [element.localName]
        : []),
      ...[...element.attributes]
        .filter(
          ({ name, value }) =>
            /^(?:on|style|srcdoc)/.test(name) ||
            (/href|src/.test(name) && /^(?:javascript|vbscript|data):/.test(URL.parse(value)?.protocol)),
        )
        .map(({ name }) => name),
    ]);
}

const everything = { extensions: [...defaultMarkdownExtensions, "footnotes"], highlight };

test("the frames notice every script that keep lets through", async () => {
  expect(await sourcesThatRun(LIVE, { rawHtml: "keep" }, LIVE.length)).toEqual(LIVE);
  expect(
    LIVE.filter((source) => hazards(markdownToHtml(source, { rawHtml: "keep" }).content).length === 0),
  ).toEqual([]);
});

test.each([
  ["the default options", undefined],
  ["every extension", everything],
  ["escape", { rawHtml: "escape" }],
])("no tricky input runs a script with %s", async (_, options) => {
  const sources = [...LIVE, ...SLY];
  expect(await sourcesThatRun(sources, options)).toEqual([]);
  expect(sources.filter((source) => hazards(markdownToHtml(source, options).content).length > 0)).toEqual([]);
});

test("no generated input runs a script", async () => {
  expect(await sourcesThatRun(fc.sample(generated, 150))).toEqual([]);
});

test("no generated input leaves anything that could run", () => {
  fc.assert(
    fc.property(generated, (source) => {
      expect(hazards(markdownToHtml(source).content)).toEqual([]);
    }),
    { numRuns: 2000 },
  );
});
