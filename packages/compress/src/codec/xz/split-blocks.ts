// Two ways to encode input as blocks, which give the same bytes.
import { openBytes } from "@sundry/core/internal";
import type { ByteReader } from "../../bytes/byte-reader.js";

/** Writes a block, and gives its record for the index. */
type EncodeBlock = (chunks: AsyncIterable<Uint8Array>) => AsyncGenerator<Uint8Array, number[]>;

/** How often a caller that waits for a block gets to report progress and to see an abort. */
const WAIT_MS = 50;

async function* takeUpTo(reader: ByteReader, length: number): AsyncGenerator<Uint8Array> {
  for (const end = reader.position + length; reader.position < end; ) {
    const piece = await reader.next(end - reader.position);
    if (!piece) return;
    yield piece;
  }
}

export async function* oneByOne(
  reader: ByteReader,
  blockBytes: number,
  encode: EncodeBlock,
): AsyncGenerator<Uint8Array, number[][]> {
  const records: number[][] = [];
  while ((await reader.peek(1)).length > 0) records.push(yield* encode(takeUpTo(reader, blockBytes)));
  return records;
}

/** A block that is being encoded, with the output that has not been taken yet. */
interface Running {
  readonly output: Uint8Array[];
  readonly record: Promise<number[]>;
}

/** Holds the input and the output of up to `most` blocks. */
export async function* sideBySide(
  reader: ByteReader,
  blockBytes: number,
  most: number,
  encode: EncodeBlock,
): AsyncGenerator<Uint8Array, number[][]> {
  const records: number[][] = [];
  const running: Running[] = [];
  let isStopped = false;

  async function* untilStopped(pieces: Uint8Array[]): AsyncGenerator<Uint8Array> {
    for (let piece = pieces.shift(); piece; piece = pieces.shift())
      for await (const chunk of openBytes(piece).chunks()) if (!isStopped) yield chunk;
  }

  async function run(pieces: Uint8Array[], output: Uint8Array[]): Promise<number[]> {
    const steps = encode(untilStopped(pieces));
    for (let step = await steps.next(); ; step = await steps.next()) {
      if (step.done) return step.value;
      output.push(step.value);
    }
  }

  async function* finishOne(): AsyncGenerator<Uint8Array> {
    const { output, record } = running[0]!;
    let result: number[] | undefined;
    while (!result) {
      result = await new Promise<number[] | undefined>((resolve, reject) => {
        const timer = setTimeout(resolve, WAIT_MS, undefined);
        record.then(resolve, reject).finally(() => clearTimeout(timer));
      });
      yield* [...output.splice(0), new Uint8Array(0)];
    }
    records.push(result);
    running.shift();
  }

  try {
    while ((await reader.peek(1)).length > 0) {
      const [pieces, output]: [Uint8Array[], Uint8Array[]] = [[], []];
      for await (const piece of takeUpTo(reader, blockBytes)) pieces.push(piece);
      const record = run(pieces, output);
      // A failure is met in its turn.
      record.catch(() => {});
      if (running.push({ output, record }) >= most) yield* finishOne();
    }
    while (running.length > 0) yield* finishOne();
    return records;
  } finally {
    isStopped = true;
    await Promise.allSettled(running.map(({ record }) => record));
  }
}
