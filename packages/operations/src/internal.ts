// For the command and the MCP server. It is not public API and may change in any release.
export { OPERATIONS, OPTIONS } from "./catalogue.js";
export type { Host, Operation, OptionName, OptionSpec, Outcome, Request } from "./types.js";
