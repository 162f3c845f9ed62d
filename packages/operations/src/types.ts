import type { ArchiveInfo, Compression, CompressionLevel, Progress } from "@sundry/compress";
import type { DataFormat } from "@sundry/data-types";

interface Options {
  readonly output?: string;
  readonly force?: boolean;
  readonly level?: CompressionLevel;
  readonly compression?: Compression;
  readonly directory?: string;
  readonly strip?: number;
  readonly externalLinks?: boolean;
  readonly nameEncoding?: string;
  readonly maxOutputBytes?: number;
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly headerRow?: number;
  readonly ignoreQuotes?: boolean;
  readonly header?: string;
  readonly quote?: string;
  readonly escape?: string;
  readonly path?: string;
  readonly flatten?: boolean;
  readonly select?: string;
  readonly remove?: string;
  readonly keepFormulas?: boolean;
  readonly baseUrl?: string;
  readonly standalone?: boolean;
  readonly from?: DataFormat;
  readonly to?: DataFormat;
}

export type OptionName = keyof Options;

export interface OptionSpec {
  readonly description: string;
  /** A list gives the choices. */
  readonly type: "path" | "text" | "count" | "level" | "flag" | readonly [string, ...string[]];
  /** Its one-letter flag on the command line. */
  readonly short?: string;
}

export interface Request extends Options {
  /** The file to read. Without it, the host's `read` gives the input. */
  readonly input?: string | undefined;
  /** The files and folders to pack. */
  readonly paths?: readonly string[] | undefined;
  /** Sends the result to the host's `write`, where it would otherwise go to a file. */
  readonly isPiped?: boolean | undefined;
}

/** What the command and the server do in their own ways. */
export interface Host {
  /** Reading it says that there will be something to clean up after an abort. */
  readonly signal: AbortSignal;
  /** Makes a path absolute, or refuses it. Every path goes through here. */
  resolve(path: string): string;
  read(kind: "text" | "binary"): AsyncIterable<Uint8Array> | string;
  /** `compressed` is never text, and `unknown` may be. `suffix` suits a file of this content. */
  write(
    chunks: AsyncIterable<Uint8Array | string> | Iterable<string>,
    kind: "text" | "compressed" | "unknown",
    suffix?: string,
  ): Promise<void>;
  onProgress(progress: Progress): void;
  onWarning(warning: string): void;
}

export interface Outcome {
  /** The file or folder that was written. */
  readonly output?: string;
  readonly size?: number;
  /** What was listed or extracted. */
  readonly archive?: ArchiveInfo;
}

export type Run = (request: Request, host: Host) => Promise<Outcome>;

export interface Operation {
  readonly name: string;
  readonly kind: "pack" | "add" | "extract" | "list" | "codec" | "convert";
  readonly summary: string;
  /** The arguments of a typical command. */
  readonly example: string;
  readonly options: readonly OptionName[];
  /** It loads its library only when it runs. */
  readonly run: Run;
}
