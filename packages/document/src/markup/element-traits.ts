// HTML Standard, 13.2.4: "Parse state", and 15.3: "Non-replaced elements".

export const VOID = 1;
/** It is on lines of its own, and its start tag ends an open paragraph. */
export const BLOCK = 2;
/** An end tag of an inline element does not reach past it. */
export const SPECIAL = 4;
/** No end tag but a table's reaches past it. */
export const SCOPE = 8;
export const TABLE_PART = 16;
/** It stays in force until its own end tag, across the ends of other elements. */
export const FORMATTING = 32;
/** It styles text too, but ends with the element around it. */
export const STYLE = 64;
export const UNSEEN = 128;
export const HEADING = 256;
export const PREFORMATTED = 512;
/** Formats that start in it end with it. */
export const CELL = 1024;
/** Its end tag may be left out. */
export const OPTIONAL_END = 2048;
/** Its content is no markup, up to its end tag. */
export const RAW_TEXT = 4096;

/** The name of an element that stands for a formula. No tag can have it. */
export const FORMULA = " formula";

const GROUPS: readonly (readonly [traits: number, names: string])[] = [
  [VOID, "area base basefont br col embed frame hr img input link meta param source track wbr"],
  [
    BLOCK | SPECIAL,
    "address article aside blockquote center dd dl dt details dialog dir div fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 hr header hgroup legend li listing main menu nav ol ul p plaintext pre search section summary table xmp",
  ],
  [SPECIAL | SCOPE, "applet button caption marquee object select table td th template"],
  [SPECIAL | TABLE_PART, "caption tbody td th tr tfoot thead"],
  [FORMATTING, "a b i s u big code em font nobr small strike strong tt"],
  [STYLE, "del ins kbd mark samp sub sup"],
  [UNSEEN, "annotation annotation-xml datalist defs desc metadata noscript template"],
  [UNSEEN | RAW_TEXT, "iframe noembed noframes script style title"],
  [OPTIONAL_END, "caption colgroup dd dt li p rp rt tbody td th tr tfoot thead"],
  [CELL, "applet caption marquee object td th template"],
  [HEADING, "h1 h2 h3 h4 h5 h6"],
  [PREFORMATTED, "listing plaintext pre textarea xmp"],
];

let traitsByName: Map<string, number> | undefined;

export function traitsOf(name: string): number {
  if (!traitsByName) {
    traitsByName = new Map([[FORMULA, VOID]]);
    for (const [traits, names] of GROUPS)
      for (const member of names.split(" ")) traitsByName.set(member, traitsOf(member) | traits);
  }
  return traitsByName.get(name) ?? 0;
}
