import type { EncodeLzma2 } from "./engine.js";
import * as chunk from "./lzma2-chunks.js";
import { MatchFinder } from "./match-finder.js";
import { ENCODER_PROPERTIES, MAX_MATCH, MAX_SYMBOL_BYTES } from "./model.js";
import { LOOKAHEAD, OptimalParser } from "./optimal-parser.js";
import { RANGE_END_BYTES } from "./range-encoder.js";
import { SymbolWriter } from "./symbol-writer.js";

/** By level: the length of a match that ends the search, and the most candidates to look at. */
const NICE_LENGTHS = [8, 8, 12, 16, 16, 32, 64, 64, 64, 64];
const DEPTHS = [2, 4, 6, 8, 24, 32, 48, 48, 48, 48];

/** How much input is encoded before the caller gets a turn. */
const STEP_BYTES = 16_384;

/** Gathers symbols into chunks, and stores the input of each that did not shrink. */
class ChunkWriter {
  readonly symbols = new SymbolWriter();
  readonly output: Uint8Array[] = [];
  #size = 0;
  /** What the next compressed chunk has to reset. */
  #control = chunk.NEW_DICTIONARY;

  write(bytes: Uint8Array, position: number, length: number, distance: number): void {
    this.symbols.write(bytes, position, length, distance);
    this.#size += length;
    const isFull =
      this.#size > chunk.MAX_CHUNK_SIZE - MAX_MATCH ||
      this.symbols.range.length > chunk.MAX_CHUNK_DATA - MAX_SYMBOL_BYTES - RANGE_END_BYTES;
    if (isFull) this.flush(bytes, position + length);
  }

  flush(bytes: Uint8Array, end: number): void {
    const size = this.#size;
    if (size === 0) return;
    this.#size = 0;
    const data = this.symbols.range.finish();
    const control = this.#control;
    const sizeField = (value: number) => [(value - 1) >> 8, value - 1];
    if (data.length < size) {
      const properties = control >= chunk.NEW_PROPERTIES ? [ENCODER_PROPERTIES] : [];
      const header = [control | ((size - 1) >> 16), ...sizeField(size), ...sizeField(data.length)];
      this.output.push(Uint8Array.of(...header, ...properties), data);
      this.#control = chunk.COMPRESSED;
    } else {
      const stored = control === chunk.NEW_DICTIONARY ? chunk.STORED_NEW_DICTIONARY : chunk.STORED;
      this.output.push(Uint8Array.of(stored, ...sizeField(size)), bytes.slice(end - size, end));
      this.#control = control >= chunk.NEW_PROPERTIES ? chunk.NEW_PROPERTIES : chunk.NEW_STATE;
      this.symbols.reset();
    }
  }
}

function encodeUpTo(stop: number, finder: MatchFinder, parser: OptimalParser, writer: ChunkWriter): void {
  const { lengths, distances } = parser;
  for (let { position } = finder; position < stop; ) {
    for (let index = parser.parse() - 1; index >= 0; index--) {
      writer.write(finder.bytes, position, lengths[index]!, distances[index]!);
      position += lengths[index]!;
    }
  }
}

export const encodeLzma2: EncodeLzma2 = async function* (blocks, { level, dictionarySize }) {
  const finder = new MatchFinder(dictionarySize, NICE_LENGTHS[level]!, DEPTHS[level]!);
  const writer = new ChunkWriter();
  const parser = new OptimalParser(finder, writer.symbols, NICE_LENGTHS[level]!);
  for await (const { bytes, last } of blocks) {
    finder.append(bytes);
    for (const stop = finder.end - (last ? 0 : LOOKAHEAD); finder.position < stop; ) {
      encodeUpTo(Math.min(stop, finder.position + STEP_BYTES), finder, parser, writer);
      yield* writer.output.splice(0);
      yield new Uint8Array(0);
    }
  }
  writer.flush(finder.bytes, finder.end);
  yield* writer.output;
  yield Uint8Array.of(chunk.END);
};
