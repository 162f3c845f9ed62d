import { execSync } from "node:child_process";
import { join } from "node:path";
import { listPackages } from "../../scripts/workspace.js";

/** Runs a command as a user would, without the settings that the test run's own npm and vitest pass down. */
export function shell(command, cwd) {
  const inherited = /^(npm_(package|lifecycle|config_local_prefix)|NODE_(OPTIONS|PATH|ENV)$|VITEST)/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  return execSync(command, { cwd, env, encoding: "utf8", stdio: "pipe" });
}

/** Packs every package into a folder, and gives the tarballs' paths by the packages' folders. */
export const packAll = (destination) =>
  Object.fromEntries(
    listPackages().map(({ folder, directory }) => [
      folder,
      join(destination, shell(`npm pack --silent --pack-destination "${destination}"`, directory).trim()),
    ]),
  );
