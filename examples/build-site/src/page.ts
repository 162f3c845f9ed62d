import { posix } from "node:path";
import { unescape as unescapeUrl } from "node:querystring";
import { htmlPage } from "@sundry/document";

/** Each document's page. Two documents that differ only by suffix keep it: `a.md.html`, `a.csv.html`. */
export function pageNames(documents: readonly string[]): Map<string, string> {
  const stem = (name: string) => name.replace(/\.\w+$/, "");
  const uses = new Map<string, number>();
  for (const name of documents.flatMap((found) => [found, stem(found)]))
    uses.set(name, (uses.get(name) ?? 0) + 1);
  return new Map(documents.map((name) => [name, `${uses.get(stem(name)) === 1 ? stem(name) : name}.html`]));
}

/** A whole page around a document's HTML, with its links to other documents pointing at their pages. */
export function page(name: string, html: string, pages: ReadonlyMap<string, string>): string {
  const folder = posix.dirname(name);
  const body = html.replace(/(?<=<a href=")[^"#]+/g, (href) => {
    const target = pages.get(posix.join(folder, unescapeUrl(href)));
    return target ? encodeURI(posix.relative(folder, target)) : href;
  });
  return htmlPage(body, { title: name });
}
