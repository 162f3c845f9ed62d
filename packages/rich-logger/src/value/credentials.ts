// What is hidden in headers and in the requests that errors describe, whatever `redact` says.
import { isRecord } from "@sundry/core/internal";
import { REDACTED } from "./redaction.js";

const CREDENTIAL =
  /authorization|cookie|token|secret|pass[wp]|jwt|pfx|signature|assertion|session|auth(?!or|enticate)|credential(?!s)|(?<!(?:idempotency|websocket|surrogate|cache).)key(?![a-z])/i;

/** Whether a header, or an option of a request, holds a credential. */
export const isCredential = (name: unknown) => typeof name === "string" && CREDENTIAL.test(name);

/** Whether a key holds headers, as `headers` and `requestHeaders` do. */
export const holdsHeaders = (key: string) => /headers$/i.test(key);

/** Whether an object is the options of a request, as the errors of axios, got, ky and others hold them. */
export const isRequestOptions = (value: object) =>
  "method" in value &&
  ("url" in value || "headers" in value) &&
  !("status" in value || "statusCode" in value);

/** The names under which those options hold the request's body. */
export const isRequestBody = (key: string) => /^(?:body|data|json|form|formData)$/.test(key);

/** Hides the credentials in headers that are not an object: lines, Node's flat `rawHeaders`, or a list of pairs. */
export function hideListedHeaders(headers: unknown, key: string): unknown {
  if (typeof headers === "string")
    return headers.replace(/^([\w-]+):.*/gm, (line, name) =>
      isCredential(name) ? `${name}: ${REDACTED}` : line,
    );
  if (!Array.isArray(headers)) return headers;
  return headers.map((item, index) => {
    if (key === "rawHeaders") return index % 2 === 1 && isCredential(headers[index - 1]) ? REDACTED : item;
    if (Array.isArray(item)) return isCredential(item[0]) ? [item[0], REDACTED] : item;
    if (isRecord(item)) return isCredential(item.name ?? item.key) ? { ...item, value: REDACTED } : item;
    return hideListedHeaders(item, key);
  });
}
