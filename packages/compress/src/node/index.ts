export { type ExtractToInfo, type ExtractToOptions, extractTo } from "./extract/extract-to.js";
export { filesFromDisk } from "./pack/files-from-disk.js";
export type { FilesFromDiskOptions } from "./pack/options.js";
export { archiveFormatFromPath, type PackToOptions, packTo } from "./pack/pack-to.js";
export type { GlobOptions } from "./shared/globs.js";
