import { invalidOption, optionsObject } from "@sundry/core/internal";
import { openLogFile, openQueue, platform } from "#platform";
import { jsonLine } from "../format/json-format.js";
import { richFormat, richIndent } from "../format/rich-format.js";
import { textFormat } from "../format/text-format.js";
import type { LevelName } from "../record/level.js";
import type { LogRecord } from "../record/log-record.js";
import { parseRotation } from "../sink/parse-rotation.js";
import type { Sink } from "../sink/types.js";
import { plainText } from "../text/line.js";
import { customSink } from "./custom-sink.js";
import type { LoggerOptions } from "./options.js";
import { applyPolicy, resolvePolicy } from "./policy.js";
import { replaceConfig } from "./replace-config.js";
import { reportFailure } from "./report-failure.js";
import { consoleColumns, loggerState } from "./state.js";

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
  const settings = optionsObject(options);
  if (loggerState().config.isSetUp && !settings.force) return undefined;
  const {
    filename,
    folder = "logs",
    rich,
    serialize,
    console: printsToConsole = true,
    sinks: custom = [],
    enqueue,
  } = settings;
  const policy = resolvePolicy(level, settings);
  const rotation = parseRotation(settings.rotation, settings.retention);
  if (!Array.isArray(custom) || custom.some((sink) => typeof sink !== "function"))
    throw invalidOption("sinks", custom, "a list of functions");

  const text = textFormat(policy.verbose);
  const forConsole = rich ? richFormat(policy.verbose) : serialize ? jsonLine : text;
  const forFile = serialize ? jsonLine : (record: LogRecord) => plainText(text(record));
  const sinks: Sink[] = custom.map((sink) => customSink(sink, forFile));
  const write = (record: LogRecord) => {
    for (const sink of sinks) sink.write(record);
  };
  if (printsToConsole) sinks.unshift({ write: (record) => platform.print(forConsole(record), record.level) });

  // The old file may be the new one, whose size must then be known in full.
  platform.flush();
  const file =
    filename === undefined
      ? undefined
      : openLogFile({ filename, folder, rotation, onFailure: reportFailure });
  if (file) sinks.unshift({ write: (record) => file.write(forFile(record), record.time) });
  let queue: ReturnType<typeof openQueue> | undefined;
  try {
    queue = enqueue ? openQueue(write, reportFailure) : undefined;
  } catch (error) {
    file?.close();
    throw error;
  }
  const width = () => Math.max(8, consoleColumns() - (rich ? richIndent(consoleColumns()) : 2));
  replaceConfig({
    ...applyPolicy(policy),
    printsToConsole,
    queue: queue && Object.freeze({ folder: queue.folder, pid: platform.ids().pid!, width: width(), policy }),
    width,
    write,
    flush: () => queue?.flush(),
    close() {
      queue?.close();
      file?.close();
    },
  });
  return file?.path;
}
