import { isError, isMap, isRecord, isSet, setOwn, tagOf } from "@sundry/core/internal";
import { DEFAULT_COLUMNS, plainText } from "../text/line.js";
import { isContextValue } from "./context-value.js";
import { httpSummary, isConnection, isCredential } from "./http-summary.js";
import { aloneOrBelow, type IsSecret, REDACTED, redactUrls } from "./redaction.js";
import { isRenderable } from "./renderable.js";

const MAX_DEPTH = 50;
/** Objects that are shared many times over would otherwise take for ever. */
const MAX_OBJECTS = 100_000;

const isBuffer = (value: object): value is ArrayBuffer =>
  Reflect.get(value, Symbol.toStringTag) === "ArrayBuffer";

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

class Copier {
  readonly #isSecret: IsSecret | undefined;
  readonly #open: object[] = [];
  readonly #path: string[];
  #objects = 0;
  /** True within a request, a response or an error. */
  #hidesCredentials = false;

  constructor(isSecret: IsSecret | undefined, path: string[]) {
    this.#isSecret = isSecret;
    this.#path = path;
  }

  #copyAt(key: string, read: () => unknown): unknown {
    const path = this.#path;
    if (this.#isSecret?.(key, path) || (this.#hidesCredentials && isCredential(key, path.at(-1))))
      return REDACTED;
    path.push(key);
    const value = this.copy(read);
    path.pop();
    return value;
  }

  #copyFields(keys: Iterable<string>, read: (key: string) => unknown): object {
    const fields: Record<string, unknown> = {};
    for (const key of keys)
      setOwn(
        fields,
        redactUrls(key, this.#isSecret),
        this.#copyAt(key, () => read(key)),
      );
    return fields;
  }

  #copyList(items: Iterable<unknown>): unknown[] {
    return Array.from(items, (item, index) => this.#copyAt(String(index), () => item));
  }

  #copyError(error: Error): object {
    this.#hidesCredentials = true;
    const chosen = chosenFields(error);
    const others = chosen
      ? Object.keys(chosen).filter((key) => chosen[key] !== undefined)
      : [...Object.keys(error), ...["cause", "errors"].filter((key) => key in error)];
    return this.#copyFields(new Set(["name", "message", "stack", ...others]), (key) => {
      if (key === "stack") return String(error.stack ?? "");
      if (key === "name" || key === "message") return String(chosen?.[key] ?? error[key] ?? "");
      return Reflect.get(chosen ?? error, key);
    });
  }

  /** An error of an HTTP client holds the request's body as JSON text. */
  #copyText(text: string): string {
    if (this.#hidesCredentials && this.#isSecret && /^[[{]/.test(text)) {
      try {
        const copy = JSON.stringify(
          snapshot(JSON.parse(text), aloneOrBelow(this.#isSecret, [...this.#path], ["data"])),
        );
        if (copy.includes(REDACTED)) return copy;
      } catch {
        // It is other text.
      }
    }
    return redactUrls(text, this.#isSecret);
  }

  #copyCollection(value: object): object | undefined {
    if (Symbol.iterator in value && /^(?:Headers|URLSearchParams)$/.test(tagOf(value))) {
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
    if (ArrayBuffer.isView(value) || isBuffer(value)) return `[${tagOf(value)} of ${value.byteLength} bytes]`;
    const summary = httpSummary(value);
    if (summary) {
      this.#hidesCredentials = true;
      return this.copy(() =>
        Object.fromEntries(Object.entries(summary).filter(([, part]) => part !== undefined)),
      );
    }
    if (isConnection(value)) return `[${value.constructor?.name || "Stream"}]`;
    const { toJSON } = value as { toJSON?: () => unknown };
    if (typeof toJSON === "function") return this.copy(() => toJSON.call(value) ?? String(value));
    if (/^(?:RegExp|String)$/.test(tagOf(value))) return this.copy(() => String(value));
    const collection = this.#copyCollection(value);
    if (collection) return collection;
    const keys = Object.keys(value);
    if (keys.length === 0 && tagOf(value) !== "Object") return `[${tagOf(value)}]`;
    // A parsed URL has its user and password in `auth`.
    const isLogin = (key: string) =>
      key === "auth" && "hostname" in value && Boolean(Reflect.get(value, key));
    return this.#copyFields(keys, (key) => (isLogin(key) ? REDACTED : Reflect.get(value, key)));
  }

  copy(read: () => unknown): unknown {
    const depth = this.#open.length;
    const hidesCredentials = this.#hidesCredentials;
    try {
      const value = read();
      if (typeof value === "string") return this.#copyText(value);
      if (typeof value === "function") return `[Function ${value.name || "anonymous"}]`;
      if (typeof value !== "object" || value === null)
        return typeof value === "symbol" ? String(value) : value;
      if (this.#open.includes(value)) return "[Circular]";
      if (depth >= MAX_DEPTH || ++this.#objects > MAX_OBJECTS) return "[Too large]";
      this.#open.push(value);
      return this.#copyObject(value);
    } catch (thrown) {
      return redactUrls(describeThrown(thrown), this.#isSecret);
    } finally {
      this.#open.length = depth;
      this.#hidesCredentials = hidesCredentials;
    }
  }
}

/**
 * A plain copy of any value: primitives, arrays and objects, with no cycles and no secrets. `key` is the field that it
 * stands in. It never throws.
 */
export function snapshot(root: unknown, isSecret?: IsSecret, key?: string): unknown {
  return new Copier(isSecret, key === undefined ? [] : [key]).copy(() => root);
}
