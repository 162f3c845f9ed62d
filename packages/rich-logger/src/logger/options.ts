import type { WarningOptions } from "@sundry/core";
import type { LevelName, Threshold } from "../record/level.js";
import type { LogRecord } from "../record/log-record.js";
import type { SecretKey } from "../value/secret-test.js";

/** The shape of a JSON line for Google Cloud Logging, the Elastic Common Schema, or an OpenTelemetry collector. */
export type CollectorFormat = "gcp" | "ecs" | "otel";

/** Returns the object to write as a record's JSON line. The record is redacted already. */
export type RecordSerializer = (record: LogRecord) => object;

/**
 * Gets each record, and its text as a file would have it. `flushLogger` waits for a promise that it returns. A throw
 * or rejection is reported once for each outage.
 */
export type LogSink = (record: LogRecord, text: string) => unknown;

export interface LoggerOptions extends WarningOptions {
  /** 1 adds the process, 2 the logger's name and call site, 3 the thread. Default: 0. */
  readonly verbose?: number | undefined;
  /** A file to add to, relative to `folder`. Default: none. */
  readonly filename?: string | undefined;
  /** Default: `logs`. */
  readonly folder?: string | undefined;
  /** Levels by logger name. The longest dotted prefix wins. */
  readonly levelByModule?: Readonly<Record<string, LevelName>> | undefined;
  /** An aligned, highlighted console layout. Default: false. */
  readonly rich?: boolean | undefined;
  /** JSON Lines, in the file and, unless `rich` is set, on the console: in our shape, a collector's, or your own. Default: false. */
  readonly serialize?: boolean | CollectorFormat | RecordSerializer | undefined;
  /** When to start a new file: bytes, a size such as `"10 MB"`, `"midnight"` or a local `"HH:MM"`. Default: never. */
  readonly rotation?: number | string | undefined;
  /** How many rotated files to keep. Default: 10. */
  readonly retention?: number | undefined;
  /** What to hide: keys at any depth and in any case style, paths such as `*.password`, and keys that match a RegExp. */
  readonly redact?: readonly (string | RegExp)[] | undefined;
  /** The stream that records go to, or `false` for none. `true` is stderr, or a browser's console. Default: true. */
  readonly console?: boolean | "stdout" | "stderr" | undefined;
  readonly sinks?: readonly LogSink[] | undefined;
  /** Gathers bursts below `warning` until the end of the turn, which is faster, but a signal can lose them. Default: false. */
  readonly buffer?: boolean | undefined;
  /** Lets workers log through this thread. See `getLogQueue`. Default: false. */
  readonly enqueue?: boolean | undefined;
  /** Logs an uncaught exception or rejection as `critical`, redacted, in place of the host's own report. Default: false. */
  readonly catchCrashes?: boolean | undefined;
  /** Replaces an earlier set-up. Default: false. */
  readonly force?: boolean | undefined;
}

/** What decides which records are made, and what they hold. Workers get it from their parent. */
export interface Policy {
  readonly level: Threshold;
  readonly levelByModule: Readonly<Record<string, Threshold>>;
  readonly redact: readonly SecretKey[];
  readonly verbose: number;
  readonly catchCrashes?: boolean | undefined;
}

/** How records are written. */
export interface Layout {
  readonly verbose: number;
  readonly rich: boolean;
  readonly serialize: boolean | CollectorFormat;
  readonly buffer: boolean;
}

/** The parent's outputs. A worker writes to those that it can reach, so that no record waits for the parent. */
export interface SharedOutputs {
  readonly layout: Layout;
  readonly file?:
    | {
        readonly path: string;
        readonly folderIdentity: string | undefined;
        readonly rotation: number | string | undefined;
        /** As text, since JSON has no `Infinity`. */
        readonly retention: string;
      }
    | undefined;
  readonly printsToConsole: boolean;
  /** The identity of the parent's stderr, where records go there and it can be shared. */
  readonly stderr: string | undefined;
  /** The same for stdout. */
  readonly stdout?: string | undefined;
  readonly hasCustomSinks: boolean;
}

/** Plain data that survives JSON. Pass it on whole, since its fields may change, and keep it as private as a secret. */
export interface LogQueue {
  readonly folder: string;
  readonly pid: number;
  readonly width: number;
  readonly policy: Policy;
  readonly outputs?: SharedOutputs | undefined;
  /** The key to the values of `hideSecret`, and those that were known when the queue was asked for. */
  readonly secrets?: { readonly key: string; readonly sealed?: string | undefined } | undefined;
}
