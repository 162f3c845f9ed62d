import { type RangeSource, rangeChunks } from "@sundry/core/internal";
import { crc32 } from "#crc32";
import { ByteReader } from "../../bytes/byte-reader.js";
import { drain } from "../../bytes/concat.js";
import { readError, type Subject } from "../../bytes/read-error.js";
import type { Task } from "../../task/task.js";
import { AES, type DecodeCoder } from "./methods.js";
import type { Block, Checked, PackedStream } from "./streams-info.js";

export const isEncrypted = (block: Block) => block.readTree().coders.some(({ method }) => method === AES);

export interface BlockSource {
  readonly source: RangeSource;
  readonly task: Task;
  readonly decodeCoder: DecodeCoder;
  /** What errors name, which changes from one entry to the next. */
  readonly subject: Subject;
}

/** The decoders of one block, at work. */
export class BlockDecoder {
  readonly block: Block;
  readonly output: ByteReader;
  readonly #from: BlockSource;
  readonly #stages: AsyncGenerator<Uint8Array>[] = [];
  readonly #packedWithCrc: ByteReader[] = [];

  constructor(block: Block, from: BlockSource) {
    this.block = block;
    this.#from = from;
    const { coders, root } = block.readTree();
    const outputOf = (index: number): ByteReader => {
      const coder = coders[index]!;
      const inputs = coder.inputs.map((input) =>
        "coder" in input ? outputOf(input.coder) : this.#openPacked(block.packed[input.packed]!),
      );
      const size = block.sizes[index]!;
      const expected = { size, crc: index === root ? block.crc : undefined };
      // A decoder may refuse an empty stream, which BCJ2 often has.
      const chunks = size === 0 ? rangeChunks(from.source, 0, 0) : from.decodeCoder(coder, inputs, size);
      return this.#stage(chunks, expected, coder.method === AES);
    };
    this.output = outputOf(root);
  }

  #openPacked(packed: PackedStream): ByteReader {
    const { source, task } = this.#from;
    const { start, size, crc } = packed;
    const reader = this.#stage(task.reading(rangeChunks(source, start, start + size)), packed, false);
    reader.position = start;
    if (crc !== undefined) this.#packedWithCrc.push(reader);
    return reader;
  }

  #stage(chunks: AsyncIterable<Uint8Array>, expected: Checked, isPadded: boolean): ByteReader {
    const { task, subject } = this.#from;
    const wrongSize = () => readError(subject, "INVALID_INPUT", "it does not have its recorded size");
    async function* verified(): AsyncGenerator<Uint8Array> {
      let [left, crc] = [expected.size, 0];
      for await (const chunk of chunks) {
        if (chunk.length > left && !isPadded) throw wrongSize();
        const piece = chunk.length > left ? chunk.subarray(0, left) : chunk;
        left -= piece.length;
        if (expected.crc !== undefined) crc = crc32(piece, crc);
        if (task.isDue) await task.pause();
        yield piece;
      }
      if (left > 0) throw wrongSize();
      if (crc !== (expected.crc ?? 0))
        throw readError(subject, "CHECKSUM_MISMATCH", "its checksum does not match");
    }
    const stage = verified();
    this.#stages.push(stage);
    return new ByteReader(stage, subject);
  }

  /** Verifies what only the end of the block shows. */
  async finish(): Promise<void> {
    for (const reader of [this.output, ...this.#packedWithCrc]) await drain(reader.rest());
  }

  /** Frees the native memory and the threads of decoders that have not reached their end. */
  async close(): Promise<void> {
    for (const stage of this.#stages.toReversed()) await stage.return(undefined);
  }
}
