import type { WarningOptions } from "@sundry/core";
import { invalidOption } from "@sundry/core/internal";
import { encodeJson } from "@sundry/data-types";
import type { LevelName } from "@sundry/rich-logger";
import { loggerState, resolveLevel, safeText, snapshot, valueText } from "@sundry/rich-logger/internal";
import {
  checkOptions,
  exitRunOptionNames,
  levelFilterNames,
  loggingOptionNames,
  logResultsOptionNames,
  statementOptionNames,
} from "./check-options.js";
import type { LoggingOptions } from "./options.js";
import { printAndExit } from "./output/print-and-exit.js";
import { Writer } from "./output/writer.js";
import { ExitRunError } from "./results/exit-run-error.js";
import type { ExitRunOptions, LogResultsOptions } from "./results/options.js";
import { KEY_TRANSFORMS, shapeResults } from "./results/shape-results.js";
import { writeResults } from "./results/write-results.js";
import { type LevelFilter, levelTest, MessageStore } from "./statement/message-store.js";
import { composeStatement, statementText } from "./statement/statement.js";
import type { StatementOptions } from "./statement/types.js";

/**
 * Logging for a job that runs, collects messages and hands back a result. Logs go to stderr, so stdout stays free
 * for the result. Under a host's `logger`, or once the application has called `initLogger`, they go there in place of stderr.
 *
 * @throws `INVALID_OPTION` for a bad option or variable; `IO` for a log file that cannot be opened.
 * @example
 * ```ts
 * const log = new Logging({ enableConsole: false });
 * log.loggedStatement("Paid", { logLevel: "info", contextMarker: "ORDERS", identifiers: [7] }); // => "[ORDERS] [7] Paid"
 * ```
 */
export class Logging {
  /** The functions behind the names that `keyTransform` takes. */
  static readonly KEY_TRANSFORMS = KEY_TRANSFORMS;

  /** Add to this, and `exitRun` fails with them all. */
  errorList: (string | Error)[] = [];
  enableVerboseOutput: boolean;
  verbosityThreshold: number;

  /** They get the warnings of a method that is given no listener of its own. */
  readonly #listeners: WarningOptions;
  readonly #writer: Writer;
  readonly #store: MessageStore;
  readonly #defaultStorageMarker: string | undefined;
  readonly #identifiersAsSuffix: boolean;
  readonly #bypassMarkers = new Set<string | undefined>();

  constructor(options?: LoggingOptions) {
    const settings = checkOptions(options, loggingOptionNames);
    this.#listeners = { onWarning: settings.onWarning, onDiagnostic: settings.onDiagnostic };
    const { enableVerboseOutput = false, verbosityThreshold = 1, identifierStyle = "prefix" } = settings;
    if (typeof verbosityThreshold !== "number" || Number.isNaN(verbosityThreshold))
      throw invalidOption("verbosityThreshold", verbosityThreshold, "a number");
    if (identifierStyle !== "prefix" && identifierStyle !== "suffix")
      throw invalidOption("identifierStyle", identifierStyle, '"prefix" or "suffix"');
    this.enableVerboseOutput = enableVerboseOutput;
    this.verbosityThreshold = verbosityThreshold;
    this.#identifiersAsSuffix = identifierStyle === "suffix";
    this.#defaultStorageMarker = settings.defaultStorageMarker;
    this.#store = new MessageStore(settings);
    this.#writer = new Writer(settings);
  }

  /** The stored messages of each storage marker, in order. A warning or worse starts with `:warning: `. */
  get storedMessages(): Readonly<Record<string, readonly string[]>> {
    return this.#store.messages;
  }

  /** Tells whether a message with these settings is suppressed, bypass markers aside. */
  verbosityExceeded(verbose = false, verbosity = 1): boolean {
    return verbosity > this.verbosityThreshold || (verbose && !this.enableVerboseOutput);
  }

  /** Lets messages with this context marker through, whatever their verbosity. */
  registerVerbosityBypassMarker(marker: string): void {
    this.#bypassMarkers.add(String(marker));
  }

  /** Sets which levels are stored under a marker, in place of the constructor's filter. A list is the allowed levels. */
  registerStorageLevelFilter(marker: string, filter: LevelFilter | readonly LevelName[]): void {
    const lists = Array.isArray(filter)
      ? { allowedLevels: filter }
      : checkOptions(filter as LevelFilter, levelFilterNames, this.#listeners);
    this.#store.filters.set(marker, levelTest(lists));
  }

  /**
   * Logs a message, and gives it as logged but without its level. Gives `undefined` when verbosity suppresses it.
   *
   * @throws `INVALID_OPTION` for a level that is not known.
   */
  loggedStatement(message: unknown, options?: StatementOptions): string | undefined {
    const settings = checkOptions(options, statementOptionNames, this.#listeners);
    const {
      logLevel = settings.exitRun ? "info" : "debug",
      verbose,
      verbosity,
      contextMarker,
      storageMarker = this.#defaultStorageMarker,
    } = settings;
    const level = resolveLevel(logLevel, "logLevel");
    const ownTest = levelTest(settings);
    if (this.verbosityExceeded(verbose, verbosity) && !this.#bypassMarkers.has(contextMarker))
      return undefined;
    const statement = composeStatement(
      message,
      level,
      settings,
      this.#identifiersAsSuffix,
      loggerState().config.isSecret,
    );
    const text = statementText(statement);
    if (storageMarker !== undefined) this.#store.add(storageMarker, level, text, ownTest);
    this.#writer.write(statement);
    return text;
  }

  /**
   * Writes results to the file `name` plus `ext`, in one step, and gives its path. Gives `undefined` when
   * verbosity suppresses it.
   *
   * @throws `IO`; `INVALID_INPUT` for what the format cannot hold; `UNSUPPORTED` in a browser.
   */
  logResults(results: unknown, name: string, options?: LogResultsOptions): string | undefined {
    const settings = checkOptions(options, logResultsOptionNames, this.#listeners);
    return this.verbosityExceeded(settings.verbose, settings.verbosity)
      ? undefined
      : writeResults(results, name, settings);
  }

  /**
   * Shapes the results, writes all of them to stdout and exits with `process.exitCode`, or 0. With
   * `exitOnCompletion: false` it returns them.
   *
   * @throws `ExitRunError` when `errorList` has entries, or a record has no `sortByField`; `INVALID_INPUT` when
   * keys collide; `INVALID_OPTION`; `IO`; `UNSUPPORTED` for an exit in a browser.
   */
  exitRun(
    results?: unknown,
    options?: ExitRunOptions & { readonly exitOnCompletion?: true | undefined },
  ): never;
  exitRun(results: unknown, options: ExitRunOptions): unknown;
  exitRun(results: unknown = {}, options?: ExitRunOptions): unknown {
    const settings = checkOptions(options, exitRunOptionNames, this.#listeners);
    const { exitOnCompletion = true, format = encodeJson } = settings;
    if (this.errorList.length > 0)
      throw new ExitRunError(
        this.errorList.map((error) => safeText(valueText(snapshot(error, loggerState().config.isSecret)))),
      );
    const shaped = shapeResults(results, settings);
    if (!exitOnCompletion) return shaped;
    const text: unknown = typeof format === "function" && format(shaped);
    if (typeof text !== "string") throw invalidOption("format", format, "a function that gives text");
    return printAndExit(text.endsWith("\n") ? text : `${text}\n`);
  }

  /** Closes the log file, for a program that makes many of these. Nothing is lost without it. */
  close(): void {
    this.#writer.close();
  }
}
