// For the command and the MCP server. It is not public API and may change in any release.
export { OPERATIONS } from "./catalogue.js";
export { OPTIONS } from "./options.js";
export type { Host, Operation, OptionName, OptionSpec, Outcome, Request } from "./types.js";
