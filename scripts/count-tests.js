// Prints `N passed, N failed` from vitest's JSON reports.
import { readFileSync } from "node:fs";

/** @type {{ numPassedTests: number, testResults: { status: string, assertionResults: { status: string }[] }[] }[]} */
const reports = process.argv.slice(2).map((path) => JSON.parse(readFileSync(path, "utf8")));
const passed = reports.reduce((sum, report) => sum + report.numPassedTests, 0);

// A file that fails to load, or fails in a hook, has no failed test of its own and counts as one.
const failed = reports
  .flatMap((report) => report.testResults)
  .filter((file) => file.status === "failed")
  .map((file) => Math.max(1, file.assertionResults.filter((test) => test.status === "failed").length))
  .reduce((sum, count) => sum + count, 0);

console.log(`${passed} passed, ${failed} failed`);
