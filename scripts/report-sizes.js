// Prints the sizes of each budgeted import, and fails when one is over what CI allows it.
import { BUDGETS, sizeInOneFile, sizeOfFirstLoad } from "./bundle-sizes.js";

console.log(
  "| Import | From | First load | In one file | Peer, in one file |\n| --- | --- | --- | --- | --- |",
);
for (const { name, from, most, peer } of BUDGETS) {
  const sizes = [
    await sizeOfFirstLoad(name, `@sundry/${from}`),
    await sizeInOneFile(name, `@sundry/${from}`),
  ];
  const cells = sizes.map((size, index) => {
    const limit = most[index] ?? 0;
    if (size > limit) process.exitCode = 1;
    return size.toFixed(2) + (size > limit ? ` (over ${limit})` : "");
  });
  const theirs = peer ? `${peer[1]} ${(await sizeInOneFile(...peer)).toFixed(2)}` : "";
  console.log(`| \`${name}\` | \`${from}\` | ${cells.join(" | ")} | ${theirs} |`);
}
