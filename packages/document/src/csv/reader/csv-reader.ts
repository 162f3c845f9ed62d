import { invalidOption, limitExceeded } from "@sundry/core/internal";
import { findHeader, maybeTitleOfList, SAMPLE_ROWS } from "../layout/find-header.js";
import { endsScan, filledWidth, isBlank, type Row } from "../scan/row.js";
import type { CsvSettings } from "../settings/options.js";
import { ColumnNames } from "./column-names.js";
import { RowReader } from "./row-reader.js";
import { csvError, type WarningLog } from "./warning-log.js";

/** Text is split this much at a time, so that all but its cells is collected young. */
const SLICE_LENGTH = 32_768;

/** Ends the sample of rows early when they are very long. */
const SAMPLE_LENGTH = 1_000_000;

/**
 * Reads CSV piece by piece, in bounded memory. Its rows, warnings and errors are the same wherever the text is
 * cut. It knows nothing of bytes, and it is not to be used again after an error.
 */
export class CsvReader {
  /** The number of columns in the header. Known before the first row is given. */
  width = 0;
  /** The empty cells added to short rows so far. */
  paddedCells = 0;
  readonly #settings: CsvSettings;
  readonly #log: WarningLog;
  readonly #rows: RowReader;
  #names = new ColumnNames([]);
  /** The first rows, which wait until the header is found among them. */
  #sample: Row[] = [];
  #sampleLength = 0;
  #rowNumber = 0;

  constructor(settings: CsvSettings, log: WarningLog) {
    this.#settings = settings;
    this.#log = log;
    this.#rows = new RowReader(settings, log);
  }

  /** The header's names, then those of the extra cells of the longest row so far. */
  get names(): readonly string[] {
    return this.#names.list;
  }

  get delimiter(): string {
    return this.#rows.delimiter;
  }

  /** Gives the cells of the rows that `text` completes, at least `width` for each. Take them all. */
  *read(text: string, isLast: boolean): Generator<string[], void, undefined> {
    let start = 0;
    do {
      const end = start + SLICE_LENGTH;
      for (const row of this.#rows.read(text.slice(start, end), isLast && end >= text.length)) {
        if (this.width === 0) {
          if (this.#addToSample(row)) yield* this.#readSample();
        } else if (this.#holdsRecord(row)) {
          yield this.#fit(row);
        }
      }
      start = end;
    } while (start < text.length);
    if (isLast && this.width === 0) yield* this.#readSample();
  }

  /** Tells whether the sample is now full. */
  #addToSample(row: Row): boolean {
    if (++this.#rowNumber < (this.#settings.headerRow ?? 1)) {
      if (endsScan(row)) this.#check(row);
      return false;
    }
    if (isBlank(row) && !(row.text === '""' && this.#sample.length > 0)) return false;
    this.#sample.push(row);
    this.#sampleLength += row.text.length;
    return this.#sample.length >= SAMPLE_ROWS || this.#sampleLength >= SAMPLE_LENGTH || endsScan(row);
  }

  *#readSample(): Generator<string[], void, undefined> {
    const { headerRow } = this.#settings;
    const sample = this.#sample.splice(0);
    const filled = sample.filter((row) => !isBlank(row));
    const header = filled[headerRow ? 0 : findHeader(filled)];
    if (!header) {
      if ((headerRow ?? 1) === 1) return;
      throw invalidOption("headerRow", headerRow, "the number of a row that the table has");
    }
    if (header !== filled[0]) this.#log.repair("title", filled[0]!.line);
    const body = sample.slice(sample.indexOf(header) + 1);
    this.#readHeader(header);
    if (this.width === 1 && !headerRow && maybeTitleOfList(filled)) {
      this.#log.warn(
        `Line ${header.line} may be a title, but was read as the header (pass headerRow if that is wrong).`,
      );
    }
    for (const row of body) if (this.#holdsRecord(row)) yield this.#fit(row);
  }

  #readHeader(header: Row): void {
    this.#check(header);
    const written = header.cells.map((name) => name.trim());
    this.width = written.length;
    this.#names = new ColumnNames(written);
    this.#names.widen(this.width);
    if (this.names.some((name, index) => name !== written[index])) this.#log.repair("renamed", header.line);
  }

  /** A lone `""` is how writers tell an empty cell of one column from a blank line. */
  #holdsRecord(row: Row): boolean {
    return !isBlank(row) || (this.width === 1 && row.text === '""');
  }

  #check(row: Row): void {
    const { maxColumns, maxRowLength } = this.#settings;
    for (const { kind, line } of row.faults ?? []) {
      if (kind === "tooLong") {
        const problem = `The row at line ${line} is too long, or has a quote that never closes`;
        throw limitExceeded(problem, "maxRowLength", maxRowLength, { line });
      }
      if (kind === "openQuote" || kind === "misplacedQuote") {
        const how = kind === "openQuote" ? "never closes" : "does not close at the end of a cell";
        throw csvError(
          line,
          `has a quote that ${how}`,
          'Close it and write a quote inside a cell as "", or pass ignoreQuotes',
        );
      }
      this.#log.repair(kind, line);
    }
    if (row.cells.length > maxColumns) {
      const { line } = row;
      throw limitExceeded(`The row at line ${line} has too many cells`, "maxColumns", maxColumns, { line });
    }
    this.#rows.checkUnsplit(row);
  }

  #fit(row: Row): string[] {
    this.#check(row);
    const { cells, line } = row;
    const { width } = this;
    if (cells.length < width) {
      this.#log.repair("shortRow", line);
      this.paddedCells += width - cells.length;
      while (cells.length < width) cells.push("");
    } else if (cells.length > width) {
      cells.length = Math.max(width, filledWidth(cells));
      this.#log.repair(cells.length === width ? "trailingDelimiter" : "longRow", line);
      this.#names.widen(cells.length);
    }
    return cells;
  }
}
