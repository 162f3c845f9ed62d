import { jsonText } from "../value/json-text.js";
import { type ErrorData, isErrorData } from "./log-record.js";

export const errorSummary = ({ name, message }: ErrorData) => (message ? `${name}: ${message}` : name);

/** A snapshot as short text: a primitive as it is, an error by its name and message, and the rest as JSON. */
export function valueText(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value);
  return isErrorData(value) ? errorSummary(value) : jsonText(value);
}
