// For the command and the MCP server. It is not public API and may change in any release.
export { advise } from "./advice.js";
export { OPERATIONS } from "./catalogue.js";
export { OPTIONS } from "./options.js";
export type { Host, Operation, OptionName, OptionSpec, Outcome, Request, Vocabulary } from "./types.js";
