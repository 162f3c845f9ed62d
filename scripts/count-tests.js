// Prints `N passed, N failed` from vitest's JSON report.
import { readFileSync } from "node:fs";

/** @type {{ numPassedTests: number, testResults: { status: string, assertionResults: { status: string }[] }[] }} */
const report = JSON.parse(readFileSync(process.argv[2] ?? "", "utf8"));

// A file that fails to load, or fails in a hook, has no failed test of its own and counts as one.
const failed = report.testResults
  .filter((file) => file.status === "failed")
  .map((file) => Math.max(1, file.assertionResults.filter((test) => test.status === "failed").length))
  .reduce((sum, count) => sum + count, 0);

console.log(`${report.numPassedTests} passed, ${failed} failed`);
