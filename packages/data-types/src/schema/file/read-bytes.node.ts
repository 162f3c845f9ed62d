import { readFile } from "../../node/read-file.js";
import type { ReadBytes } from "./read-bytes.portable.js";

export const readBytes: ReadBytes = (path, tld) => readFile(path, { as: "bytes", tld });
