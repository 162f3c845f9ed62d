import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

function findOnPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const suffix = process.platform === "win32" ? ".exe" : "";
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(existsSync);
}

const dataFolder = resolve(
  process.env.SUNDRY_TEST_DATA ?? fileURLToPath(new URL("../../../shared", import.meta.url)),
);

/** The folder that holds `conformance/` and `cases/`, when it is there. */
export const testDataFolder = existsSync(join(dataFolder, "conformance")) ? dataFolder : undefined;

export const chromiumPath =
  process.env.CHROME_PATH ?? findOnPath("chromium", "chromium-browser", "google-chrome");

export const chromiumArguments = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-first-run",
];

/** The commands of the system that tests run. */
export const TOOLS = [
  "tar",
  "zip",
  "unzip",
  "gzip",
  "bzip2",
  "xz",
  "7z",
  "zstd",
  "brotli",
  "bsdtar",
  "file",
  "python3",
  "tmux",
  "git",
  "iconv",
  "terraform",
];

/** On Windows, `tar` may be Git's, which takes `C:` for another host. */
export const isInstalled = (tool) =>
  findOnPath(tool) !== undefined && !(tool === "tar" && process.platform === "win32");

/** On macOS, `tar` is bsdtar. */
export const hasGnuTar = () =>
  isInstalled("tar") && String(spawnSync("tar", ["--version"]).stdout).includes("GNU tar");
