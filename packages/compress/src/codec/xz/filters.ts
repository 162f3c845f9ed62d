// "The .xz File Format", sections 5.3.2 and 5.3.3. A branch filter has made the relative targets of a
// processor's calls absolute, so that they repeat. Undoing it subtracts each instruction's address.
import { concat } from "../../bytes/concat.js";
import { readUint } from "../../bytes/layout.js";

/** Undoes a filter in place, and gives how many bytes are done. The rest comes again with more after it. */
type Undo = (view: DataView, address: number) => number;

/** For instructions that are one aligned word. */
function words(littleEndian: boolean, undo: (word: number, address: number) => number): Undo {
  return (view, address) => {
    let at = 0;
    for (; at + 4 <= view.byteLength; at += 4)
      view.setInt32(at, undo(view.getInt32(at, littleEndian), address + at), littleEndian);
    return at;
  };
}

function powerPc(word: number, address: number): number {
  return (word & 0xfc000003) === 0x48000001 ? 0x48000001 | ((word - address) & 0x03fffffc) : word;
}

function arm(word: number, address: number): number {
  return word >>> 24 === 0xeb ? (word & 0xff000000) | ((word - ((address + 8) >>> 2)) & 0xffffff) : word;
}

function sparc(word: number, address: number): number {
  if (word >>> 22 !== 0x100 && word >>> 22 !== 0x1ff) return word;
  return 0x40000000 | ((((word - (address >>> 2)) << 9) >> 9) & 0x3fffffff);
}

function arm64(word: number, address: number): number {
  if (word >>> 26 === 0x25) return 0x94000000 | ((word - (address >>> 2)) & 0x03ffffff);
  const page = ((word >>> 29) & 3) | ((word >>> 3) & 0x1ffffc);
  // Only an ADRP within 512 MiB was changed.
  if ((word & 0x9f000000) >>> 0 !== 0x90000000 || (page + 0x20000) & 0x1c0000) return word;
  const target = ((page - (address >>> 12)) << 14) >> 14;
  return (word & 0x9000001f) | ((target & 3) << 29) | ((target & 0x1ffffc) << 3);
}

const armThumb: Undo = (view, address) => {
  let at = 0;
  for (; at + 4 <= view.byteLength; at += 2) {
    const pair = view.getUint32(at, true);
    if ((pair & 0xf800f800) >>> 0 !== 0xf800f000) continue;
    const target = (((pair & 0x7ff) << 11) | ((pair >>> 16) & 0x7ff)) - ((address + at + 4) >>> 1);
    view.setInt32(at, 0xf800f000 | ((target >> 11) & 0x7ff) | ((target & 0x7ff) << 16), true);
    at += 2;
  }
  return at;
};

/** By the template of a 16-byte bundle, from 16 on: which of its three 41-bit slots hold branches. */
const IA64_BRANCH_SLOTS = [4, 4, 6, 6, 0, 0, 7, 7, 4, 4, 0, 0, 4, 4, 0, 0];

const ia64: Undo = (view, address) => {
  let at = 0;
  for (; at + 16 <= view.byteLength; at += 16) {
    const slots = IA64_BRANCH_SLOTS[(view.getUint8(at) & 31) - 16] ?? 0;
    for (let slot = 0; slot < 3; slot++) {
      if (!(slots & (1 << slot))) continue;
      // The 32 bits from the slot's bit 9 on hold all that matters, and lie within five bytes.
      const [byte, shift] = [at + ((14 + 41 * slot) >> 3), (14 + 41 * slot) & 7];
      const word = view.getUint32(byte, true);
      const fields = (word >>> shift) | ((view.getUint8(byte + 4) << 24) << (8 - shift));
      if (fields >>> 28 !== 5 || fields & 7) continue;
      const target = (((fields >>> 4) & 0xfffff) | ((fields >>> 7) & 0x100000)) - ((address + at) >>> 4);
      const flipped = (((target & 0xfffff) << 4) | ((target & 0x100000) << 7)) ^ (fields & 0x08fffff0);
      view.setInt32(byte, word ^ (flipped << shift), true);
      view.setUint8(byte + 4, view.getUint8(byte + 4) ^ ((flipped >>> 24) >> (8 - shift)));
    }
  }
  return at;
};

const RISCV_AUIPC = 0x17;
/** An AUIPC into x2, the stack pointer, which no compiler writes. The filter marks its pairs with it. */
const RISCV_PAIR_MARK = 0x117;

/** The filter has stored the target of a JAL in plain, big-endian bits. The instruction scatters them. */
function riscvCall(view: DataView, at: number, address: number): void {
  const target = (view.getUint32(at) & 0xffff) | ((view.getUint8(at + 1) >> 4) << 16);
  const jump = target - (address >>> 1);
  const field = ((jump >> 19) << 19) | ((jump & 0x3ff) << 9) | ((jump >> 2) & 0x100) | ((jump >> 11) & 0xff);
  view.setInt32(at, (field << 12) | (view.getUint16(at, true) & 0xfff), true);
}

/** Undoes an AUIPC and the instruction that uses its register, and gives how many bytes to move on. */
function riscvPair(view: DataView, at: number, address: number): number {
  const [first, second] = [view.getInt32(at, true), view.getInt32(at + 4, true)];
  const isOrdinary = (register: number) => register !== 0 && register !== 2;
  const write = (one: number, two: number) => {
    view.setInt32(at, one, true);
    view.setInt32(at + 4, two, true);
    return 8;
  };
  const register = (first >> 7) & 31;
  if (isOrdinary(register)) {
    if ((second & 3) !== 3 || ((second >> 15) & 31) !== register) return 6;
    // Bytes that looked like a marked pair by chance were given the form of a plain one.
    return write(RISCV_PAIR_MARK | (second << 12), (first & ~0xfff) | (second >>> 20));
  }
  // A marked pair holds the second instruction less its offset, and then the whole target.
  const [user, base] = [first >>> 12, first >>> 27];
  if (register === 0 || (user & 3) !== 3 || !isOrdinary(base)) return 4;
  const offset = view.getInt32(at + 4) - address;
  return write(RISCV_AUIPC | (base << 7) | ((offset + 0x800) & ~0xfff), user | (offset << 20));
}

const riscv: Undo = (view, address) => {
  let at = 0;
  while (at + 8 <= view.byteLength) {
    const start = view.getUint16(at, true);
    // Only a JAL that links through x1 or x5 was changed.
    if ((start & 0xdff) === 0xef) {
      riscvCall(view, at, address + at);
      at += 4;
    } else {
      at += (start & 0x7f) === RISCV_AUIPC ? riscvPair(view, at, address + at) : 2;
    }
  }
  return at;
};

function x86(): Undo {
  const isSignByte = (byte: number) => ((byte + 1) & 0xfe) === 0;
  // Where the last opcodes that were left alone lie, and whether each one's operand ended in a sign byte.
  let passed: { address: number; endsInSign: boolean }[] = [];
  return (view, start) => {
    let at = 0;
    for (; at + 5 <= view.byteLength; at++) {
      if ((view.getUint8(at) & 0xfe) !== 0xe8) continue;
      const address = start + at;
      passed = passed.filter((opcode) => address - opcode.address <= 3);
      const endsInSign = isSignByte(view.getUint8(at + 4));
      const [overlap] = passed;
      if (!endsInSign || passed.length > 1 || overlap?.endsInSign) {
        passed.push({ address, endsInSign });
        continue;
      }
      let target = (view.getInt32(at + 1, true) - address - 5) | 0;
      // The filter kept a change from making the overlapping opcode look like a call.
      const bits = overlap ? 32 - 8 * (address - overlap.address) : 0;
      if (overlap && isSignByte(target >> (bits - 8)))
        target = ((target ^ ((1 << bits) - 1)) - address - 5) | 0;
      view.setInt32(at + 1, (target << 7) >> 7, true);
      passed = [];
      at += 4;
    }
    return at;
  };
}

function delta(distance: number): Undo {
  const history = new Uint8Array(256);
  return (view, address) => {
    const start = address % 256;
    for (let at = 0; at < view.byteLength; at++) {
      const byte = view.getUint8(at) + history[(start + at - distance) & 255]!;
      history[(start + at) & 255] = byte;
      view.setUint8(at, byte);
    }
    return view.byteLength;
  };
}

const DELTA = 3;
const BRANCH_FILTERS: Readonly<Record<number, () => Undo>> = {
  4: x86,
  5: () => words(false, powerPc),
  6: () => ia64,
  7: () => words(true, arm),
  8: () => armThumb,
  9: () => words(false, sparc),
  10: () => words(true, arm64),
  11: () => riscv,
};

async function* undoing(
  chunks: AsyncIterable<Uint8Array>,
  undo: Undo,
  address: number,
): AsyncGenerator<Uint8Array> {
  let rest: Uint8Array = new Uint8Array(0);
  for await (const chunk of chunks) {
    const bytes = concat([rest, chunk]);
    const done = undo(new DataView(bytes.buffer), address);
    address += done;
    rest = bytes.subarray(done);
    yield bytes.subarray(0, done);
  }
  yield rest;
}

/** Undoes a filter, or gives `undefined` when it or its properties are not known. */
export function undoFilter(
  chunks: AsyncIterable<Uint8Array>,
  id: number,
  properties: Uint8Array,
): AsyncIterable<Uint8Array> | undefined {
  if (id === DELTA)
    return properties.length === 1 ? undoing(chunks, delta(properties[0]! + 1), 0) : undefined;
  const branch = properties.length === 0 || properties.length === 4 ? BRANCH_FILTERS[id] : undefined;
  return branch && undoing(chunks, branch(), readUint(properties, 0, properties.length));
}
