// RFC 8878, sections 3.1.1.3.2 and 3.1.1.5. A sequence is some literals and then a match.
import { bitsAt, check, findEndMark } from "./bits.js";
import { buildFseTable, type FseTable, readFseTable } from "./fse.js";

const [PREDEFINED, RLE, COMPRESSED] = [0, 1, 2];

/** Literals lengths, offsets and match lengths, in the order of their tables. */
const FIELDS = [
  {
    symbolCount: 36,
    maxAccuracy: 9,
    defaultAccuracy: 6,
    defaults: [
      4, 3, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2, 2, 2, 3, 2, 1, 1, 1, 1, 1, -1, -1,
      -1, -1,
    ],
  },
  {
    symbolCount: 32,
    maxAccuracy: 8,
    defaultAccuracy: 5,
    defaults: [1, 1, 1, 1, 1, 1, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, -1, -1, -1, -1, -1],
  },
  {
    symbolCount: 53,
    maxAccuracy: 9,
    defaultAccuracy: 6,
    defaults: [
      1, 4, 3, 2, 2, 2, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
      1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, -1, -1, -1, -1, -1, -1, -1,
    ],
  },
];

/** For each code, `baseline << 8 | extra bits`. The first `plainCodes` have no extra bits. */
function lengthCodes(first: number, plainCodes: number, extraBits: number[]): Int32Array {
  let next = first;
  return Int32Array.from([...new Array<number>(plainCodes).fill(0), ...extraBits], (bits) => {
    const baseline = next;
    next += 1 << bits;
    return (baseline << 8) | bits;
  });
}

const buildFixedTables = () => ({
  literalsLengths: lengthCodes(0, 16, [1, 1, 1, 1, 2, 2, 3, 3, 4, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]),
  matchLengths: lengthCodes(3, 32, [1, 1, 1, 1, 2, 2, 3, 3, 4, 4, 5, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]),
  predefined: FIELDS.map(({ defaults, defaultAccuracy }) => buildFseTable(defaults, defaultAccuracy)),
});

let fixed: ReturnType<typeof buildFixedTables> | undefined;

const MIN_MATCH = 3;
/** Offset values up to this one name a recent offset. */
const REPEAT_CODES = 3;

/** Decodes the sequences sections of one frame, where a block may use the tables and offsets of earlier ones. */
export class SequencesDecoder {
  /** For each sequence, its literals length, its match length and its offset. */
  fields = new Uint32Array(0);
  readonly #tables: FseTable[] = [];
  readonly #recent = Uint32Array.of(1, 4, 8);

  /** Decodes the section in bytes `start` to `end` into `fields`, and returns how many sequences it has. */
  decode(view: DataView, start: number, end: number, maxOutputBytes: number): number {
    let at = start;
    let count = view.getUint8(at++);
    if (count === 255) {
      count = 0x7f00 + view.getUint16(at, true);
      at += 2;
    } else if (count >= 128) count = ((count - 128) << 8) + view.getUint8(at++);
    if (count === 0) {
      check(at === end, "Bytes follow a section without sequences.");
      return 0;
    }
    check(count * MIN_MATCH <= maxOutputBytes, "The block has too many sequences.");
    if (this.fields.length < 3 * count) this.fields = new Uint32Array(4 * count);
    this.#decodeStream(view, this.#readTables(view, at), end, count);
    return count;
  }

  /** Returns where the tables end. */
  #readTables(view: DataView, start: number): number {
    fixed ??= buildFixedTables();
    const modes = view.getUint8(start);
    check((modes & 3) === 0, "The reserved bits of the compression modes are set.");
    let at = start + 1;
    for (const [field, { symbolCount, maxAccuracy }] of FIELDS.entries()) {
      const mode = (modes >> (6 - 2 * field)) & 3;
      if (mode === PREDEFINED) this.#tables[field] = fixed.predefined[field]!;
      else if (mode === COMPRESSED)
        ({ table: this.#tables[field], end: at } = readFseTable(view, at, maxAccuracy, symbolCount));
      else if (mode === RLE) {
        const symbol = view.getUint8(at++);
        check(symbol < symbolCount, "A sequence has a code that does not exist.");
        this.#tables[field] = { accuracy: 0, states: Int32Array.of(symbol << 8) };
      }
      check(this.#tables[field], "The sequences use a table that no block has described.");
    }
    return at;
  }

  /** No function captures the variables of the loop, so they stay in registers. */
  #decodeStream(view: DataView, start: number, end: number, count: number): void {
    const { literalsLengths, matchLengths } = fixed!;
    const { fields } = this;
    let bit = findEndMark(view, start, end);
    const firsts = this.#tables.map(({ accuracy, states }) => {
      bit -= accuracy;
      return states[bitsAt(view, bit, accuracy)]!;
    });
    const literalsStates = this.#tables[0]!.states;
    const offsetStates = this.#tables[1]!.states;
    const matchStates = this.#tables[2]!.states;
    let literalsEntry = firsts[0]!;
    let offsetEntry = firsts[1]!;
    let matchEntry = firsts[2]!;
    const recent = this.#recent;
    let position = bit;
    for (let at = 0; ; ) {
      const offsetBits = (offsetEntry >> 8) & 255;
      position -= offsetBits;
      const offsetValue =
        offsetBits <= 25
          ? (1 << offsetBits) + bitsAt(view, position, offsetBits)
          : ((1 << offsetBits) |
              (bitsAt(view, position + 16, offsetBits - 16) << 16) |
              bitsAt(view, position, 16)) >>>
            0;
      const match = matchLengths[(matchEntry >> 8) & 255]!;
      position -= match & 255;
      fields[at + 1] = (match >> 8) + bitsAt(view, position, match & 255);
      const literals = literalsLengths[(literalsEntry >> 8) & 255]!;
      position -= literals & 255;
      fields[at] = (literals >> 8) + bitsAt(view, position, literals & 255);

      // After no literals, the last offset cannot recur, so each repeat code means the next older one.
      const age = offsetValue > REPEAT_CODES ? REPEAT_CODES + 1 : offsetValue - (literals === 0 ? 0 : 1);
      if (age > 0) {
        const offset =
          age > REPEAT_CODES
            ? offsetValue - REPEAT_CODES
            : age === REPEAT_CODES
              ? recent[0]! - 1
              : recent[age]!;
        if (age > 1) recent[2] = recent[1]!;
        recent[1] = recent[0]!;
        recent[0] = offset;
      }
      fields[at + 2] = recent[0]!;
      at += 3;
      if (at === 3 * count) break;

      position -= literalsEntry & 255;
      literalsEntry = literalsStates[(literalsEntry >> 16) + bitsAt(view, position, literalsEntry & 255)]!;
      position -= matchEntry & 255;
      matchEntry = matchStates[(matchEntry >> 16) + bitsAt(view, position, matchEntry & 255)]!;
      position -= offsetEntry & 255;
      offsetEntry = offsetStates[(offsetEntry >> 16) + bitsAt(view, position, offsetEntry & 255)]!;
    }
    check(position === 8 * start, "A bit stream does not end with its sequences.");
  }
}
