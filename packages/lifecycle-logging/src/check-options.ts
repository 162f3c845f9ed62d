import { type OptionNames, optionChecker } from "@sundry/core/internal";
import type { LoggingOptions } from "./options.js";
import type { ExitRunOptions, LogResultsOptions } from "./results/options.js";
import type { LevelFilter } from "./statement/message-store.js";
import type { StatementOptions } from "./statement/types.js";

/** Every call of this package passes its options through here. */
export const checkOptions = /* @__PURE__ */ optionChecker([
  "allowedLevels",
  "deniedLevels",
  "enableConsole",
  "enableFile",
  "logFilePath",
  "logFileName",
  "loggerName",
  "logger",
  "defaultStorageMarker",
  "enableVerboseOutput",
  "verbosityThreshold",
  "identifierStyle",
  "logLevel",
  "contextMarker",
  "identifiers",
  "jsonData",
  "labeledJsonData",
  "verbose",
  "verbosity",
  "storageMarker",
  "exitRun",
  "noFormatting",
  "ext",
  "sortByField",
  "keyTransform",
  "unhumpResults",
  "prefix",
  "prefixDelimiter",
  "prefixAllowlist",
  "prefixDenylist",
  "encodeAllValuesToBase64",
  "encodeToBase64",
  "formatResults",
  "key",
  "stringValues",
  "exitOnCompletion",
  "format",
]);

export const levelFilterNames = (): OptionNames<LevelFilter> => ({ allowedLevels: "", deniedLevels: "" });

export const loggingOptionNames = (): OptionNames<LoggingOptions> => ({
  ...levelFilterNames(),
  enableConsole: "",
  enableFile: "",
  logFilePath: "",
  logFileName: "",
  loggerName: "",
  logger: "",
  defaultStorageMarker: "",
  enableVerboseOutput: "",
  verbosityThreshold: "",
  identifierStyle: "",
});

export const statementOptionNames = (): OptionNames<StatementOptions> => ({
  ...levelFilterNames(),
  logLevel: "",
  contextMarker: "",
  identifiers: "",
  jsonData: "",
  labeledJsonData: "",
  verbose: "",
  verbosity: "",
  storageMarker: "",
  exitRun: "",
});

export const logResultsOptionNames = (): OptionNames<LogResultsOptions> => ({
  noFormatting: "",
  ext: "",
  verbose: "",
  verbosity: "",
});

export const exitRunOptionNames = (): OptionNames<ExitRunOptions> => ({
  sortByField: "",
  keyTransform: "",
  unhumpResults: "",
  prefix: "",
  prefixDelimiter: "",
  prefixAllowlist: "",
  prefixDenylist: "",
  encodeAllValuesToBase64: "",
  encodeToBase64: "",
  formatResults: "",
  key: "",
  stringValues: "",
  exitOnCompletion: "",
  format: "",
});
