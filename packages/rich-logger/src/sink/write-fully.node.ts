import { writeSync } from "node:fs";
import { writeAll } from "./write-all.js";

export const writeFully = (descriptor: number, content: string | Uint8Array, length?: number) =>
  writeAll(writeSync, descriptor, typeof content === "string" ? Buffer.from(content) : content, length);
