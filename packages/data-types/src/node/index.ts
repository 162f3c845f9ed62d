export { deleteFile } from "./delete-file.js";
export { findRepositoryRoot } from "./find-repository-root.js";
export { type ReadFileOptions, readFile } from "./read-file.js";
export { type PathOptions, resolveLocalPath } from "./resolve-local-path.js";
export { type WriteFileOptions, writeFile } from "./write-file.js";
