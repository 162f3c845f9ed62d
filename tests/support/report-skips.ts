import { chromiumPath, isInstalled, TOOLS, testDataFolder } from "./environment.js";

/** Says which tests cannot run on this machine. With `CI=true` that is a failure. */
export default function reportSkips() {
  const missingTools = TOOLS.filter((tool) => !isInstalled(tool));
  const skips = [
    !chromiumPath && "the browser tests: no Chromium on PATH or in CHROME_PATH",
    !testDataFolder && "the conformance suites and cases: no ../shared folder or SUNDRY_TEST_DATA",
    missingTools.length > 0 && `the tests that run a tool which is not on PATH: ${missingTools.join(", ")}`,
  ].filter(Boolean);
  if (skips.length > 0 && process.env.CI === "true") throw new Error(`Cannot run ${skips.join("; ")}`);
  return () => {
    for (const skip of skips) console.warn(`Skipped ${skip}.`);
  };
}
