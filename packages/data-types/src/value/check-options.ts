import { optionChecker } from "@sundry/core/internal";

/** Every call of this package passes its options through here. */
export const checkOptions = /* @__PURE__ */ optionChecker([
  "encoding",
  "invalidBytes",
  "maxDepth",
  "maxAliasNodes",
  "version",
  "asMaps",
  "indent",
  "sortKeys",
  "attributesOnly",
  "filePath",
  "format",
  "defaultFormat",
  "all",
  "returnValue",
  "reorder",
  "aliases",
  "tld",
  "as",
  "arrays",
  "ellipsis",
  "wrapRawData",
  "unwrapRawData",
]);
