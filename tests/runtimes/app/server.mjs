// What only a host with a process can do. The first argument chooses.
import { readInputs } from "@sundry/directed-inputs";
import { Logging } from "@sundry/lifecycle-logging";
import { getLogger, initLogger } from "@sundry/rich-logger";
import * as z from "zod/mini";

function logBurst() {
  initLogger("info", { buffer: true });
  for (let index = 0; index < 100; index++) getLogger().info("record");
}

const JOBS = {
  async action() {
    initLogger("info");
    const log = getLogger();
    await log.contextualize({ scope: "kept" }, async () => {
      await new Promise((resolve) => setTimeout(resolve));
      log.info("working");
    });
    new Logging().exitRun(readInputs({ port: z._default(z.int(), 80) }));
  },
  print() {
    const logging = new Logging();
    process.stdout.write("x".repeat(1e6));
    logging.exitRun({});
  },
  stdin() {
    try {
      console.log(readInputs({ port: z.int() }, { fromStdin: true, stdinTimeout: 1500, env: {} }).port);
    } catch (error) {
      console.log(error.code, error.message);
    }
  },
  async worker() {
    new (process.getBuiltinModule("worker_threads").Worker)(new URL(import.meta.url));
  },
  crash() {
    logBurst();
    throw new Error("uncaught");
  },
  exit() {
    logBurst();
    (globalThis.Deno ?? process).exit(0);
  },
};

JOBS[process.getBuiltinModule("worker_threads").isMainThread ? process.argv[2] : "stdin"]();
