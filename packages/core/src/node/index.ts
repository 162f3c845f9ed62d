// Plumbing for the packages that write to disk. It is not public API and may change in any release.
export { diskError } from "./disk-error.js";
export { followLinks, globWithSlashes, isInside, namesFolder } from "./paths.js";
export { renameFile, renameFileSync } from "./rename-file.js";
export { replaceFile, replaceFileSync } from "./replace-file.js";
export { ensureFolder, isPartialName, makeFolder, partialPath } from "./unfinished-output.js";
