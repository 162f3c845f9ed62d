import { createLogger, type Logger } from "./logger.js";

/**
 * A logger with a dotted name, by default `root`. It can be made before or after `initLogger`; until then it
 * writes only warnings and worse.
 *
 * @example
 * ```ts
 * const log = getLogger("shop.orders");
 * log.info("Hello %s", "world", { attempt: 2 });
 * ```
 */
export function getLogger(name = "root"): Logger {
  return createLogger(String(name));
}
