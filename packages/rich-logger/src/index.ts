export {
  type Diagnostic,
  isSundryError,
  type Reason,
  SundryError,
  type SundryErrorCode,
  type WarningOptions,
} from "@sundry/core";
export { flushLogger } from "./logger/flush-logger.js";
export { getLogger } from "./logger/get-logger.js";
export { globalContextConfigure } from "./logger/global-context-configure.js";
export { hideSecret } from "./logger/hide-secret.js";
export { initLogger } from "./logger/init-logger.js";
export { configureChildLogging, getLogQueue } from "./logger/log-queue.js";
export type { Logger, LogMethod } from "./logger/logger.js";
export type {
  CollectorFormat,
  LoggerOptions,
  LogQueue,
  LogSink,
  RecordSerializer,
} from "./logger/options.js";
export { shutdownLogger } from "./logger/shutdown-logger.js";
export type { Level, LevelName } from "./record/level.js";
export type { ErrorData, LogRecord, Origin } from "./record/log-record.js";
export { type PanelOptions, panel } from "./render/panel.js";
export { pretty } from "./render/pretty.js";
export { formatBytes, type ProgressBar, type ProgressOptions, progress } from "./render/progress.js";
export { type RenderOptions, render } from "./render/render.js";
export { type RuleOptions, rule } from "./render/rule.js";
export { type TableOptions, table } from "./render/table.js";
export { type TreeOptions, tree } from "./render/tree.js";
export type { Line, Span, Style } from "./text/line.js";
export type { ContextOptions, ContextValue } from "./value/context-value.js";
export { ctx } from "./value/ctx.js";
export type { Renderable } from "./value/renderable.js";
