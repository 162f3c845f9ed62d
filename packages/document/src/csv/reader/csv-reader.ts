import { invalidOption, limitExceeded } from "@sundry/core/internal";
import { findHeader, maybeTitleOfList, SAMPLE_ROWS } from "../layout/find-header.js";
import { holdsValue, looksLikeData } from "../layout/row-kinds.js";
import { endsScan, filledWidth, isBlank, type Row } from "../scan/row.js";
import { type CsvSettings, lacksHeader } from "../settings/options.js";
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
  /** The line on which the last row from `read` starts. */
  line = 0;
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

  /** The same for a whole text, and quicker. `onRow` must not keep the array that it gets. */
  readWhole(text: string, onRow: (cells: readonly string[], line: number) => void): void {
    let at = 0;
    do {
      const end = at + SLICE_LENGTH;
      let hasRows = false;
      for (const cells of this.read(text.slice(at, end), end >= text.length)) {
        onRow(cells, this.line);
        hasRows = true;
      }
      // Within a long row, each try would search all of it again.
      at = hasRows && end < text.length ? this.#rows.readPlain(text, end, this.width, onRow) : end;
    } while (at < text.length);
  }

  /** Tells whether the sample is now full. */
  #addToSample(row: Row): boolean {
    if (++this.#rowNumber < (this.#settings.headerRow ?? 1)) {
      if (endsScan(row)) this.#check(row);
      return false;
    }
    if (this.#sample.length > 0 ? !this.#holdsRecord(row) : isBlank(row)) return false;
    this.#sample.push(row);
    this.#sampleLength += row.text.length;
    return this.#sample.length >= SAMPLE_ROWS || this.#sampleLength >= SAMPLE_LENGTH || endsScan(row);
  }

  *#readSample(): Generator<string[], void, undefined> {
    const { headerRow, header: given } = this.#settings;
    const sample = this.#sample.splice(0);
    const filled = sample.filter((row) => !isBlank(row));
    const isStated = headerRow !== undefined || lacksHeader(this.#settings);
    const first = filled[isStated ? 0 : findHeader(filled)];
    if (!first && (headerRow ?? 1) > 1)
      throw invalidOption("headerRow", headerRow, "the number of a row that the table has");
    if (Array.isArray(given)) this.#name(given, given.length);
    if (!first) return;
    if (first !== filled[0]) this.#log.repair("title", filled[0]!.line);
    if (given === false) this.#name([], Math.min(first.cells.length, this.#settings.maxColumns));
    const hasHeader = !lacksHeader(this.#settings);
    if (hasHeader) this.#readHeader(first, isStated || given ? undefined : filled);
    for (const row of sample.slice(sample.indexOf(first) + Number(hasHeader)))
      if (this.#holdsRecord(row)) yield this.#fit(row);
  }

  #name(written: readonly string[], width: number): void {
    this.width = width;
    this.#names = new ColumnNames(written);
    this.#names.widen(width);
  }

  /** `filled` are the rows that it was found among, where it is a guess. */
  #readHeader(header: Row, filled: readonly Row[] | undefined): void {
    const { cells, line } = header;
    this.#check(header);
    const written = cells.map((name) => name.trim());
    this.#name(written, written.length);
    if (filled && looksLikeData(header, filled[filled.indexOf(header) + 1]))
      this.#log.guess(
        "header-looks-like-data",
        "header",
        `Line ${line} looks like data, but was read as the header`,
        line,
        "header, as false or a list of names,",
      );
    else if (
      filled &&
      (this.width === 1 ? maybeTitleOfList(filled) : written[0]!.endsWith(":") && holdsValue(header))
    )
      this.#log.guess(
        "header-looks-like-title",
        "headerRow",
        `Line ${line} may be a title, but was read as the header`,
        line,
      );
    if (this.names.some((name, index) => name !== written[index])) this.#log.repair("renamed", line);
  }

  /** A quoted empty cell is how writers tell a record with no values from a blank row. */
  #holdsRecord(row: Row): boolean {
    return !isBlank(row) || row.text.includes(this.#settings.quote ?? '"');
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
          "unclosed-quote",
          "ignoreQuotes",
          line,
          `has a quote that ${how}`,
          'Close it and write a quote inside a cell as "", or pass escape or ignoreQuotes',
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
    this.line = line;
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
