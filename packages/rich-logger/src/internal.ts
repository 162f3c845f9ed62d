// The pipeline, for lifecycle-logging. It is not public API and may change in any release.
export { blockOutput, openLogFile, platform, writeStdout } from "#platform";
export { LEVEL_STYLES } from "./format/level-style.js";
export { localTime } from "./format/local-time.js";
export { isLogger } from "./logger/logger.js";
export { parseRotation } from "./logger/parse-rotation.js";
export { loggerState } from "./logger/state.js";
export { rankOf, resolveLevel, resolveThreshold } from "./record/level.js";
export { snapshot } from "./record/snapshot.js";
export { valueText } from "./record/value-text.js";
export { renderable } from "./render/renderable.js";
export { safeText } from "./text/line.js";
