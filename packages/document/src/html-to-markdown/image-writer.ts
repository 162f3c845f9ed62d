import { collapseSpaces } from "../html/read/collapse-spaces.js";
import type { Attributes } from "../html/read/tokenize-html.js";
import type { Inline } from "../markdown/print/inline.js";
import { imageSource, isContent, isDot, isPlaceholder, otherSource } from "./image-source.js";
import type { InlineBuilder } from "./inline-builder.js";
import type { Style } from "./style-reader.js";
import type { UrlResolver } from "./url-resolver.js";

/** Writes each image once, though a page may have it both for scripts and in `noscript`. */
export class ImageWriter {
  readonly #inline: InlineBuilder;
  readonly #urls: UrlResolver;
  #inPicture: string | undefined;
  /** The last image, until text or its twin follows. */
  #last:
    | { image: Inline & { type: "image" }; isFallback: boolean; isStandIn: boolean; isLazy: boolean }
    | undefined;

  constructor(inline: InlineBuilder, urls: UrlResolver) {
    this.#inline = inline;
    this.#urls = urls;
  }

  /** Text between two images tells them apart. */
  notice(text: string): void {
    if (this.#last && text.trim() !== "") this.#last = undefined;
  }

  /** Without attributes, a `picture` opens or closes. */
  addSource(attributes?: Attributes): void {
    this.#inPicture = attributes && (this.#inPicture ?? otherSource(attributes));
  }

  add(attributes: Attributes, style: Style, isFallback: boolean): void {
    const source = imageSource(attributes, this.#inPicture);
    const alt = collapseSpaces(attributes.alt ?? "").trim();
    const src = (source && this.#urls.image(source)) || "";
    const isLazy = source !== attributes.src?.trim();
    const isStandIn = isPlaceholder(source) || (isDot(attributes) && !isLazy);
    const last = this.#last;
    if (isFallback && isStandIn) return;
    if (last && last.isFallback !== isFallback) {
      const isLike = last.image.src === src || (alt !== "" && last.image.alt === alt);
      if (isLike || isStandIn || isLazy || last.isStandIn || last.isLazy) {
        if (last.isStandIn && src) Object.assign(last.image, { src, alt: last.image.alt || alt });
        this.#last = undefined;
        return;
      }
    }
    if (isFallback && !isContent(attributes, source)) return;
    const image = { type: "image" as const, src, alt, title: attributes.title };
    // One with no source is its text, unless a twin gives it one.
    if (src || (alt && !style.isCode)) this.#inline.add(image, style.marks);
    else this.#inline.addText(alt, style);
    this.#last = src || alt ? { image, isFallback, isStandIn, isLazy } : undefined;
  }
}
