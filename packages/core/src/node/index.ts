// Plumbing for the packages that write to disk. It is not public API and may change in any release.
export { diskError } from "./disk-error.js";
export { isInside, namesFolder } from "./paths.js";
export { isPartialName, partialPath, withFolder } from "./unfinished-output.js";
