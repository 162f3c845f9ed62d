// Loaded before a measured script. It writes the peak of resident memory to descriptor 3.
import { readFileSync, writeSync } from "node:fs";

process.on("exit", () => {
  // On Linux, `maxRSS` starts from what the parent had when it forked.
  const status = process.platform === "linux" ? readFileSync("/proc/self/status", "utf8") : "";
  writeSync(3, String(1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS)));
});
