import assert from "node:assert/strict";
import { once } from "node:events";
import fs from "node:fs";
import { join } from "node:path";
import { afterEach, test } from "node:test";
import { Worker } from "node:worker_threads";
import { getLogger, getLogQueue, hideSecret, initLogger, shutdownLogger } from "@sundry/rich-logger";
import { listing, place } from "./support.mjs";

afterEach(() => shutdownLogger());

const messagesIn = (folder) =>
  listing(folder).flatMap((name) =>
    fs
      .readFileSync(join(folder, name), "utf8")
      .split("\n")
      .slice(0, -1)
      .map((line) => JSON.parse(line).message),
  );

test("a file rotates and loses no line, while a reader has it open", async (t) => {
  const folder = join(place(t), "new", "logs");
  const path = initLogger("info", {
    folder,
    filename: "app.log",
    serialize: true,
    console: false,
    rotation: 2000,
    retention: 99,
  });
  const reader = fs.openSync(path);
  const all = Array.from({ length: 100 }, (_, index) => `line ${index}`);
  for (const line of all) getLogger().info(line);
  fs.closeSync(reader);
  await shutdownLogger();
  assert.ok(listing(folder).length > 3);
  assert.deepEqual(messagesIn(folder), all);
});

test("a worker logs through its parent, with the parent's secrets hidden", async (t) => {
  const [folder, heard] = [place(t), []];
  initLogger("info", {
    folder,
    filename: "app.log",
    serialize: true,
    console: false,
    enqueue: true,
    sinks: [({ message }) => heard.push(message)],
  });
  const queue = getLogQueue();
  hideSecret("S3CRET");
  const program = `import(${JSON.stringify(import.meta.resolve("@sundry/rich-logger"))}).then((logging) => {
    logging.configureChildLogging(require("worker_threads").workerData); logging.getLogger().info("a S3CRET"); });`;
  await once(new Worker(program, { eval: true, workerData: queue }), "exit");
  await shutdownLogger();
  assert.deepEqual([messagesIn(folder), heard], [["a [Redacted]"], ["a [Redacted]"]]);
  assert.equal(fs.existsSync(queue.folder), false);
});
