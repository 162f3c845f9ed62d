// Installs and builds the workspace on a machine that has only Node and npm.
import { spawnSync } from "node:child_process";
import { readManifest, root } from "./workspace.js";

/** @param {string} args */
function pnpm(args) {
  const { status } = spawnSync(`npx --yes ${readManifest(root).packageManager} ${args}`, {
    cwd: root,
    shell: true,
    stdio: "inherit",
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1" },
  });
  if (status !== 0) process.exit(status ?? 1);
}

// The root's `prepare` script assembles the umbrella package, which a checkout does not need.
pnpm("install --frozen-lockfile --ignore-scripts");
pnpm("exec turbo run build");
