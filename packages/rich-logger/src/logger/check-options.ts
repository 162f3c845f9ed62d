import { type OptionNames, optionChecker } from "@sundry/core/internal";
import type { LoggerOptions } from "./options.js";

/** Every call that sets logging up passes its options through here. */
export const checkOptions = /* @__PURE__ */ optionChecker([
  "verbose",
  "filename",
  "folder",
  "levelByModule",
  "rich",
  "serialize",
  "rotation",
  "retention",
  "redact",
  "console",
  "sinks",
  "buffer",
  "enqueue",
  "catchCrashes",
  "force",
  "level",
]);

export const loggerOptionNames = (): OptionNames<LoggerOptions> => ({
  verbose: "",
  filename: "file destination path",
  folder: "dirname",
  levelByModule: "",
  rich: "pretty",
  serialize: "json format",
  rotation: "maxSize frequency",
  retention: "maxFiles",
  redact: "mask",
  console: "",
  sinks: "transports",
  buffer: "",
  enqueue: "",
  catchCrashes: "handleExceptions handleRejections",
  force: "",
});
