import { filePath, isSundryError, SundryError } from "@sundry/core";
import { quote, readText } from "@sundry/core/internal";
import { parseEnvFile } from "./parse-env-file.js";

/** The variables of a `.env` file, or none when there is no such file. */
export function readEnvFile(path: string | URL): Record<string, string> {
  try {
    return parseEnvFile(readText(typeof path === "string" ? filePath(path) : path).text);
  } catch (error) {
    // A virtual environment of Python is often a folder named `.env`.
    if (isSundryError(error, "IO") && /^(?:ENOENT|ENOTDIR|EISDIR)$/.test(Object(error.cause).code)) return {};
    if (!isSundryError(error, "INVALID_INPUT")) throw error;
    const message = `Cannot read ${quote(String(path))} as text. Save it as UTF-8.`;
    throw new SundryError("INVALID_INPUT", message, {
      reason: "unknown-encoding",
      line: error.line,
      cause: error,
    });
  }
}
