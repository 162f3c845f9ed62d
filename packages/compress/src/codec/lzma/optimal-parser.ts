import { FIRST_POSITION, type MatchFinder } from "./match-finder.js";
import * as model from "./model.js";
import { lengthsAt, Prices } from "./prices.js";
import { NO_DISTANCE, type SymbolWriter } from "./symbol-writer.js";

/** One parse plans at most this many bytes, and a match. */
const HORIZON = 4096;
/** How much input a parse may look at. */
export const LOOKAHEAD = HORIZON + 3 * model.MAX_MATCH;

const UNREACHED = 0x3fffffff;
const SYMBOLS_PER_REFRESH = 256;
const PLACE_MASK = model.ENCODER_PLACES - 1;

/**
 * Chooses literals and matches as a shortest path: each offset from the start holds the cheapest step known
 * to end there. A step is one symbol. Or it is at most one symbol, then a literal, then a `tail` that goes on
 * at the same distance, which is how a single changed byte looks.
 */
export class OptimalParser {
  /** The symbols of the last `parse`, the first one last. */
  readonly lengths = new Int32Array(LOOKAHEAD);
  readonly distances = new Int32Array(LOOKAHEAD);

  readonly #price = new Int32Array(LOOKAHEAD);
  readonly #length = new Int32Array(LOOKAHEAD);
  readonly #distance = new Int32Array(LOOKAHEAD);
  readonly #tail = new Int32Array(LOOKAHEAD);
  readonly #state = new Int32Array(LOOKAHEAD);
  readonly #recent = new Int32Array(4 * LOOKAHEAD);
  /** The furthest offset that a step reaches. */
  #reach = 0;
  #sinceRefresh = SYMBOLS_PER_REFRESH;

  readonly #finder: MatchFinder;
  readonly #writer: SymbolWriter;
  readonly #prices: Prices;
  readonly #niceLength: number;

  /** A match of `niceLength` is taken without looking for a better way. */
  constructor(finder: MatchFinder, writer: SymbolWriter, niceLength: number) {
    this.#finder = finder;
    this.#writer = writer;
    this.#prices = new Prices(writer.range.probabilities);
    this.#niceLength = niceLength;
  }

  #extend(offset: number): void {
    while (this.#reach < offset) this.#price[++this.#reach] = UNREACHED;
  }

  #offer(offset: number, price: number, length: number, distance: number, tail: number): void {
    if (price >= this.#price[offset]!) return;
    this.#price[offset] = price;
    this.#length[offset] = length;
    this.#distance[offset] = distance;
    this.#tail[offset] = tail;
  }

  /** Offers the step that goes on from a symbol with a literal and a tail. `price` and `state` follow it. */
  #offerTail(offset: number, start: number, price: number, state: number, length: number, distance: number) {
    const finder = this.#finder;
    const prices = this.#prices;
    const literalAt = start + offset + length;
    const limit = Math.min(this.#niceLength, finder.end - literalAt - 1);
    const tail = finder.commonLength(literalAt - distance, literalAt + 1, 0, limit);
    if (tail < model.MIN_MATCH) return;
    const place = (literalAt + 1) & PLACE_MASK;
    price +=
      prices.literal(finder.bytes, literalAt, state, distance) +
      prices.repeat(model.afterLiteral(state), place, 0, 1) +
      prices.repeatLengths[lengthsAt(place) + tail]!;
    this.#extend(offset + length + 1 + tail);
    this.#offer(offset + length + 1 + tail, price, length, distance, tail);
  }

  /** Works out the coder's state and recent distances at an offset whose cheapest step is settled. */
  #arrive(offset: number): void {
    const recent = this.#recent;
    const length = this.#length[offset]!;
    const distance = this.#distance[offset]!;
    const tail = this.#tail[offset]!;
    const origin = offset - length - (tail > 0 ? tail + 1 : 0);
    const [from, to] = [4 * origin, 4 * offset];
    const state = this.#state[origin]!;
    let rank = 0;
    while (length > 1 && rank < 4 && recent[from + rank] !== distance) rank++;
    recent[to] = length > 1 ? distance : recent[from]!;
    for (let older = 1; older < 4; older++)
      recent[to + older] = recent[from + older - (older <= rank ? 1 : 0)]!;

    if (tail > 0) this.#state[offset] = model.afterRepeat(0);
    else if (length > 1) this.#state[offset] = rank < 4 ? model.afterRepeat(state) : model.afterMatch(state);
    else this.#state[offset] = distance < 0 ? model.afterLiteral(state) : model.afterShortRepeat(state);
  }

  #offerByte(offset: number, start: number): void {
    const { bytes } = this.#finder;
    const prices = this.#prices;
    const position = start + offset;
    const price = this.#price[offset]!;
    const state = this.#state[offset]!;
    const distance = this.#recent[4 * offset]!;
    this.#extend(offset + 1);
    // Inside a long match, the next offset is mostly no dearer than this one, so no byte can beat it.
    const isOpen = price < this.#price[offset + 1]!;
    if (isOpen)
      this.#offer(offset + 1, price + prices.literal(bytes, position, state, distance), 1, NO_DISTANCE, 0);
    if (position === FIRST_POSITION) return;
    if (bytes[position] !== bytes[position - distance - 1])
      this.#offerTail(offset, start, price, state, 0, distance);
    else if (isOpen)
      this.#offer(offset + 1, price + prices.repeat(state, position & PLACE_MASK, 0, 0), 1, distance, 0);
  }

  /** Offers the matches at recent distances. Gives the longest at the last one, or stops at a nice one. */
  #offerRepeats(offset: number, start: number): number {
    const finder = this.#finder;
    const prices = this.#prices;
    const position = start + offset;
    const place = position & PLACE_MASK;
    const limit = Math.min(model.MAX_MATCH, finder.end - position);
    const state = this.#state[offset]!;
    let covered = 1;
    for (let rank = 0; rank < 4; rank++) {
      const distance = this.#recent[4 * offset + rank]!;
      const longest = finder.commonLength(position - distance - 1, position, 0, limit);
      if (longest < model.MIN_MATCH) continue;
      if (longest >= this.#niceLength) {
        this.distances[0] = distance;
        return longest;
      }
      if (rank === 0) covered = longest;
      const price = this.#price[offset]! + prices.repeat(state, place, rank, 1);
      const table = prices.repeatLengths;
      const row = lengthsAt(place);
      this.#extend(offset + longest);
      for (let length = model.MIN_MATCH; length <= longest; length++)
        this.#offer(offset + length, price + table[row + length]!, length, distance, 0);
      this.#offerTail(
        offset,
        start,
        price + table[row + longest]!,
        model.afterRepeat(state),
        longest,
        distance,
      );
    }
    return covered;
  }

  /** Offers the finder's matches that are longer than `covered`, each length at its nearest distance. */
  #offerMatches(offset: number, start: number, count: number, covered: number): void {
    const { lengths, distances } = this.#finder;
    const prices = this.#prices;
    const place = (start + offset) & PLACE_MASK;
    const state = this.#state[offset]!;
    const base = this.#price[offset]! + prices.match(state, place);
    const table = prices.matchLengths;
    const row = lengthsAt(place);
    this.#extend(offset + lengths[count - 1]!);
    for (let index = 0, length = covered + 1; index < count; index++) {
      const longest = lengths[index]!;
      if (longest < length) continue;
      const distance = distances[index]!;
      // From 5 bytes on, the price of a distance no longer depends on the length.
      let price = base + prices.distance(distance, length);
      for (; length <= longest; length++) {
        if (length <= 5) price = base + prices.distance(distance, length);
        this.#offer(offset + length, price + table[row + length]!, length, distance, 0);
      }
      this.#offerTail(
        offset,
        start,
        price + table[row + longest]!,
        model.afterMatch(state),
        longest,
        distance,
      );
    }
  }

  /** Lists the cheapest path to `offset`, backwards, after the `count` symbols that are listed already. */
  #trace(offset: number, count: number): number {
    const { lengths, distances } = this;
    while (offset > 0) {
      const length = this.#length[offset]!;
      const distance = this.#distance[offset]!;
      const tail = this.#tail[offset]!;
      if (tail > 0) {
        lengths[count] = tail;
        distances[count++] = distance;
        lengths[count] = 1;
        distances[count++] = NO_DISTANCE;
        offset -= tail + 1;
      }
      lengths[count] = length;
      distances[count] = distance;
      if (length > 0) count++;
      offset -= length;
    }
    this.#sinceRefresh += count;
    return count;
  }

  /** Plans the next symbols, moves the finder past them, and gives their number. */
  parse(): number {
    const finder = this.#finder;
    const start = finder.position;
    if (this.#sinceRefresh >= SYMBOLS_PER_REFRESH) {
      this.#prices.refresh(this.#niceLength);
      this.#sinceRefresh = 0;
    }
    this.#reach = 0;
    this.#state[0] = this.#writer.state;
    for (let rank = 0; rank < 4; rank++) this.#recent[rank] = this.#writer.recent[rank]!;

    for (let offset = 0; ; ) {
      const position = start + offset;
      const count = finder.find();
      let longest = position === FIRST_POSITION ? 1 : this.#offerRepeats(offset, start);
      if (longest < this.#niceLength && count > 0 && finder.lengths[count - 1] === this.#niceLength) {
        const distance = finder.distances[count - 1]!;
        const limit = Math.min(model.MAX_MATCH, finder.end - position);
        longest = finder.commonLength(position - distance - 1, position, this.#niceLength, limit);
        this.distances[0] = distance;
      }
      if (longest >= this.#niceLength) {
        this.lengths[0] = longest;
        finder.skip(longest - 1);
        return this.#trace(offset, 1);
      }
      this.#offerByte(offset, start);
      if (count > 0) this.#offerMatches(offset, start, count, longest);
      if (++offset === this.#reach || offset === HORIZON) return this.#trace(offset, 0);
      this.#arrive(offset);
    }
  }
}
