import { optionChecker } from "@sundry/core/internal";

const checkKeys = /* @__PURE__ */ optionChecker([
  "title",
  "style",
  "borderStyle",
  "guideStyle",
  "headers",
  "align",
  "total",
  "unit",
  "clear",
  "width",
  "color",
  "showKey",
  "label",
]);

/** Every call that draws passes its options through here. `items.map(ctx)` passes an index in their place, which is none. */
export const checkDrawOptions: typeof checkKeys = (options, names) =>
  checkKeys(typeof options === "object" ? options : undefined, names);
