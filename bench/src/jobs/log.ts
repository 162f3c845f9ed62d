// Usage: log.js sundry|pino json|text[-buffered|-secrets] <count> [file]. Logs in one synchronous loop, and prints the time it took.
import { flushLogger, getLogger, hideSecret, initLogger } from "@sundry/rich-logger";

const [library, layout, countText, filename] = process.argv.slice(2) as [string, string, string, string?];

const redact = layout.endsWith("secrets") ? ["password", "token", "apiKey", "secret", "cookie"] : [];

async function open(): Promise<{ log(fields: object): void; flush(): void }> {
  if (library === "sundry") {
    if (redact.length > 0) hideSecret(...Array.from({ length: 10 }, () => `${btoa(crypto.randomUUID())}/+!`));
    initLogger("info", {
      redact,
      serialize: layout.startsWith("json"),
      buffer: layout.endsWith("buffered"),
      console: !filename,
      filename,
    });
    const logger = getLogger("bench");
    return { log: (fields) => logger.info("Order placed", fields), flush: flushLogger };
  }
  const [{ pino, destination }, { build }] = await Promise.all([import("pino"), import("pino-pretty")]);
  const file = filename
    ? destination({ dest: filename, sync: true, minLength: layout.endsWith("buffered") ? 4096 : 0 })
    : undefined;
  const logger = pino(
    { name: "bench", base: null, redact },
    file ?? build({ destination: 2, sync: true, singleLine: true, colorize: false }),
  );
  return { log: (fields) => logger.info(fields, "Order placed"), flush: () => file?.flushSync() };
}

const { log, flush } = await open();
const start = performance.now();
for (let id = 0; id < Number(countText); id++)
  log({ id, user: "ada", total: 12.5, paid: true, path: "/orders/new" });
flush();
// pino-pretty is a stream, which finishes after the loop.
process.once("beforeExit", () => console.log(performance.now() - start));
