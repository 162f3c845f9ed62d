export { type ExtractToInfo, type ExtractToOptions, extractTo } from "./extract-to.js";
export { type FilesFromDiskOptions, filesFromDisk } from "./files-from-disk.js";
export { archiveFormatFromPath, type PackToOptions, packTo } from "./pack-to.js";
