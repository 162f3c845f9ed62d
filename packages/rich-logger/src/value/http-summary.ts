// Requests, responses and streams are told by their shape, so that no module of Node is needed to tell them.
import { tagOf } from "@sundry/core/internal";

/** What is read here of Node's messages, of fetch's, and of Express's, Fastify's and axios's. */
interface Message {
  readonly method?: unknown;
  readonly url?: unknown;
  readonly originalUrl?: unknown;
  readonly protocol?: unknown;
  readonly host?: unknown;
  readonly path?: unknown;
  readonly status?: unknown;
  readonly statusCode?: unknown;
  readonly headers?: unknown;
  readonly rawHeaders?: unknown;
  readonly req?: Message;
  readonly raw?: Message;
  readonly config?: Message;
  getHeaders?(): unknown;
}

const isIncoming = (value: Message) => Array.isArray(value.rawHeaders) && "httpVersion" in value;
const isOutgoing = (value: Message) =>
  typeof value.getHeaders === "function" && ("statusCode" in value || "path" in value);

function requestLine({ method, originalUrl, url, protocol, host, path }: Message = {}) {
  return { method, url: originalUrl ?? url ?? (method ? `${protocol}//${host}${path}` : undefined) };
}

/** The method, URL, status and headers of a request or response, or `undefined` for anything else. */
export function httpSummary(value: Message): object | undefined {
  if (/^(?:Request|Response)$/.test(tagOf(value)))
    return { method: value.method, url: value.url, status: value.status, headers: value.headers };
  if (value.config && value.status && "request" in value && "headers" in value)
    return {
      method: value.config.method,
      url: value.config.url,
      status: value.status,
      headers: value.headers,
    };
  if (!isIncoming(value) && !isOutgoing(value))
    return value.raw && isIncoming(value.raw) ? httpSummary(value.raw) : undefined;
  return {
    ...requestLine(value.method ? value : (value.raw ?? value).req),
    status: value.statusCode ?? undefined,
    headers: value.getHeaders?.() ?? value.headers,
  };
}

/** A socket, another stream of Node, or an agent with its pool of them. They lead to everything, raw headers too. */
export const isConnection = (value: object) =>
  "_readableState" in value ||
  "_writableState" in value ||
  ("freeSockets" in value && "createConnection" in value);
