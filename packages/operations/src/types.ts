import type { ArchiveInfo, Compression, CompressionLevel, Progress } from "@sundry/compress";
import type { DataFormat } from "@sundry/data-types";

export type FileFormat = Exclude<DataFormat, "raw"> | "jsonl" | "csv";
type Texts = string | readonly string[];

interface Options {
  readonly output?: string;
  readonly force?: boolean;
  readonly level?: CompressionLevel;
  readonly compression?: Compression;
  readonly directory?: string;
  readonly include?: Texts;
  readonly exclude?: Texts;
  readonly keepOrder?: boolean;
  readonly allowChanges?: boolean;
  readonly owners?: boolean;
  readonly followLinks?: boolean;
  readonly hardLinks?: boolean;
  readonly prefix?: string;
  readonly mode?: string;
  readonly ignoreFiles?: Texts;
  readonly encrypt?: boolean;
  readonly passwordFile?: string;
  readonly threads?: number;
  readonly strip?: number;
  readonly stripRoot?: boolean;
  readonly umask?: boolean;
  readonly ignoreTrailing?: boolean;
  readonly maxEntries?: number;
  readonly maxWindowBytes?: number;
  readonly externalLinks?: boolean;
  readonly nameEncoding?: string;
  readonly maxOutputBytes?: number;
  readonly symlinks?: "create" | "copy" | "skip";
  readonly encoding?: string;
  readonly invalidBytes?: "error" | "replace";
  readonly delimiter?: string;
  readonly headerRow?: number;
  readonly ignoreQuotes?: boolean;
  readonly header?: string;
  readonly quote?: string;
  readonly escape?: string;
  readonly path?: string;
  readonly flatten?: boolean;
  readonly select?: string;
  readonly remove?: Texts;
  readonly links?: boolean;
  readonly bullets?: boolean;
  readonly mail?: boolean;
  readonly hidden?: "drop" | "keep";
  readonly extensions?: string;
  readonly rawHtml?: "sanitize" | "escape" | "keep";
  readonly strict?: boolean;
  readonly columns?: string;
  readonly bom?: boolean;
  readonly crlf?: boolean;
  readonly keepFormulas?: boolean;
  readonly baseUrl?: string;
  readonly standalone?: boolean;
  readonly from?: FileFormat;
  readonly to?: FileFormat;
  readonly tags?: "cloudformation" | "wrap";
  readonly yamlVersion?: "1.1" | "1.2";
  readonly type?: "string" | "json" | "yaml";
  readonly keepAliases?: boolean;
}

export type OptionName = keyof Options;

export interface OptionSpec {
  readonly description: string;
  /** A list gives the choices. */
  readonly type: "path" | "text" | "count" | "level" | "flag" | readonly [string, ...string[]];
  /** It may be given several times. */
  readonly isList?: boolean;
  /** Its one-letter flag on the command line. */
  readonly short?: string;
}

export interface Request extends Options {
  /** The file to read. Without it, the host's `read` gives the input. */
  readonly input?: string | undefined;
  /** The files and folders to pack. */
  readonly paths?: readonly string[] | undefined;
  /** What `set` puts at `path`. */
  readonly value?: string | undefined;
  /** Sends the result to the host's `write`, where it would otherwise go to a file. */
  readonly isPiped?: boolean | undefined;
}

/** The options that the user can give to an operation. */
export interface Vocabulary {
  readonly options: readonly OptionName[];
  /** An option as the user types it, such as `--header-row`. */
  nameOf(option: OptionName): string;
}

/** What the command and the server do in their own ways. */
export interface Host extends Vocabulary {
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
  /** Gives `undefined` where there is nobody to ask. A new password is asked for twice. */
  askPassword?(isNew: boolean): Promise<string | undefined>;
  onProgress(progress: Progress): void;
  onWarning(warning: string): void;
}

export interface Outcome {
  /** The file or folder that was written. */
  readonly output?: string;
  readonly size?: number;
  /** What was listed or extracted. */
  readonly archive?: ArchiveInfo;
  /** How many files were verified. */
  readonly fileCount?: number;
  /** Whether `set` or `delete` changed the file. */
  readonly changed?: boolean;
}

export type Run = (request: Request, host: Host) => Promise<Outcome>;

export interface Operation {
  readonly name: string;
  readonly kind:
    | "pack"
    | "add"
    | "extract"
    | "list"
    | "cat"
    | "test"
    | "codec"
    | "convert"
    | "get"
    | "set"
    | "delete";
  /** One line, which reads well both in the command's help and as the title of a tool. */
  readonly summary: string;
  /** Another name on the command line. */
  readonly alias?: string | undefined;
  /** The operation that undoes a compression. */
  readonly reverse?: Operation;
  /** The arguments of a typical command. */
  readonly example: string;
  readonly options: readonly OptionName[];
  /** It loads its library only when it runs. */
  readonly run: Run;
}
