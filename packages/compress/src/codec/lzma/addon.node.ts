/**
 * The native stream under lzma-native's Node streams, which have no back-pressure: they decode all of a piece
 * of input whatever it grows to. It is not documented, so the addon's version is pinned.
 */
interface NativeStream {
  rawEncoder(options: object): void;
  rawDecoder(options: object): void;
  setBufsize(bytes: number): void;
  /** `null` ends the input. The call blocks while an earlier one is running. */
  code(input: Uint8Array | null, onThreadPool: boolean): void;
  resetUnderlying(): void;
  /** Gets each piece of output, then any error, then the number of inputs done. */
  bufferHandler: (
    output: Uint8Array | null | undefined,
    done: number | undefined,
    error?: Error | null,
  ) => void;
}

export interface Addon {
  Stream: new () => NativeStream;
}

/** liblzma's `lzma_options_lzma`. The addon's `preset` is left out, because it would override `dictSize`. */
export interface NativeOptions {
  readonly dictSize: number;
  readonly mode?: number;
  readonly mf?: number;
  readonly niceLen?: number;
  readonly depth?: number;
}

/** Not a literal in `import()`, so that bundlers leave the addon and its binary where they are. */
const ADDON_NAME = "lzma-native";
const OUTPUT_BYTES = 262_144;

let loading: Promise<Addon | undefined> | undefined;

/** Runs liblzma on the thread pool. */
export interface NativeCoder {
  /** Codes a piece, or with `null` the end. One call must settle before the next. */
  code(input: Uint8Array | null): Promise<{ output: Uint8Array[]; error: Error | undefined }>;
  /** Frees its memory. No call may be running. */
  close(): void;
}

/** Gives `undefined` where the addon is not installed or does not load, and in a worker. */
export async function loadAddon(): Promise<Addon | undefined> {
  // To terminate a worker while the addon is busy would abort the whole process.
  if (!process.getBuiltinModule("node:worker_threads")?.isMainThread) return undefined;
  loading ??= import(/* webpackIgnore: true */ /* @vite-ignore */ ADDON_NAME).then(
    (module: { default: Addon }) => module.default,
    () => undefined,
  );
  return loading;
}

/** Gives `undefined` where there is no addon, or it cannot get the memory. */
export async function openNativeCoder(
  direction: "rawEncoder" | "rawDecoder",
  options: NativeOptions,
): Promise<NativeCoder | undefined> {
  const addon = await loadAddon();
  if (!addon) return undefined;
  const stream = new addon.Stream();
  try {
    stream[direction]({ filters: [{ id: "LZMA_FILTER_LZMA2", options }] });
  } catch {
    return undefined;
  }
  stream.setBufsize(OUTPUT_BYTES);
  return {
    code: (input) =>
      new Promise((resolve) => {
        const output: Uint8Array[] = [];
        let error: Error | undefined;
        stream.bufferHandler = (piece, done, failure) => {
          if (piece) output.push(piece);
          error ??= failure ?? undefined;
          // The addon still uses the stream after this handler, and would run a promise's reactions before that.
          if (done) setImmediate(resolve, { output, error });
        };
        stream.code(input && Buffer.from(input.buffer, input.byteOffset, input.length), true);
      }),
    close: () => stream.resetUnderlying(),
  };
}
