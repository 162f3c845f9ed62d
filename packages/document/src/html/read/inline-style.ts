// CSS Syntax 3, section 5.4.5: "Consume a list of declarations", and what they mean for a page's text.

/** The properties that either reader looks at. A mail has many more on each element. */
const PROPERTIES = [
  "display",
  "visibility",
  "white-space",
  "opacity",
  "overflow",
  "overflow-y",
  "width",
  "height",
  "max-width",
  "max-height",
  "padding-top",
  "padding-bottom",
  "transform",
  "transition",
  "animation",
  "will-change",
  "font",
  "font-size",
  "font-weight",
  "font-style",
  "font-family",
  "text-decoration",
  "text-decoration-line",
  "vertical-align",
  "text-align",
  "user-select",
  "mso-list",
] as const;

/** Values in lower case. */
type Declarations = { readonly [Name in (typeof PROPERTIES)[number]]?: string };

/** It finds a property, its value, and the first character of a priority such as `!important`. */
let declaration: RegExp | undefined;

export interface InlineStyle {
  readonly declarations: Declarations;
  /** Nothing in it shows. */
  readonly isHidden: boolean;
  readonly box: "block" | "flex" | "inline" | "inline-block" | "cell" | undefined;
  // Each of these is inherited where it is `undefined`.
  readonly isVisible: boolean | undefined;
  readonly isTiny: boolean | undefined;
  readonly spaces: "kept" | "lines" | "collapsed" | undefined;
  /** The names of the elements that it stands for, such as `b` for `font-weight: bold`. */
  readonly emphasis: readonly string[];
  /** The emphasis that it turns off, such as `b` for `font-weight: normal`. */
  readonly endedEmphasis: readonly string[];
}

function parseDeclarations(style: string): Declarations {
  declaration ??= new RegExp(`;\\s*(${PROPERTIES.join("|")})\\s*:([^;!]*)(![^;!])?`, "g");
  const declarations: Record<string, string> = {};
  const important: string[] = [];
  const bare = `;${style}`
    .toLowerCase()
    .replace(/\/\*[\s\S]*?(?:\*\/|$)|"[^"]*"|'[^']*'|\([^()]*\)/g, (found) =>
      found[0] === "/" ? "" : found.replaceAll(";", ","),
    );
  for (let found = declaration.exec(bare); found; found = declaration.exec(bare)) {
    const [, name = "", value = "", priority] = found;
    if (priority && !important.includes(name)) important.push(name);
    if (priority || !important.includes(name)) declarations[name] = value.trim();
  }
  return declarations;
}

const isZero = (length = "") => /^0(?:\.0*)?(?:[a-z]+|%)?$/.test(length);

/** How mail hides its preview line. A box with padding, and one that a script is to fade in, do show. */
function isCollapsed(css: Declarations): boolean {
  const isClipped =
    /hidden|clip/.test(`${css.overflow}${css["overflow-y"]}`) &&
    !css["padding-bottom"] &&
    !css["padding-top"];
  if (isClipped && [css["max-height"], css.height, css["max-width"], css.width].some(isZero)) return true;
  return isZero(css.opacity) && !(css.transform ?? css.transition ?? css.animation ?? css["will-change"]);
}

function boxOf(display = ""): InlineStyle["box"] {
  if (/^(?:flex|grid)$/.test(display)) return "flex";
  if (/^(?:inline|contents)$/.test(display)) return "inline";
  if (display === "table-cell") return "cell";
  if (display.startsWith("inline-")) return "inline-block";
  return /^(?:block|list-item|flow-root|table)/.test(display) ? "block" : undefined;
}

function emphasisOf(css: Declarations): Pick<InlineStyle, "emphasis" | "endedEmphasis"> {
  const shorthand = (pattern: RegExp) =>
    css.font && css.font !== "inherit" && (pattern.exec(css.font)?.[0] ?? "normal");
  const weight = css["font-weight"] ?? shorthand(/\bbold\b|(?<!\S)[1-9]00(?= )/) ?? "";
  const slant = css["font-style"] ?? shorthand(/\bitalic\b|\boblique\b/) ?? "";
  const emphasis = [
    /^(?:bold|[6-9]\d\d)/.test(`${weight}`) && "b",
    /^(?:italic|oblique)/.test(`${slant}`) && "i",
    `${css["text-decoration"]}${css["text-decoration-line"]}`.includes("line-through") && "s",
    css["vertical-align"] === "sub" ? "sub" : css["vertical-align"] === "super" && "sup",
  ];
  const ended = [/^(?:normal|lighter|[1-5]\d\d)/.test(`${weight}`) && "b", slant === "normal" && "i"];
  return {
    emphasis: emphasis.filter((name) => name !== false),
    endedEmphasis: ended.filter((name) => name !== false),
  };
}

function spacesOf(value = ""): InlineStyle["spaces"] {
  if (value === "pre-line") return "lines";
  return /^(?:pre|break-spaces)/.test(value) ? "kept" : value.startsWith("no") ? "collapsed" : undefined;
}

/** A style without these words has no effect on plain text. A comment may lie within a word. */
export const affectsText = (style: string) =>
  /display|visibility|white-space|opacity|overflow|font(?:-size)?\s*:|\/\*/i.test(style);

export function parseStyle(style: string): InlineStyle {
  const css = parseDeclarations(style);
  const size = css["font-size"];
  return {
    declarations: css,
    isHidden: css.display === "none" || isCollapsed(css),
    box: boxOf(css.display),
    isVisible:
      css.visibility === "visible" ||
      (/^(?:hidden|collapse)$/.test(css.visibility ?? "") ? false : undefined),
    isTiny: size || css.font ? isZero(size) || size === "1px" : undefined,
    spaces: spacesOf(css["white-space"]),
    ...emphasisOf(css),
  };
}
