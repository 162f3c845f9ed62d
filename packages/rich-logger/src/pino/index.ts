export { asPino } from "./as-pino.js";
export type { PinoChildOptions, PinoLogger, PinoLogMethod } from "./types.js";
