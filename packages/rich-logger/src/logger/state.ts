import { inheritSecrets, platform } from "#platform";
import { textFormat } from "../format/text-format.js";
import type { Scope } from "../platform/types.js";
import { rankOf } from "../record/level.js";
import type { RecordSettings } from "../record/record-builder.js";
import type { Sink, StreamName } from "../sink/types.js";
import { DEFAULT_COLUMNS } from "../text/line.js";
import { shared } from "../thread/shared.js";
import type { ctx } from "../value/ctx.js";
import type { SecretKey } from "../value/secret-test.js";
import type { LogQueue } from "./options.js";

/** How logging is set up. */
export interface Config extends RecordSettings, Sink {
  /** False until the application has set logging up. */
  readonly isSetUp: boolean;
  readonly verbose: number;
  readonly redact?: readonly SecretKey[];
  /** The `ctx` that checks its options. A set-up hands it over, so that `getLogger` alone loads no checker. */
  readonly ctx?: typeof ctx;
  readonly printsToConsole: boolean;
  /** Default: stderr. */
  readonly stream?: StreamName;
  readonly filePath?: string | undefined;
  readonly queue?: LogQueue | undefined;
  /** The rank of the lowest level that a logger of this name writes. */
  threshold(name: string): number;
}

export interface State {
  config: Config;
  fields: object | undefined;
  readonly scope: Scope;
}

/** Warnings and worse on the console, so that a library can log in an application that sets nothing up. */
export function defaultConfig(): Config {
  const format = textFormat(0);
  return {
    isSetUp: false,
    verbose: 0,
    printsToConsole: true,
    isSecret: inheritSecrets(),
    threshold: () => rankOf("warning"),
    width: () => (platform.columns() ?? DEFAULT_COLUMNS) - 2,
    write: (record) => platform.print(format(record), record.level),
  };
}

export const loggerState = () =>
  shared(
    "state",
    (): State => ({ config: defaultConfig(), fields: undefined, scope: platform.createScope() }),
  );
