// Prints the size of each budgeted import, and fails when one is over what CI allows it.
import { BUDGETS, bundleSize } from "./bundle-sizes.js";

console.log("| Import | kB | Target | CI allows |\n| --- | --- | --- | --- |");
for (const budget of BUDGETS) {
  const { name, target, ceiling = target } = budget;
  const size = await bundleSize(budget);
  console.log(
    `| \`${name}\` | ${size.toFixed(2)} | ${target}${size > target ? " (missed)" : ""} | ${ceiling}${size > ceiling ? " (over)" : ""} |`,
  );
  if (size > ceiling) process.exitCode = 1;
}
