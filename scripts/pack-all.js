// Packs every package into the folder that is named, or into the current one.
import { mkdirSync } from "node:fs";
import { listPackages, pack } from "./workspace.js";

const folder = process.argv[2] ?? ".";
mkdirSync(folder, { recursive: true });
for (const { directory } of listPackages()) console.log(pack(directory, folder));
