import { spaces, widthOf, wrap } from "../text/layout.js";
import type { Line, Span } from "../text/line.js";
import { jsonString } from "../value/json-text.js";
import { type Renderable, renderable } from "../value/renderable.js";
import { snapshot } from "../value/snapshot.js";
import { valueStyle } from "./value-style.js";

const mark = (text: string): Span => ({ text });

function leaf(value: unknown): Span {
  const text =
    typeof value === "string" ? jsonString(value) : typeof value === "bigint" ? `${value}n` : String(value);
  return { text, style: valueStyle(value) };
}

/** The items of an array or object, each with what stands before it. */
function itemsOf(value: object): [lead: Line, item: unknown][] {
  if (Array.isArray(value)) return value.map((item) => [[], item]);
  return Object.entries(value).map(([key, item]) => [
    [mark(`${/^[\p{L}_$][\p{L}\d_$]*$/u.test(key) ? key : jsonString(key)}: `)],
    item,
  ]);
}

/** A value on one line, or `undefined` as soon as that takes more than `room`. */
function flat(value: unknown, room: number): Line | undefined {
  if (typeof value !== "object" || value === null) return [leaf(value)];
  const items = itemsOf(value);
  const [open, close] = Array.isArray(value) ? ["[", "]"] : items.length > 0 ? ["{ ", " }"] : ["{", "}"];
  let line: Line = [mark(open)];
  for (const [index, [lead, item]] of items.entries()) {
    line = [...line, mark(index > 0 ? ", " : ""), ...lead];
    const rest = widthOf(line) < room ? flat(item, room - widthOf(line)) : undefined;
    if (!rest) return undefined;
    line = [...line, ...rest];
  }
  return items.length === 0 || widthOf(line) + close.length <= room ? [...line, mark(close)] : undefined;
}

/** Draws a snapshot, with each array or object on one line where it fits. */
export function drawValue(root: unknown, width: number): Line[] {
  const lines: Line[] = [];
  function draw(value: unknown, lead: Line, end: string, indent: number): void {
    const margin = Math.min(indent, width >> 1);
    const add = (line: Line) => {
      const hang = Math.min(margin + 2, width >> 1);
      for (const [index, part] of wrap(line, width - hang, width - margin).entries())
        lines.push([spaces(index > 0 ? hang : margin), ...part]);
    };
    const oneLine = flat(value, width - margin - widthOf(lead) - end.length);
    if (oneLine) {
      add([...lead, ...oneLine, mark(end)]);
      return;
    }
    add([...lead, mark(Array.isArray(value) ? "[" : "{")]);
    for (const [key, item] of itemsOf(value as object)) draw(item, key, ",", indent + 2);
    add([mark((Array.isArray(value) ? "]" : "}") + end)]);
  }
  draw(root, [], "", 0);
  return lines;
}

/**
 * Any value, coloured by type and spread over as few lines as fit. A logger's `redact` applies to it.
 *
 * @example
 * ```ts
 * render(pretty({ id: 1n, tags: new Set(["a"]) }), { color: false }); // => '{ id: 1n, tags: ["a"] }'
 * ```
 */
export function pretty(value: unknown): Renderable {
  return renderable(({ width, isSecret }) => drawValue(snapshot(value, isSecret), width));
}
