// The anchors of the quick reader. An alias copies the anchor's finished value, and is charged what the full reader
// counts as it walks the anchor's nodes again.
import { layoutOf, withLayout } from "../../value/layout.js";
import { YamlTagged } from "../../value/yaml-tagged.js";
import { nodesInText, type ReaderSettings } from "./document-reader.js";
import { giveUp } from "./quick-scanner.js";

interface Anchor {
  readonly value: unknown;
  readonly spelling: string | undefined;
  /** What a copy adds toward `maxAliasNodes`. */
  readonly nodes: number;
  /** How many levels of collections it has. */
  readonly levels: number;
}

/** A deep copy. Layouts never change, so copies share them. */
function copyOf(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return withLayout(value.map(copyOf), layoutOf(value));
  if (value instanceof YamlTagged) return new YamlTagged(value.tag, copyOf(value.value));
  if (value instanceof Date) return new Date(value);
  if (value instanceof Uint8Array) return new Uint8Array(value);
  const copy: Record<string, unknown> = { ...value };
  for (const key of Object.keys(copy)) if (typeof copy[key] === "object") copy[key] = copyOf(copy[key]);
  return withLayout(copy, layoutOf(value));
}

/** Is told of every node that is read, so that it knows the size and depth of each anchor. */
export class QuickAnchors {
  readonly #settings: ReaderSettings;
  /** A slot is empty while its anchor is being read. */
  readonly #slots = new Map<string, { anchor?: Anchor }>();
  #nodes = 0;
  #copiedNodes = 0;
  /** The greatest depth since the innermost open anchor began. */
  #deepest = 0;

  constructor(settings: ReaderSettings) {
    this.#settings = settings;
  }

  /** Forgets the names. The limit holds for all documents together. */
  startDocument(): void {
    if (this.#slots.size > 0) this.#slots.clear();
  }

  countScalar(source: string): void {
    this.#nodes += nodesInText(source);
  }

  /** Returns the depth of the collection's items. */
  countCollection(depth: number): number {
    this.#nodes++;
    this.#reach(depth + 1);
    return depth + 1;
  }

  #reach(depth: number): void {
    if (depth > this.#deepest) this.#deepest = depth > this.#settings.maxDepth ? giveUp() : depth;
  }

  /** Starts an anchor. Call the result with its value. An anchor inside it may take over the name. */
  open(name: string, depth: number): (value: unknown, spelling: string | undefined) => void {
    const slot: { anchor?: Anchor } = {};
    const nodesBefore = this.#nodes;
    const deepestBefore = this.#deepest;
    this.#slots.set(name, slot);
    this.#deepest = depth;
    return (value, spelling) => {
      slot.anchor = { value, spelling, nodes: this.#nodes - nodesBefore, levels: this.#deepest - depth };
      this.#reach(deepestBefore);
    };
  }

  /** Copies an anchor's value, once the limits are known to allow it. */
  copy(name: string, depth: number): Pick<Anchor, "value" | "spelling"> {
    const { value, spelling, nodes, levels } = this.#slots.get(name)?.anchor ?? giveUp();
    this.#nodes += nodes;
    this.#copiedNodes += nodes;
    if (this.#copiedNodes > this.#settings.maxAliasNodes) giveUp();
    this.#reach(depth + levels);
    return { value: copyOf(value), spelling };
  }
}
