import type { Diagnostic } from "@sundry/core";
import type { ShownElement } from "./html-visitor.js";

/** The warning for an element of which neither reader gives all. A frame with no size only counts visits. */
export function lossOf({ name, attributes }: ShownElement): Diagnostic | undefined {
  if (name === "math")
    return {
      reason: "formula-without-tex",
      message:
        "Gave a formula that has no TeX in the page as its MathML characters alone, without its layout.",
    };
  const isFrame =
    name === "iframe" && ![attributes.width, attributes.height].some((size) => /^[01]$/.test(size ?? ""));
  return isFrame
    ? { reason: "embedded-content", message: "Left out an iframe, whose content is another page." }
    : undefined;
}
