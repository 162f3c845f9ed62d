import { decodeHTMLAttribute } from "entities/decode";
import { Tokenizer } from "htmlparser2";
import { escapeHtml } from "../../markup/escape-html.js";
import type { Settings, UrlRewriter } from "../settings/options.js";

type Rewrite = NonNullable<Settings["rewriteUrl"]>;

const KINDS: Readonly<Record<string, Parameters<UrlRewriter>[1]>> = {
  "a href": "link",
  "area href": "link",
  "blockquote cite": "link",
  "del cite": "link",
  "ins cite": "link",
  "q cite": "link",
  "img src": "image",
  "img srcset": "image",
  "source srcset": "image",
  "video poster": "image",
  "audio src": "media",
  "embed src": "media",
  "iframe src": "media",
  "object data": "media",
  "source src": "media",
  "track src": "media",
  "video src": "media",
};

/** HTML Standard, "Parsing a srcset attribute": a URL ends at a space, and a size may follow it. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)(,|[^,]*)/g;

const rewriteSrcset = (srcset: string, rewrite: Rewrite) =>
  srcset.replace(
    CANDIDATE,
    (_, url: string, size: string) => rewrite(url, "image").replace(/\s|^,|,$/g, encodeURIComponent) + size,
  );

/** Changes the URLs in a piece of HTML, and leaves all else as it is written. */
export function rewriteHtmlUrls(html: string, rewrite: Rewrite): string {
  let [output, copied] = ["", 0];
  let [element, name, nameEnd, value] = ["", "", 0, ""];
  const skip = () => {};
  new Tokenizer(
    { decodeEntities: false },
    {
      onopentagname(start, end) {
        element = html.slice(start, end).toLowerCase();
      },
      onattribname(start, end) {
        [name, nameEnd, value] = [html.slice(start, end).toLowerCase(), end, ""];
      },
      onattribdata(start, end) {
        value += html.slice(start, end);
      },
      onattribend(_, end) {
        const kind = KINDS[`${element} ${name}`];
        if (!kind) return;
        const url = decodeHTMLAttribute(value).trim();
        const changed = name === "srcset" ? rewriteSrcset(url, rewrite) : rewrite(url, kind);
        if (changed === url) return;
        output += `${html.slice(copied, nameEnd)}="${escapeHtml(changed)}"`;
        copied = end;
      },
      onattribentity: skip,
      oncdata: skip,
      onclosetag: skip,
      oncomment: skip,
      ondeclaration: skip,
      onend: skip,
      onopentagend: skip,
      onprocessinginstruction: skip,
      onselfclosingtag: skip,
      ontext: skip,
      ontextentity: skip,
    },
  ).write(html);
  return output + html.slice(copied);
}
