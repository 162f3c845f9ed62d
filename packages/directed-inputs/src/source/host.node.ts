import { homedir } from "node:os";
import { resolve } from "node:path";

export { envFileReader } from "./env-file.node.js";
export { readStdin } from "./read-stdin.node.js";

export const processEnv = (): Readonly<Record<string, unknown>> => process.env;

export const absolutePath = (path: string) => resolve(path.replace(/^~(?=$|[/\\])/, () => homedir()));
