// Fails unless a release's tag, such as v0.1.0, names the version of every package.
import { listPackages, readManifest, root } from "./workspace.js";

const tag = process.argv[2];
for (const { name, version } of [readManifest(root), ...listPackages().map(({ manifest }) => manifest)]) {
  if (tag === `v${version}`) continue;
  console.error(`The tag is ${tag}, but ${name} has the version ${version}.`);
  process.exitCode = 1;
}
