import type * as sevenZip from "../../archive/seven-zip/open-seven-zip.js";

export const openSevenZip: typeof sevenZip.openSevenZip = async (source, task) =>
  (await import("../../archive/seven-zip/open-seven-zip.js")).openSevenZip(source, task);
