// Holds the kernels against zlib. For a long run, set SUNDRY_FUZZ_ROUNDS to 100 or more.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { constants, deflateRawSync, inflateRawSync } from "node:zlib";
import { join, noise, pieces, readAll } from "@test/bytes";
import { damaged, numbersFrom, oddStream, randomContent, randomSize } from "@test/random-deflate";
import { describe, expect, test } from "vitest";
import { crc32 } from "#crc32";
import { ByteReader } from "../../bytes/byte-reader.js";
import { loadFastDeflater } from "./fast-deflater.js";
import { loadFastInflater } from "./fast-inflater.js";

const ROUNDS = Number(process.env.SUNDRY_FUZZ_ROUNDS ?? 1);

const inflater = await loadFastInflater();
const deflater = await loadFastDeflater();

const installed = (path) => readFileSync(createRequire(import.meta.url).resolve(path));
const source = installed("typescript/lib/typescript.js").subarray(0, 1_000_000);
const REAL_FILES = {
  source,
  "small source": source.subarray(500_000, 502_000),
  prose: installed("typescript/ThirdPartyNoticeText.txt"),
  JSON: installed("typescript/lib/ja/diagnosticMessages.generated.json"),
  binary: readFileSync(process.execPath).subarray(0, 20_000_000).subarray(-1_000_000),
};

const equal = (a, b) => Buffer.compare(a, b) === 0;
const randomCuts = (below, { length }) => [1, 2, 3].map(() => 1 + (length >> 8) + randomSize(below, 18));

/** What zlib makes of a stream. For a cut one, `content` is all that its bytes allow. */
function readWithZlib(stream) {
  try {
    const { buffer, engine } = inflateRawSync(stream, { info: true });
    return { content: buffer, outcome: `ends at ${engine.bytesWritten}` };
  } catch (error) {
    if (error.code === "Z_DATA_ERROR") return { outcome: "INVALID_INPUT" };
    return { content: inflateRawSync(stream, { finishFlush: constants.Z_SYNC_FLUSH }), outcome: "TRUNCATED" };
  }
}

async function readWithKernel(stream, cuts) {
  const reader = new ByteReader(pieces(stream, cuts), { label: "the data" });
  const tally = { size: 0, crc: 0 };
  const output = [];
  let outcome: string;
  try {
    for await (const piece of inflater.inflate(reader, tally)) output.push(piece);
    outcome = `ends at ${reader.position}`;
  } catch (error) {
    outcome = error.code ?? error;
  }
  return { content: join(...output), outcome, tally };
}

/** Returns the kind of outcome that both agree on. */
async function expectAsZlib(stream, below, seed) {
  const theirs = readWithZlib(stream);
  const { content, outcome, tally } = await readWithKernel(stream, randomCuts(below, stream));
  const whole = inflater.inflateWhole(stream, tally.size, tally.crc);
  const isSound = theirs.outcome.startsWith("ends");
  expect({
    seed,
    outcome,
    tally,
    isSame: equal(content, theirs.content ?? content),
    whole: whole && equal(whole, content),
  }).toEqual({
    seed,
    outcome: theirs.outcome,
    tally: { size: content.length, crc: crc32(content) },
    isSame: true,
    whole: isSound || undefined,
  });
  return isSound ? "sound" : outcome;
}

function writeWithZlib(below, content) {
  // A low `memLevel` cuts long content into more blocks than `inflateWhole` takes.
  const leastMemory = content.length > 60_000 ? 6 : 1;
  const options = {
    level: below(10),
    memLevel: Math.max(leastMemory, 1 + below(9)),
    strategy: below(2) * below(5),
  };
  const cut = below(2) * below(content.length + 1);
  const finishFlush = below(2) ? constants.Z_SYNC_FLUSH : constants.Z_FULL_FLUSH;
  const start = cut ? deflateRawSync(content.subarray(0, cut), { ...options, finishFlush }) : "";
  return join(start, deflateRawSync(content.subarray(cut), options));
}

describe.each(Array.from({ length: ROUNDS }, (_, round) => round))("round %i", (round) => {
  const seeds = (count) => Array.from({ length: count }, (_, index) => round * count + index);

  test("sound, cut and damaged streams are read as zlib reads them", async () => {
    const outcomes = new Set();
    for (const seed of seeds(200)) {
      const below = numbersFrom(seed);
      const stream =
        seed % 3 ? writeWithZlib(below, randomContent(below, seed % 10 ? 13 : 18, source)) : oddStream(below);
      await expectAsZlib(join(stream, noise(below(12), seed)), below, seed);
      for (let copy = 0; copy < 20; copy++)
        outcomes.add(await expectAsZlib(damaged(below, stream), below, seed));
    }
    expect(outcomes).toEqual(new Set(["sound", "TRUNCATED", "INVALID_INPUT"]));
  });

  test("zlib reads what is written, which never grows by much", async () => {
    for (const seed of seeds(300)) {
      const below = numbersFrom(seed);
      const content = randomContent(below, seed % 4 ? 14 : 19, source);
      const tally = { size: 0, crc: 0 };
      const stream = await readAll(
        deflater.deflate(pieces(content, randomCuts(below, content)), below(10), tally),
      );
      const theirs = readWithZlib(stream);
      expect(theirs.outcome, `seed ${seed}`).toBe(`ends at ${stream.length}`);
      expect(equal(theirs.content, content), `seed ${seed}`).toBe(true);
      expect(tally).toEqual({ size: content.length, crc: crc32(content) });
      expect(stream.length, `seed ${seed}`).toBeLessThanOrEqual(content.length * 1.002 + 10);
      await expectAsZlib(stream, below, seed);
    }
  });
});

test("at every cut, a stream gives all the output that zlib gives", async () => {
  const below = numbersFrom(0);
  const content = source.subarray(9000, 10_000);
  const options = [{ level: 0 }, { strategy: constants.Z_FIXED }, {}];
  for (const stream of [...options.map((each) => deflateRawSync(content, each)), oddStream(below, 2, 100)])
    for (let cut = 0; cut <= stream.length; cut++) await expectAsZlib(stream.subarray(0, cut), below, cut);
});

test("very many empty blocks are read in many steps, and never at once", async () => {
  const stream = oddStream(numbersFrom(1), 600, 0);
  expect(inflateRawSync(stream)).toHaveLength(0);
  expect(inflater.inflateWhole(stream, 0, 0)).toBeUndefined();
  const reader = new ByteReader(pieces(stream, [Infinity]), { label: "the data" });
  const lengths = [];
  for await (const piece of inflater.inflate(reader, { size: 0, crc: 0 })) lengths.push(piece.length);
  expect(lengths).toEqual([0, 0, 0]);
});

test.each(Object.keys(REAL_FILES))(
  "%s is at most 1 percent larger than with zlib, at each level",
  async (name) => {
    const content = REAL_FILES[name];
    for (let level = 0; level <= 9; level++) {
      const stream = await readAll(deflater.deflate(pieces(content, [Infinity]), level, { size: 0, crc: 0 }));
      expect(equal(inflateRawSync(stream), content)).toBe(true);
      expect(stream.length / deflateRawSync(content, { level }).length, `level ${level}`).toBeLessThan(1.01);
    }
  },
);
