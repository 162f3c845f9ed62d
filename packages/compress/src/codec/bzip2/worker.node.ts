import { parentPort } from "node:worker_threads";
import { type DecodeJob, decodeBlock, type EncodeJob, encodeBlock } from "./jobs.js";

parentPort?.on("message", (job: EncodeJob | DecodeJob) =>
  parentPort!.postMessage("window" in job ? decodeBlock(job) : encodeBlock(job)),
);
