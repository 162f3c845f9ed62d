// What the playground shares with this package. It is not public API and may change in any release.
export { decodeHtml } from "./html/read/decode-html.js";
