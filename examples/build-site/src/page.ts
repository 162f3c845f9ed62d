import { posix } from "node:path";
import { unescape as unescapeUrl } from "node:querystring";
import type { UrlRewriter } from "@sundry/document";

/** Each document's page. Two documents that differ only by suffix keep it: `a.md.html`, `a.csv.html`. */
export function pageNames(documents: readonly string[]): Map<string, string> {
  const stem = (name: string) => name.replace(/\.\w+$/, "");
  const uses = new Map<string, number>();
  for (const name of documents.flatMap((found) => [found, stem(found)]))
    uses.set(name, (uses.get(name) ?? 0) + 1);
  return new Map(documents.map((name) => [name, `${uses.get(stem(name)) === 1 ? stem(name) : name}.html`]));
}

/** The `rewriteUrl` for one document, which points its links to other documents at their pages. */
export function linksToPages(name: string, pages: ReadonlyMap<string, string>): UrlRewriter {
  const folder = posix.dirname(name);
  return (url, kind) => {
    const [path = ""] = url.split(/[?#]/, 1);
    const target = kind === "link" && pages.get(posix.join(folder, unescapeUrl(path)));
    return target ? encodeURI(posix.relative(folder, target)) + url.slice(path.length) : url;
  };
}
