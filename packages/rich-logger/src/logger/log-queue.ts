import { SundryError } from "@sundry/core";
import { invalidArgument } from "@sundry/core/internal";
import { followSecrets, platform, sealSecrets } from "#platform";
import { catchCrashes } from "./catch-crashes.js";
import type { LogQueue } from "./options.js";
import { applyPolicy, resolvePolicy } from "./policy.js";
import { replaceConfig } from "./replace-config.js";
import { loggerState } from "./state.js";
import { workerSink } from "./worker-sink.js";

/**
 * What a worker thread, child process or cluster worker passes to `configureChildLogging`.
 *
 * @throws `INVALID_OPTION` unless `initLogger` had `enqueue: true`.
 * @example
 * ```ts
 * initLogger("info", { enqueue: true });
 * const env = { LOG_QUEUE: JSON.stringify(getLogQueue()) };
 * ```
 */
export function getLogQueue(): LogQueue {
  const { queue } = loggerState().config;
  if (!queue)
    throw new SundryError(
      "INVALID_OPTION",
      "There is no log queue. Call initLogger with { enqueue: true } first.",
      { reason: "option-required", option: "enqueue" },
    );
  const sealed = queue.secrets && sealSecrets(queue.secrets.key);
  return sealed ? Object.freeze({ ...queue, secrets: { key: queue.secrets.key, sealed } }) : queue;
}

/**
 * Sends this worker's records to its parent's sinks, under the parent's levels, `redact` and `hideSecret`. Once the parent has
 * ended, they go to its file and to this worker's stderr.
 *
 * @param queue What `getLogQueue` gave in the parent.
 * @throws `INVALID_INPUT` for anything but what `getLogQueue` gave.
 * @example
 * ```ts
 * if (process.env.LOG_QUEUE) configureChildLogging(JSON.parse(process.env.LOG_QUEUE));
 * ```
 */
export function configureChildLogging(queue: LogQueue): void {
  if (typeof queue?.folder !== "string" || !queue.policy || !(queue.width > 0))
    throw invalidArgument(queue, "what getLogQueue gave");
  const policy = resolvePolicy(queue.policy.level, queue.policy);
  const sink = workerSink(queue);
  const stopFollowing = queue.secrets && followSecrets(queue.folder, queue.secrets);
  // The crash of a thread reaches its parent as an error.
  const stopCatching = policy.catchCrashes && !platform.ids().thread ? catchCrashes() : undefined;
  replaceConfig({
    ...applyPolicy(policy),
    write: sink.write,
    close() {
      stopCatching?.();
      stopFollowing?.();
      sink.close?.();
    },
    printsToConsole: true,
    stream: sink.stream,
    filePath: queue.outputs?.file?.path,
    queue,
    width: () => queue.width,
  });
}
