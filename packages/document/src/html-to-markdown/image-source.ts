// A page that loads its images lazily has a placeholder in `src`, and the image somewhere beside it.
import type { Attributes } from "../html/read/tokenize-html.js";

/** A picture that is written into the page is longer. */
const LONGEST_PLACEHOLDER = 400;
const PLACEHOLDER_NAME =
  /(?:^|[/_.-])(?:blank|spacer|pixel|placeholder|transparent|trans|clear|empty|1x1|1px|lazy(?:_?load)?|loading|loader|spinner|gr[ae]y)[^/]{0,20}\.(?:gif|png|svg|jpe?g|webp)(?:$|\?)/i;
const IMAGE_FILE = /\.(?:jpe?g|png|webp|avif|svg)(?:$|\?)/i;
const IMAGE_ATTRIBUTE = /^data-.*(?:src|srcset|original|lazy|url|image|img|echo|file)$/;

export const isDot = ({ width, height }: Attributes) =>
  [width, height].some((size) => /^[01](?:px)?$/.test(size ?? ""));

export function isPlaceholder(url: string): boolean {
  return url.startsWith("data:")
    ? url.length < LONGEST_PLACEHOLDER
    : /^(?:|#|about:blank)$/.test(url) || PLACEHOLDER_NAME.test(url.slice(-200));
}

const firstOf = (srcset = "") => /\S*[^\s,]/.exec(srcset)?.[0] ?? "";

/** The first image that the attributes of an `img` or `source` name outside `src`. */
export function otherSource(attributes: Attributes): string | undefined {
  const names = [
    "data-src",
    ...Object.keys(attributes).filter((name) => IMAGE_ATTRIBUTE.test(name)),
    "srcset",
  ];
  return names
    .map((name) => (name.endsWith("srcset") ? firstOf(attributes[name]) : (attributes[name] ?? "").trim()))
    .find(
      (url, index) =>
        !isPlaceholder(url) &&
        (index === 0 ||
          names[index] === "srcset" ||
          (names[index]!.endsWith("url") ? IMAGE_FILE : /^[^{[]*[./]/).test(url)),
    );
}

/** `inPicture` is the image of a `source` beside it. */
export function imageSource(attributes: Attributes, inPicture: string | undefined): string {
  const src = attributes.src?.trim() ?? "";
  const isLazy =
    /lazy/i.test(attributes.class ?? "") &&
    Object.keys(attributes).some((name) => IMAGE_ATTRIBUTE.test(name));
  const mayStandIn = isLazy || src.startsWith("data:") || isPlaceholder(src) || isDot(attributes);
  return (mayStandIn && (otherSource(attributes) ?? inPicture)) || src || firstOf(attributes.srcset);
}

/** Whether an image in `noscript`, with no twin outside, is content. Most such only count visits. */
export const isContent = (attributes: Attributes, url: string) =>
  !isDot(attributes) && (IMAGE_FILE.test(url) || Boolean(attributes.alt?.trim()));
