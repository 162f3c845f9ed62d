export { type ExtractToInfo, type ExtractToOptions, extractTo } from "./extract-to.js";
export { type PackToOptions, packTo } from "./pack-to.js";
