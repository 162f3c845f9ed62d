/** What a decoder remembers of how a list or object was written, so that the encoder writes the same. */
export interface Layout {
  /** HCL: it is a block, or a list of blocks, with this many labels. */
  readonly labels?: number;
  /** HCL: the block types in this body, with their label counts. */
  readonly blocks?: ReadonlyMap<string, number>;
  /** HCL: in a body where block types take turns, and on its lists, each type's places among the blocks. */
  readonly places?: ReadonlyMap<string, readonly number[]>;
  /** HCL: the place of this block in such a body. */
  readonly place?: number;
  /** HCL: it was a tuple or object. True when its first item was on the line of its bracket. */
  readonly isInline?: boolean;
  /** HCL: the source of its heredocs, by their value. */
  readonly heredocs?: ReadonlyMap<string, string>;
  /** Its keys in their order, each with whether it had no quotes, where JavaScript's keys cannot tell. */
  readonly keys?: ReadonlyMap<string, boolean | undefined>;
  /**
   * YAML and TOML: the numbers that JavaScript would spell in another way, such as `0644` and `3.10`, and after a colon
   * the strings that had no quotes but would be given them, such as `no`. An object has them by key. A list has them by value and by which of the equal values it is, so that items can move.
   */
  readonly numerals?: ReadonlyMap<string, string>;
}

// Not enumerable, so that JSON and deep equality pass over it, and registered, so that every copy sees it.
const LAYOUT = /* @__PURE__ */ Symbol.for("sundry.layout");

export const layoutOf = (value: object) => (value as { [LAYOUT]?: Layout })[LAYOUT];

export function forgetLayout(value: object): void {
  if (LAYOUT in value) delete value[LAYOUT];
}

export function withLayout<Value extends object>(value: Value, layout: Layout | undefined): Value {
  return layout ? Object.defineProperty(value, LAYOUT, { value: layout, configurable: true }) : value;
}
