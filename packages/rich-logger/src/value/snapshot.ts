import { isError, isMap, isRecord, isSet, setOwn, tagOf } from "@sundry/core/internal";
import { DEFAULT_COLUMNS, plainText } from "../text/line.js";
import { isContextValue } from "./context-value.js";
import {
  hideListedHeaders,
  holdsHeaders,
  isCredential,
  isRequestBody,
  isRequestOptions,
} from "./credentials.js";
import { unwrapEvent } from "./event.js";
import { httpSummary, isConnection } from "./http-summary.js";
import { aloneOrBelow, type IsSecret, REDACTED, redactNumber, redactText } from "./redaction.js";
import { isRenderable } from "./renderable.js";

const MAX_DEPTH = 50;
/** Objects that are shared many times over would otherwise take for ever. */
const MAX_OBJECTS = 100_000;

const isBuffer = (value: object): value is ArrayBuffer =>
  Reflect.get(value, Symbol.toStringTag) === "ArrayBuffer";

/** A little over the most that Node keeps of a child's output by default. */
const MAX_TEXT_BYTES = 1 << 21;

/** Bytes as text, or `undefined` for bytes that are binary or too many. */
export function bytesAsText(value: unknown): string | undefined {
  if (tagOf(value) !== "Uint8Array") return undefined;
  const bytes = value as Uint8Array;
  return bytes.length > MAX_TEXT_BYTES || bytes.includes(0) ? undefined : new TextDecoder().decode(bytes);
}

/** Where the errors and results of `execSync` and `spawnSync` hold what the child printed. */
const isChildOutput = (path: readonly string[]) =>
  /^std(?:out|err)$/.test(path.at(-1) ?? "") || path.at(-2) === "output";

export function describeThrown(thrown: unknown): string {
  try {
    return `[Threw ${String(thrown)}]`;
  } catch {
    return "[Threw]";
  }
}

/** What an error's own `toJSON` gives, unless that is the error itself. */
function chosenFields(
  error: Error & { toJSON?: () => unknown },
): Readonly<Record<string, unknown>> | undefined {
  try {
    const chosen = error.toJSON?.();
    if (chosen === undefined || Object.is(chosen, error)) return undefined;
    return isRecord(chosen) ? chosen : {};
  } catch {
    return undefined;
  }
}

/** An option that is not set is left out, and so does not look as if it were. */
const masked = (value: unknown) => (value === undefined ? value : REDACTED);

class Copier {
  readonly #isSecret: IsSecret | undefined;
  readonly #open: object[] = [];
  readonly #path: string[] = [];
  #objects = 0;
  #isInError = false;
  /** True within headers, and within the options of a request that an error holds. */
  #hidesCredentials = false;

  constructor(isSecret: IsSecret | undefined) {
    this.#isSecret = isSecret;
  }

  /** Copies the value under a key, which the caller has found not to be secret. */
  copyBelow(key: string, read: () => unknown): unknown {
    const hidesCredentials = this.#hidesCredentials;
    const isHeaders = holdsHeaders(key);
    this.#hidesCredentials ||= isHeaders;
    this.#path.push(key);
    const value = this.copy(isHeaders ? () => hideListedHeaders(read(), key) : read);
    this.#path.pop();
    this.#hidesCredentials = hidesCredentials;
    return value;
  }

  #copyAt(key: string, read: () => unknown): unknown {
    const isLogin = this.#isInError && key === "password" && this.#path.at(-1) === "auth";
    if (isLogin || this.#isSecret?.(key, this.#path)) return REDACTED;
    return this.copyBelow(key, this.#hidesCredentials && isCredential(key) ? () => masked(read()) : read);
  }

  #copyFields(keys: Iterable<string>, read: (key: string) => unknown): object {
    const fields: Record<string, unknown> = {};
    for (const key of keys)
      setOwn(
        fields,
        redactText(key, this.#isSecret),
        this.#copyAt(key, () => read(key)),
      );
    return fields;
  }

  #copyList(items: Iterable<unknown>): unknown[] {
    let previous: unknown;
    return Array.from(items, (item, index) => {
      // The arguments of a command, as in `["--password", "…"]`.
      const flag = this.#isSecret && typeof previous === "string" && /^--?([\w.-]+)$/.exec(previous)?.[1];
      previous = item;
      return flag && this.#isSecret?.(flag) ? REDACTED : this.#copyAt(String(index), () => item);
    });
  }

  #copyError(error: Error): object {
    this.#isInError = true;
    const chosen = chosenFields(error);
    const others = chosen
      ? Object.keys(chosen).filter((key) => chosen[key] !== undefined)
      : [...Object.keys(error), ...["cause", "errors", "error", "suppressed"].filter((key) => key in error)];
    return this.#copyFields(new Set(["name", "message", "stack", ...others]), (key) => {
      if (key === "stack") return String(error.stack ?? "");
      if (key === "name" || key === "message") return String(chosen?.[key] ?? error[key] ?? "");
      return Reflect.get(chosen ?? error, key);
    });
  }

  #copyCollection(value: object): object | undefined {
    if (Symbol.iterator in value && /^(?:Headers|URLSearchParams)$/.test(tagOf(value))) {
      this.#hidesCredentials ||= tagOf(value) === "Headers";
      const values = new Map<string, string>();
      for (const [key, item] of value as URLSearchParams)
        values.set(key, values.has(key) ? `${values.get(key)}, ${item}` : item);
      return this.#copyCollection(values);
    }
    // A long array with holes is a table by id.
    if (Array.isArray(value) && value.length > MAX_OBJECTS) {
      const ids = Object.keys(value);
      if (ids.length < value.length) return this.#copyFields(ids, (id) => Reflect.get(value, id));
    }
    if (Array.isArray(value) || isSet(value)) return this.#copyList(value);
    if (!isMap(value)) return undefined;
    return [...value.keys()].every((key) => typeof key === "string")
      ? this.#copyFields(value.keys() as Iterable<string>, (key) => value.get(key))
      : this.#copyList(value);
  }

  #copyObject(value: object): unknown {
    if (isContextValue(value)) return this.copy(() => value.value);
    if (isRenderable(value)) {
      const isSecret = aloneOrBelow(this.#isSecret, [...this.#path]);
      return plainText(value.draw({ width: DEFAULT_COLUMNS, isSecret }));
    }
    if (isError(value)) return this.#copyError(value);
    if (ArrayBuffer.isView(value) || isBuffer(value)) {
      const text = isChildOutput(this.#path) ? bytesAsText(value) : undefined;
      return this.copy(() => text ?? `[${tagOf(value)} of ${value.byteLength} bytes]`);
    }
    const carried = unwrapEvent(value);
    if (carried !== value) return this.copy(() => carried);
    const summary = httpSummary(value);
    if (summary)
      return this.copy(() =>
        Object.fromEntries(Object.entries(summary).filter(([, part]) => part !== undefined)),
      );
    if (isConnection(value)) return `[${value.constructor?.name || "Stream"}]`;
    const { toJSON } = value as { toJSON?: () => unknown };
    if (typeof toJSON === "function") return this.copy(() => toJSON.call(value) ?? String(value));
    if (/^(?:RegExp|String)$/.test(tagOf(value))) return this.copy(() => String(value));
    const collection = this.#copyCollection(value);
    if (collection) return collection;
    const keys = Object.keys(value);
    if (keys.length === 0 && tagOf(value) !== "Object") return `[${tagOf(value)}]`;
    const isRequest = this.#isInError && isRequestOptions(value);
    this.#hidesCredentials ||= isRequest;
    // A parsed URL has its user and password in `auth`.
    const isLogin = (key: string) =>
      key === "auth" && "hostname" in value && Boolean(Reflect.get(value, key));
    return this.#copyFields(keys, (key) => {
      const item: unknown = Reflect.get(value, key);
      return isLogin(key) || (isRequest && isRequestBody(key)) ? masked(item) : item;
    });
  }

  copy(read: () => unknown): unknown {
    const depth = this.#open.length;
    const hidesCredentials = this.#hidesCredentials;
    const isInError = this.#isInError;
    try {
      const value = read();
      if (typeof value === "string") return redactText(value, this.#isSecret, this.#path);
      if (typeof value === "number" || typeof value === "bigint") return redactNumber(value);
      if (typeof value === "function") return `[Function ${value.name || "anonymous"}]`;
      if (typeof value !== "object" || value === null)
        return typeof value === "symbol" ? redactText(String(value), this.#isSecret) : value;
      if (this.#open.includes(value)) return "[Circular]";
      if (depth >= MAX_DEPTH || ++this.#objects > MAX_OBJECTS) return "[Too large]";
      this.#open.push(value);
      return this.#copyObject(value);
    } catch (thrown) {
      return redactText(describeThrown(thrown), this.#isSecret);
    } finally {
      this.#open.length = depth;
      this.#hidesCredentials = hidesCredentials;
      this.#isInError = isInError;
    }
  }
}

/**
 * A plain copy of any value: primitives, arrays and objects, with no cycles and no secrets. `key` is the field that it
 * stands in. It never throws.
 */
export function snapshot(root: unknown, isSecret?: IsSecret, key?: string): unknown {
  const copier = new Copier(isSecret);
  return key === undefined ? copier.copy(() => root) : copier.copyBelow(key, () => root);
}
