import type { Tally } from "../../checksum/tally.js";

export interface Constant {
  readonly value: number;
}

/** What both kernels export. Their source is in `packages/compress/kernel`. */
export interface KernelExports {
  memory: { readonly buffer: ArrayBuffer };
  OUTPUT: Constant;
  STATE_START: Constant;
  STATE_END: Constant;
  crc32(crc: number, start: number, length: number): number;
  outputLength(): number;
}

/** A stream that is open in a kernel. It holds its own state while another stream has the kernel. */
export interface OpenStream {
  saved?: Uint8Array;
}

/**
 * One instance, with a memory of fixed size, that all streams take turns in. A stream that is abandoned needs no
 * closing, since the kernel forgets it at the next turn.
 */
export class Kernel<Exports extends KernelExports> {
  readonly exports: Exports;
  readonly memory: Uint8Array<ArrayBuffer>;
  /** The address of a step's output. */
  readonly outputStart: number;
  #state: Uint8Array;
  #owner: OpenStream | undefined;

  constructor(exports: Exports) {
    this.exports = exports;
    this.memory = new Uint8Array(exports.memory.buffer);
    this.outputStart = exports.OUTPUT.value;
    this.#state = this.memory.subarray(exports.STATE_START.value, exports.STATE_END.value);
  }

  /** Call it after each `await` or `yield`. Work that is done at once has no stream. */
  takeTurn(stream?: OpenStream): void {
    const owner = this.#owner;
    if (owner === stream) return;
    if (owner) {
      owner.saved ??= new Uint8Array(this.#state.length);
      owner.saved.set(this.#state);
    }
    if (stream?.saved) this.#state.set(stream.saved);
    this.#owner = stream;
  }

  /** Says that the state in the kernel need not be saved. */
  finish(): void {
    this.#owner = undefined;
  }

  /** Adds `length` bytes of the kernel's memory to `tally`. */
  count(tally: Tally, start: number, length: number): void {
    tally.size += length;
    tally.crc = this.exports.crc32(tally.crc, start, length) >>> 0;
  }

  /** The last step's output. The next step overwrites it. */
  viewOutput(): Uint8Array<ArrayBuffer> {
    return this.memory.subarray(this.outputStart, this.outputStart + this.exports.outputLength());
  }

  copyOutput(): Uint8Array<ArrayBuffer> {
    return this.memory.slice(this.outputStart, this.outputStart + this.exports.outputLength());
  }
}

/** Starts a kernel, or returns `undefined` where WebAssembly or its SIMD is missing or denied. */
export async function loadKernel<Exports extends KernelExports>(
  base64: string,
): Promise<Kernel<Exports> | undefined> {
  try {
    const { instance } = await WebAssembly.instantiate(
      Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)),
    );
    return new Kernel(instance.exports as unknown as Exports);
  } catch {
    return undefined;
  }
}
