// Usage: disk.js pack|extract <archive> <folder>
import { extractTo, packTo } from "@sundry/compress/node";

const [action, archive, folder] = process.argv.slice(2) as [string, string, string];
await (action === "pack" ? packTo(archive, ".", { cwd: folder, level: 6 }) : extractTo(archive, folder));
