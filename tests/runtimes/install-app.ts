// Installs the packed tarballs once, for all the tests of runtimes.
import { cpSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../../scripts/workspace.js";
import { packAll, shell } from "../support/packing.js";

export default function installApp(project) {
  const app = realpathSync(mkdtempSync(join(tmpdir(), "sundry-")));
  cpSync(join(root, "tests/runtimes/app"), app, { recursive: true });
  shell(`npm install --prefer-offline --no-audit --no-fund ${Object.values(packAll(app)).join(" ")}`, app);
  project.provide("runtimesApp", app);
  return () => rmSync(app, { recursive: true, force: true });
}
