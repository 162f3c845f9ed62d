export { addLoggerOptions, type LoggerDefaults } from "./add-logger-options.js";
