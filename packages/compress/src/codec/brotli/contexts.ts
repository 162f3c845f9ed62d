// RFC 7932, section 7.
import type { BitInput } from "./bit-input.js";
import { readCount } from "./block-types.js";
import { readPrefixCode, readSymbol } from "./prefix-code.js";

/** The room of one context mode in `contextTable`. */
export const MODE_SIZE = 512;

/** In UTF-8 mode, the classes of an ASCII character that comes last. The first that matches counts. */
const LAST_CHARACTER = [
  /[^\t\n\r -~]/,
  /[\t\n\r]/,
  / /,
  /[!#$&*+\-/?@\\^_`|~]/,
  /["']/,
  /%/,
  /[(<[{]/,
  /[)>\]}]/,
  /[,:;]/,
  /\./,
  /=/,
  /\d/,
  /[AEIOU]/,
  /[A-Z]/,
  /[aeiou]/,
  /[a-z]/,
];
/** The same for the character before that. */
const SECOND_LAST_CHARACTER = [/[^!-~]/, /[\W_]/, /[\dA-Z]/, /[a-z]/];

/** In signed mode, where each class of bytes starts. */
const SIGNED_CLASSES = [1, 16, 64, 128, 192, 240, 255];

const classOf = (classes: RegExp[], byte: number) =>
  classes.findIndex((pattern) => pattern.test(String.fromCharCode(byte)));

let table: Uint8Array | undefined;

/** For each mode, what the last byte adds to a literal's context, and then what the byte before it adds. */
export function contextTable(): Uint8Array {
  if (table) return table;
  table = new Uint8Array(4 * MODE_SIZE);
  for (let byte = 0; byte < 256; byte++) {
    const signed = SIGNED_CLASSES.filter((start) => byte >= start).length;
    const modes = [
      [byte & 63, 0],
      [byte >> 2, 0],
      byte < 0x80
        ? [4 * classOf(LAST_CHARACTER, byte), classOf(SECOND_LAST_CHARACTER, byte)]
        : [(byte < 0xc0 ? 0 : 2) + (byte & 1), byte < 0xe0 ? 0 : 2],
      [signed << 3, signed],
    ];
    for (const [mode, [last, secondLast]] of modes.entries()) {
      table[mode * MODE_SIZE + byte] = last!;
      table[mode * MODE_SIZE + 256 + byte] = secondLast!;
    }
  }
  return table;
}

function undoMoveToFront(map: Uint8Array): void {
  const order = new Uint8Array(256).map((_, index) => index);
  for (let at = 0; at < map.length; at++) {
    const index = map[at]!;
    map[at] = order[index]!;
    if (index > 0) order.copyWithin(1, 0, index)[0] = map[at]!;
  }
}

/** Reads, within a step, how many prefix codes there are and which of them each of `size` contexts uses. */
export function readContextMap(input: BitInput, size: number): { codeCount: number; map: Uint8Array } {
  const codeCount = readCount(input);
  const map = new Uint8Array(size);
  if (codeCount === 1) return { codeCount, map };
  const runSymbols = input.read(1) ? input.read(4) + 1 : 0;
  const code = readPrefixCode(input, codeCount + runSymbols);
  for (let at = 0; at < size; ) {
    const symbol = readSymbol(input, code);
    if (symbol > runSymbols) map[at++] = symbol - runSymbols;
    else at += (1 << symbol) + input.read(symbol);
    if (at > size) throw input.invalid();
  }
  if (input.read(1)) undoMoveToFront(map);
  return { codeCount, map };
}
