// Decides where blocks end. A chunk of tokens joins the open block, unless codes of its own would pay for a header.
import { FIRST_CODE_LENGTH, FIRST_DISTANCE } from "../shared/format";
import { BLOCK_COUNTS, CHUNK_COUNTS, MAX_BLOCK_TOKENS, TOKENS } from "./layout";
import { state } from "./state";
import { writeBlock } from "./write-block";

/** About what a header costs. */
const HEADER_BITS: f32 = 70;
const HEADER_BITS_PER_SYMBOL: f32 = 3;

/** `n × log2(n)` for four counts. A float's exponent is the whole part of its logarithm, and a curve gives the rest. */
function weighted(counts: v128): v128 {
  const values = f32x4.convert_i32x4_s(counts);
  const unit = f32x4.splat(1 / <f32>(1 << 23));
  const linear = f32x4.mul(f32x4.convert_i32x4_s(i32x4.sub(values, f32x4.splat(1))), unit);
  const fraction = f32x4.sub(linear, f32x4.floor(linear));
  const bow = f32x4.mul(fraction, f32x4.sub(f32x4.splat(1), fraction));
  const height = f32x4.sub(f32x4.splat(0.4229), f32x4.mul(fraction, f32x4.splat(0.1591)));
  return f32x4.mul(values, f32x4.add(linear, f32x4.mul(bow, height)));
}

function joiningCost(block: v128, chunk: v128): v128 {
  return f32x4.sub(weighted(i32x4.add(block, chunk)), f32x4.add(weighted(block), weighted(chunk)));
}

/** The sum of four counts, in each lane. */
function total(counts: v128): v128 {
  const pairs = i32x4.add(counts, v128.shuffle<i32>(counts, counts, 2, 3, 0, 1));
  return i32x4.add(pairs, v128.shuffle<i32>(pairs, pairs, 1, 0, 3, 2));
}

/** How many bits one alphabet saves, by entropy, if the chunk has a code of its own. */
function bitsSaved(first: i32, end: i32): f32 {
  let blockTotal = i32x4.splat(0);
  let chunkTotal = blockTotal;
  let costs = f32x4.splat(0);
  for (let at = first << 2; at < end << 2; at += 16) {
    const block = v128.load(at, BLOCK_COUNTS);
    const chunk = v128.load(at, CHUNK_COUNTS);
    blockTotal = i32x4.add(blockTotal, block);
    chunkTotal = i32x4.add(chunkTotal, chunk);
    if (!v128.any_true(chunk)) continue;
    const header = v128.and(i32x4.gt_s(chunk, i32x4.splat(0)), f32x4.splat(HEADER_BITS_PER_SYMBOL));
    costs = f32x4.add(costs, f32x4.add(joiningCost(block, chunk), header));
  }
  return (
    f32x4.extract_lane(joiningCost(total(blockTotal), total(chunkTotal)), 0) -
    (f32x4.extract_lane(costs, 0) + f32x4.extract_lane(costs, 1)) -
    (f32x4.extract_lane(costs, 2) + f32x4.extract_lane(costs, 3))
  );
}

/** Adds the open chunk to the open block, or to a new one. */
export function endChunk(): void {
  const blockTokens = (state().chunkTokens - TOKENS) >> 2;
  if (
    blockTokens >= MAX_BLOCK_TOKENS ||
    (blockTokens && bitsSaved(0, FIRST_DISTANCE) + bitsSaved(FIRST_DISTANCE, FIRST_CODE_LENGTH) > HEADER_BITS)
  )
    writeBlock(false);
  for (let at = 0; at < FIRST_CODE_LENGTH << 2; at += 16) {
    v128.store(at, i32x4.add(v128.load(at, BLOCK_COUNTS), v128.load(at, CHUNK_COUNTS)), BLOCK_COUNTS);
    v128.store(at, i32x4.splat(0), CHUNK_COUNTS);
  }
  state().chunkTokens = state().tokensEnd;
  state().chunkStart = state().position;
}
