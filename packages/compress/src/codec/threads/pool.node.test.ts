// Real worker threads that die. The jobs of a dead thread get no answer, and the caller then does them itself.
import { once } from "node:events";
import { prose } from "@test/bytes";
import { runProgram } from "@test/program";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { encodeBlock } from "../bzip2/jobs.js";

const job = { block: prose(1000), crc: 1 };

/** A pool that no other test has broken, and the workers that it starts. */
async function newPool() {
  vi.resetModules();
  const { runOnThread } = await import("./pool.node.js");
  const workers = [];
  const collect = (worker) => workers.push(worker);
  process.on("worker", collect);
  onTestFinished(async () => {
    process.off("worker", collect);
    await Promise.all(workers.map((worker) => worker.terminate()));
  });
  return { run: (sent) => runOnThread(sent, 1), workers };
}

test("after an error in a worker, its waiting jobs get no answer, and no other worker starts", async () => {
  const { run, workers } = await newPool();
  // The worker throws on a job that is no object.
  expect(await Promise.all([job, null, job].map(run))).toEqual([encodeBlock(job), undefined, undefined]);
  expect(await run(job)).toBeUndefined();
  expect(workers).toHaveLength(1);
});

test("after a worker exits, its waiting jobs get no answer, and a new worker takes the next", async () => {
  const { run, workers } = await newPool();
  const answers = [job, job].map(run);
  const [worker] = await once(process, "worker");
  await worker.terminate();
  expect(await Promise.all(answers)).toEqual([undefined, undefined]);
  expect(await run(job)).toEqual(encodeBlock(job));
  expect(workers).toHaveLength(2);
});

describe.each([
  ["throws", "worker.postMessage(null)"],
  ["is ended as it starts", "worker.terminate()"],
  ["is ended after its first answer", 'worker.once("message", () => worker.terminate())'],
])("when each worker %s", (_, kill) => {
  test.each([
    ["bz2Compress", "data, { level: 1, threads: 2 }", "packed"],
    ["bz2Decompress", "packed, { threads: 2 }", "data"],
  ])("%s returns the same bytes, and the process ends normally", async (call, args, output) => {
    const { stdout, stderr, status } = await runProgram(`import { createHash } from "node:crypto";
      import { bz2Compress, bz2Decompress } from "@sundry/compress";
      const data = createHash("shake256", { outputLength: 1e6 }).digest();
      const packed = await bz2Compress(data, { level: 1, threads: 1 });
      let deaths = 0;
      process.on("worker", (worker) => {
        worker.on("exit", () => deaths++);
        ${kill};
      });
      const isSame = Buffer.compare(await ${call}(${args}), ${output}) === 0;
      console.log(isSame, deaths > 0);`);
    expect({ stdout, stderr, status }).toEqual({ stdout: "true true\n", stderr: "", status: 0 });
  });
});
