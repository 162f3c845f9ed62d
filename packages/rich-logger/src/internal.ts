// The pipeline, for lifecycle-logging. It is not public API and may change in any release.
export { blockOutput, openLogFile, platform, writeStdout } from "#platform";
export { LEVEL_STYLES } from "./format/level-style.js";
export { localTime } from "./format/local-time.js";
export { isLogger } from "./logger/logger.js";
export { reportFailure } from "./logger/report-failure.js";
export { loggerState } from "./logger/state.js";
export { rankOf, resolveLevel, resolveThreshold } from "./record/level.js";
export { valueText } from "./record/value-text.js";
export { parseRotation } from "./sink/parse-rotation.js";
export { safeText } from "./text/line.js";
export { renderable } from "./value/renderable.js";
export { snapshot } from "./value/snapshot.js";
