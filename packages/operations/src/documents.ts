import { basename } from "node:path";
import { openInput } from "@sundry/core/internal";
import * as document from "@sundry/document";
import { optionsOf } from "./document-options.js";
import { deliverText, openSource, readWhole, withLineEnd } from "./files.js";
import type { Request, Run } from "./types.js";

type Converted = Pick<document.ConversionResult, "content">;

const whole =
  (
    suffix: string,
    convert: (
      source: Uint8Array,
      options: ReturnType<typeof optionsOf>,
      request: Request,
    ) => Converted | Promise<Converted>,
  ): Run =>
  async (request, host) => {
    const { content } = await convert(await readWhole(request, host), optionsOf(request, host), request);
    return deliverText([withLineEnd(content)], request, host, suffix);
  };

/** `tables,toc` takes the place of the default list, and `+cjk,-math` changes it. The library refuses an unknown name. */
function extensionsOf(text: string): document.MarkdownExtension[] {
  const words = text.split(/[\s,]+/).filter(Boolean);
  const isChange = words.some((word) => /^[+-]/.test(word));
  const names = new Set<string>(isChange ? document.defaultMarkdownExtensions : []);
  for (const word of words)
    if (!word.startsWith("-") || !names.delete(word.slice(1))) names.add(word.replace(/^\+/, ""));
  return [...names] as document.MarkdownExtension[];
}

const markdownToHtml = whole(
  ".html",
  async (source, { encoding, invalidBytes, rawHtml, onDiagnostic }, { standalone, input, extensions }) => {
    const { highlight } = await import("@sundry/document/highlight");
    const { content, headings } = document.markdownToHtml(source, {
      encoding,
      invalidBytes,
      highlight,
      rawHtml,
      onDiagnostic,
      extensions: extensions === undefined ? undefined : extensionsOf(extensions),
    });
    const title = headings?.[0]?.text || (input && basename(input));
    return { content: standalone ? document.htmlPage(content, { title }) : content };
  },
);

const csvToJson: Run = async (request, host) => {
  const input = await openInput(openSource(request, host, "text"));
  async function* counted() {
    let bytesRead = 0;
    for await (const chunk of input.chunks()) {
      bytesRead += chunk.length;
      host.onProgress({ bytesRead, bytesWritten: 0, ...(input.ranges && { totalBytes: input.ranges.size }) });
      yield chunk;
    }
  }
  async function* json() {
    yield* document.csvToJsonChunks(counted(), optionsOf(request, host));
    yield "\n";
  }
  try {
    return await deliverText(json(), request, host, ".json");
  } finally {
    await input.close();
  }
};

export const CONVERSIONS = {
  "md-to-html": markdownToHtml,
  "html-to-text": whole(".txt", document.htmlToText),
  "html-to-markdown": whole(".md", document.htmlToMarkdown),
  "text-to-html": whole(".html", document.textToHtml),
  "csv-to-json": csvToJson,
  "csv-to-markdown": whole(".md", document.csvToMarkdown),
  "csv-to-html": whole(".html", document.csvToHtml),
  "json-to-csv": whole(".csv", document.jsonToCsv),
  "json-to-yaml": whole(".yaml", document.jsonToYaml),
};
