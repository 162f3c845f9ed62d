// 7zFormat.txt of the LZMA SDK: "PackInfo", "Folder", "Coders Info" and "SubStreams Info".
//
// What the specification calls a folder is a block here, as in 7-Zip's listings: the content of one or more files, joined
// and then passed through a tree of coders.

import { archiveError, type HeaderReader, ID, invalidHeader } from "./header-reader.js";

export const START_HEADER_BYTES = 32;

const ID_SIZE_BITS = 0x0f;
const IS_COMPLEX = 0x10;
const HAS_PROPERTIES = 0x20;
const RESERVED_BITS = 0xc0;

/** 7-Zip writes up to eight coders, with eleven inputs of which four are packed streams. */
const MAX_INPUTS = 32;
const USUAL_MOST_PACKED = 4;

export interface Checked {
  readonly size: number;
  readonly crc: number | undefined;
}

/** Bytes as they lie in the archive. */
export interface PackedStream extends Checked {
  readonly start: number;
}

export interface Coder {
  /** The ID of the method, in hexadecimal. */
  readonly method: string;
  readonly properties: Uint8Array;
  /** Each is the output of another coder, or a packed stream of the block, by its index. */
  readonly inputs: ({ readonly coder: number } | { readonly packed: number })[];
}

interface CoderTree {
  readonly coders: readonly Coder[];
  /** The index of the coder whose output is the block. */
  readonly root: number;
  readonly packedCount: number;
}

export interface Block extends Checked {
  /** It is parsed again when needed, since an archive may have a million. */
  readTree(): CoderTree;
  /** The size of each coder's output. */
  readonly sizes: readonly number[];
  readonly packed: readonly PackedStream[];
}

/** The content of one file. */
export interface SubStream extends Checked {
  readonly block: Block;
  readonly offset: number;
  readonly isLast: boolean;
}

/** Throws when the archive may not have so many entries. It is called before anything of that length is made. */
export type CheckCount = (count: number) => void;

function readPackInfo(header: HeaderReader, checkCount: CheckCount): PackedStream[] {
  let end = START_HEADER_BYTES + header.number();
  const length = header.number();
  checkCount(length / USUAL_MOST_PACKED);
  if (!header.accept(ID.size) && length > 0) throw invalidHeader();
  const sizes: number[] = [];
  while (sizes.length < length) sizes.push(header.number());
  const crcs = header.digests(length);
  header.expect(ID.end);
  return sizes.map((size, index) => {
    end += size;
    return { start: end - size, size, crc: crcs[index] };
  });
}

/** No output is used twice, and the root's is not used, so what the root reaches has no loop. */
function readTree(header: HeaderReader): CoderTree {
  const coders: Coder[] = [];
  /** The inputs of all coders, in the order in which the header numbers them. */
  const slots: { readonly inputs: Coder["inputs"]; readonly at: number }[] = [];
  for (let left = header.number(); left > 0; left--) {
    const flags = header.uint(1);
    let method = "";
    for (const byte of header.bytes(flags & ID_SIZE_BITS)) method += byte.toString(16).padStart(2, "0");
    const [inputCount, outputCount] = flags & IS_COMPLEX ? [header.number(), header.number()] : [1, 1];
    if (flags & RESERVED_BITS || inputCount === 0) throw invalidHeader();
    if (outputCount !== 1 || slots.length + inputCount > MAX_INPUTS)
      throw archiveError("UNSUPPORTED", "its methods are joined in an unknown way");
    const inputs: Coder["inputs"] = [];
    for (let at = 0; at < inputCount; at++) slots.push({ inputs, at });
    coders.push({ method, inputs, properties: header.bytes(flags & HAS_PROPERTIES ? header.number() : 0) });
  }

  function connect(index: number, input: Coder["inputs"][number]): void {
    const slot = slots[index];
    if (!slot || slot.inputs[slot.at]) throw invalidHeader();
    slot.inputs[slot.at] = input;
  }
  const unused = new Set(coders.keys());
  while (unused.size > 1) {
    const [index, coder] = [header.number(), header.number()];
    if (!unused.delete(coder)) throw invalidHeader();
    connect(index, { coder });
  }
  const packedCount = slots.length - coders.length + 1;
  for (let packed = 0; packed < packedCount; packed++)
    connect(packedCount > 1 ? header.number() : slots.findIndex(({ inputs, at }) => !inputs[at]), { packed });
  return { coders, root: [...unused][0]!, packedCount };
}

function readBlocks(header: HeaderReader, packed: readonly PackedStream[], checkCount: CheckCount): Block[] {
  header.expect(ID.folder);
  const length = header.number();
  checkCount(length);
  header.expectInline();
  const shapes = [];
  for (let used = 0; shapes.length < length; ) {
    const reread = header.bookmark();
    const { coders, root, packedCount } = readTree(header);
    used += packedCount;
    if (used > packed.length) throw invalidHeader();
    shapes.push({ reread, root, coderCount: coders.length, own: packed.slice(used - packedCount, used) });
  }
  header.expect(ID.codersUnpackSize);
  const sizes = shapes.map(({ coderCount }) => Array.from({ length: coderCount }, () => header.number()));
  const crcs = header.digests(length);
  header.expect(ID.end);
  return shapes.map(({ reread, root, own }, index) => ({
    readTree: () => readTree(reread()),
    sizes: sizes[index]!,
    packed: own,
    size: sizes[index]![root]!,
    crc: crcs[index],
  }));
}

/** Without this record, each block is one stream. */
function readSubStreams(header: HeaderReader, blocks: readonly Block[], checkCount: CheckCount): SubStream[] {
  const isPresent = header.accept(ID.subStreamsInfo);
  const hasCounts = isPresent && header.accept(ID.numUnpackStream);
  const counts = blocks.map(() => (hasCounts ? header.number() : 1));
  checkCount(counts.reduce((sum, count) => sum + count, 0));
  const hasSizes = isPresent && header.accept(ID.size);
  const streams: (SubStream & { crc: number | undefined })[] = [];
  const withoutCrc: typeof streams = [];
  for (const [index, block] of blocks.entries()) {
    const count = counts[index]!;
    if (count > 1 && !hasSizes) throw invalidHeader();
    for (let left = count, offset = 0; left > 0; left--) {
      const size = left > 1 ? header.number() : block.size - offset;
      if (size < 0) throw invalidHeader();
      const stream = { block, offset, size, isLast: left === 1, crc: count === 1 ? block.crc : undefined };
      streams.push(stream);
      if (stream.crc === undefined) withoutCrc.push(stream);
      offset += size;
    }
  }
  if (!isPresent) return streams;
  for (const [index, crc] of header.digests(withoutCrc.length).entries()) withoutCrc[index]!.crc = crc;
  header.expect(ID.end);
  return streams;
}

export function readStreamsInfo(
  header: HeaderReader,
  archiveSize: number,
  checkCount: CheckCount,
): SubStream[] {
  const packed = header.accept(ID.packInfo) ? readPackInfo(header, checkCount) : [];
  if (packed.some(({ start, size }) => start + size > archiveSize)) throw invalidHeader();
  const blocks = header.accept(ID.unpackInfo) ? readBlocks(header, packed, checkCount) : [];
  const streams = readSubStreams(header, blocks, checkCount);
  header.expect(ID.end);
  return streams;
}
