// The GNU tar manual: "Sparse Formats".
import { CHUNK_SIZE } from "@sundry/core/internal";
import type { ByteReader } from "../../bytes/byte-reader.js";
import { decodeUtf8 } from "../../bytes/utf8.js";
import { BLOCK_SIZE } from "../../signature/tar-block.js";
import { type Field, numberField } from "./header.js";
import { type PaxRecords, parseDecimal, paxNumber, paxValue } from "./pax.js";

/** A file of `size` bytes that is zero outside its regions, which are pairs of offset and length. */
export interface SparseMap {
  readonly size: number;
  readonly regions: readonly number[];
}

const NUMBER_BYTES = 12;
const REAL_SIZE: Field = [483, NUMBER_BYTES];

/** Where the regions lie in an old GNU header and in each block that extends it. A flag follows them. */
const HEADER_REGIONS: Field = [386, 4 * 2 * NUMBER_BYTES];
const EXTENSION_REGIONS: Field = [0, 21 * 2 * NUMBER_BYTES];

/** Two numbers for each of four million regions. */
const MAX_NUMBERS = 8_388_608;

const invalidMap = (reader: ByteReader) => reader.error("INVALID_INPUT", "its sparse map is not valid");

/** Reads the map of an old GNU sparse file, from its header and the blocks that extend it. */
export async function readOldSparseMap(reader: ByteReader, header: Uint8Array): Promise<SparseMap> {
  const regions: number[] = [];
  for (let block = header; regions.length < MAX_NUMBERS; block = await reader.read(BLOCK_SIZE)) {
    const [start, length] = block === header ? HEADER_REGIONS : EXTENSION_REGIONS;
    for (let at = start; at < start + length && block[at] !== 0; at += 2 * NUMBER_BYTES) {
      regions.push(
        numberField(block, [at, NUMBER_BYTES]),
        numberField(block, [at + NUMBER_BYTES, NUMBER_BYTES]),
      );
    }
    if (block[start + length] === 0) return { size: numberField(header, REAL_SIZE), regions };
  }
  throw invalidMap(reader);
}

/** Reads the map of version 1.0 from the start of the data: a count, then the numbers, one on each line. */
async function readMapLines(reader: ByteReader, dataEnd: number): Promise<number[]> {
  const numbers: number[] = [];
  let rest = "";
  while (reader.position < dataEnd && rest.length < BLOCK_SIZE) {
    const lines = (rest + String.fromCharCode(...(await reader.read(BLOCK_SIZE)))).split("\n");
    rest = lines.pop()!;
    numbers.push(...lines.map(parseDecimal));
    const needed = 2 * numbers[0]!;
    if (!(needed <= MAX_NUMBERS)) break;
    if (numbers.length > needed) return numbers.slice(1, needed + 1);
  }
  throw invalidMap(reader);
}

/** Reads the map of a pax sparse file (versions 0.0, 0.1 and 1.0), or gives `undefined` for a plain file. */
export async function readPaxSparseMap(
  reader: ByteReader,
  pax: PaxRecords,
  dataEnd: number,
): Promise<SparseMap | undefined> {
  const size = paxNumber(pax, "GNU.sparse.realsize") ?? paxNumber(pax, "GNU.sparse.size");
  if (size === undefined) return undefined;
  if (paxNumber(pax, "GNU.sparse.major") === 1) return { size, regions: await readMapLines(reader, dataEnd) };
  const map = paxValue(pax, "GNU.sparse.map");
  return { size, regions: map ? (decodeUtf8(map) ?? "").split(",").map(parseDecimal) : [] };
}

/** Throws unless the regions are in order, lie within the file and add up to the bytes that are stored. */
export function checkSparseMap(reader: ByteReader, { size, regions }: SparseMap, storedBytes: number): void {
  let end = 0;
  let total = 0;
  for (let index = 0; index < regions.length; index += 2) {
    const [offset, length = -1] = [regions[index]!, regions[index + 1]];
    if (!Number.isSafeInteger(offset) || !Number.isSafeInteger(length) || offset < end || length < 0) {
      throw invalidMap(reader);
    }
    end = offset + length;
    total += length;
  }
  if (!Number.isSafeInteger(size) || end > size || total !== storedBytes) throw invalidMap(reader);
}

/** The whole file, with its holes filled. */
export async function* expandSparse(
  reader: ByteReader,
  { size, regions }: SparseMap,
): AsyncGenerator<Uint8Array> {
  const zeros = new Uint8Array(Math.min(size, CHUNK_SIZE));
  let position = 0;
  for (let index = 0; index <= regions.length; index += 2) {
    const [offset = size, length = 0] = [regions[index], regions[index + 1]];
    for (; position < offset; position += zeros.length) yield zeros.subarray(0, offset - position);
    yield* reader.take(length);
    position = offset + length;
  }
}
