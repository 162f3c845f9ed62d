// The pipeline, for lifecycle-logging. It is not public API and may change in any release.
export { blockOutput, openLogFile, platform, writeStdout } from "#platform";
export { LEVEL_STYLES } from "./format/level-style.js";
export { localTime } from "./format/local-time.js";
export { errorLines } from "./format/text-format.js";
export { isLogger } from "./logger/logger.js";
export { reportFailure } from "./logger/report-failure.js";
export { loggerState } from "./logger/state.js";
export { rankOf, resolveLevel, resolveThreshold } from "./record/level.js";
export { errorSnapshot } from "./record/record-builder.js";
export { valueText } from "./record/value-text.js";
export { parseRotation } from "./sink/parse-rotation.js";
export { plainText, safeText } from "./text/line.js";
export { type IsSecret, textRules } from "./value/redaction.js";
export { isRenderable, renderable } from "./value/renderable.js";
export { snapshot } from "./value/snapshot.js";
