import { advised, describeValue, invalidOption, warnOfMistake } from "@sundry/core/internal";
import { logFolderIdentity, openQueue, platform, publishSecrets, streamIdentity } from "#platform";
import { richIndent } from "../format/rich-format.js";
import type { LevelName } from "../record/level.js";
import type { LogRecord } from "../record/log-record.js";
import { parseRotation } from "../sink/parse-rotation.js";
import type { QueuedRecord, StreamName } from "../sink/types.js";
import { DEFAULT_COLUMNS } from "../text/line.js";
import type { SecretKey } from "../value/secret-test.js";
import { catchCrashes } from "./catch-crashes.js";
import { checkOptions, loggerOptionNames } from "./check-options.js";
import { customSink } from "./custom-sink.js";
import type { Layout, LoggerOptions, SharedOutputs } from "./options.js";
import { consoleSink, fileFormat, fileSink, type OwnLayout } from "./outputs.js";
import { applyPolicy, resolvePolicy } from "./policy.js";
import { replaceConfig } from "./replace-config.js";
import { reportFailure } from "./report-failure.js";
import { resolveSerialize, serializerOf } from "./serializer.js";
import { loggerState } from "./state.js";

/** A second set-up is ignored, so that a library cannot undo the application's. Its secrets would then show. */
function warnOfDroppedRedact(options: LoggerOptions): void {
  const shown = (key: SecretKey) =>
    typeof key === "object" && key ? `/${key.source}/${key.flags}` : describeValue(key);
  const inUse = (loggerState().config.redact ?? []).map(shown);
  const dropped = [options.redact ?? []]
    .flat()
    .map(shown)
    .filter((key) => !inUse.includes(key));
  if (dropped.length > 0)
    warnOfMistake(options, {
      reason: "already-set-up",
      ...advised(
        `Logging is set up already, so this call's redact was dropped, and ${dropped.join(", ")} will show.`,
        "Add that to the first initLogger, or pass force.",
      ),
      option: "force",
    });
}

/** Any other text counts as `true`, since it may come from a variable. */
function resolveStream(options: LoggerOptions): StreamName {
  const name = typeof options.console === "string" ? options.console.toLowerCase() : "";
  if (name !== "" && name !== "stdout" && name !== "stderr")
    warnOfMistake(options, {
      reason: "invalid-option",
      ...advised(
        `There is no stream ${describeValue(options.console)}, so records go to stderr.`,
        'Set console to true, false, "stdout" or "stderr".',
      ),
      option: "console",
    });
  return name === "stdout" ? name : "stderr";
}

/**
 * Sets logging up for the application, and gives the log file's path if there is one. The level is by default
 * `LOG_LEVEL`, or else `info`. A second call does nothing and gives `undefined`, unless `force` is set.
 *
 * @throws `INVALID_OPTION` for a bad level, rotation or other option; `IO` for a file that cannot be opened;
 * `UNSUPPORTED` for a file or queue in a browser. The earlier set-up then stays.
 * @example
 * ```ts
 * initLogger("INFO", { rich: true, redact: ["password"], levelByModule: { "shop.db": "warning" } });
 * ```
 */
export function initLogger(level?: LevelName, options?: LoggerOptions): string | undefined {
  const settings = checkOptions(options, loggerOptionNames);
  if (loggerState().config.isSetUp && !settings.force) {
    warnOfDroppedRedact(settings);
    return undefined;
  }
  const {
    filename,
    folder = "logs",
    rich,
    serialize,
    sinks: custom = [],
    enqueue,
    buffer = false,
  } = settings;
  const printsToConsole = settings.console === undefined || Boolean(settings.console);
  const stream = resolveStream(settings);
  const policy = resolvePolicy(level, settings);
  const rotation = parseRotation(settings.rotation, settings.retention);
  if (!Array.isArray(custom) || custom.some((sink) => typeof sink !== "function"))
    throw invalidOption("sinks", custom, "a list of functions");
  if (typeof buffer !== "boolean") throw invalidOption("buffer", buffer, "true or false");

  const layout: Layout = {
    verbose: policy.verbose,
    rich: Boolean(rich),
    serialize: resolveSerialize(settings),
    buffer,
  };
  const isCustom = typeof serialize === "function";
  const own: OwnLayout = { ...layout, serializer: isCustom ? serializerOf(serialize) : undefined };
  const screen = printsToConsole ? consoleSink(own) : undefined;
  const sinks = custom.map((sink) => customSink(sink, fileFormat(own)));
  // The old file may be the new one, whose size must then be known in full.
  platform.flush();
  const file = filename === undefined ? undefined : fileSink(own, { filename, folder, rotation });

  function write(record: LogRecord, written?: QueuedRecord["written"]): void {
    if (!written?.file) file?.write(record);
    if (!written?.console) screen?.write(record);
    for (const sink of sinks) sink.write(record);
  }
  // A function cannot travel to a worker, so with a custom serializer every record comes through this thread.
  const outputs = (): SharedOutputs | undefined =>
    isCustom
      ? undefined
      : {
          layout,
          file: file && {
            path: file.path,
            folderIdentity: logFolderIdentity(file.path),
            rotation: settings.rotation,
            retention: String(rotation.retention),
          },
          printsToConsole: Boolean(screen),
          stderr: screen && stream === "stderr" ? streamIdentity(stream) : undefined,
          stdout: stream === "stdout" ? streamIdentity(stream) : undefined,
          hasCustomSinks: sinks.length > 0,
        };
  let queue: ReturnType<typeof openQueue> | undefined;
  try {
    queue = enqueue
      ? openQueue(({ written, ...record }) => write(record, written), reportFailure)
      : undefined;
  } catch (error) {
    file?.close();
    throw error;
  }
  const secrets = queue && publishSecrets(queue.folder, reportFailure);
  const stopCatching = policy.catchCrashes ? catchCrashes() : undefined;
  const width = () => {
    const columns = platform.columns(stream) ?? DEFAULT_COLUMNS;
    return Math.max(8, columns - (rich ? richIndent(columns) : 2));
  };
  replaceConfig({
    ...applyPolicy(policy),
    printsToConsole,
    stream,
    filePath: file?.path,
    queue:
      queue &&
      Object.freeze({
        folder: queue.folder,
        pid: platform.ids().pid!,
        width: width(),
        policy,
        outputs: outputs(),
        secrets: secrets && { key: secrets.key },
      }),
    width,
    write,
    flush: () => queue?.flush(),
    close() {
      stopCatching?.();
      secrets?.stop();
      queue?.close();
      file?.close();
    },
  });
  return file?.path;
}
