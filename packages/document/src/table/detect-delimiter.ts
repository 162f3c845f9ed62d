import { findHeader, isBlank } from "./find-header.js";
import { splitRows } from "./split-rows.js";

/** In the order that wins a tie: the comma is last, since it is the one most often found in text. */
const CANDIDATES = ["\t", ";", "|", ","];

const SAMPLE_CHARACTERS = 65_536;
const SAMPLE_ROWS = 40;

/** To be taken for a table below a title, this share of the rows must be as wide as its header. */
const TITLED_TABLE_SHARE = 0.6;
/** Less than one sampled row's worth, so it only breaks ties. */
const TITLE_PENALTY = 0.01;
const QUOTE_FAULT_PENALTY = 0.5;

interface Fit {
  readonly delimiter: string;
  /** Up to 1, for how evenly the rows split. */
  readonly score: number;
  /** The header's cells, less those that start with a space, as the halves of a phrase do. */
  readonly names: number;
}

function measure(sample: string, delimiter: string, headerRow: number | undefined): Fit | undefined {
  let penalty = 0;
  const all = splitRows(sample, delimiter, (fault) => {
    if (fault === "textAfter" || fault === "ambiguous") penalty = QUOTE_FAULT_PENALTY;
  });
  const index = headerRow === undefined ? findHeader(all) : headerRow - 1;
  const header = all[index];
  if (!header || header.length < 2) return undefined;
  const body = all
    .slice(index + 1)
    .filter((row) => !isBlank(row))
    .slice(0, SAMPLE_ROWS);
  const share = (test: (row: string[]) => boolean) =>
    body.length > 0 ? body.filter(test).length / body.length : 1;
  const even = share((row) => row.length === header.length);
  const split = share((row) => row.length > 1);
  const names = header.filter((name) => !name.startsWith(" ")).length;
  const titles = headerRow === undefined ? all.slice(0, index).filter((row) => !isBlank(row)) : [];
  if (titles.length > 0) penalty += TITLE_PENALTY;
  // A first line without the delimiter may as well be the header of one column, such as of `Smith, John`.
  const isPhrase = header.length === 2 && names < 2 && delimiter === ",";
  if (titles[0]?.length === 1 && (even < TITLED_TABLE_SHARE || isPhrase)) return undefined;
  return { delimiter, score: (even + split) / 2 - penalty, names };
}

/** The delimiter that fits best, and a `rival` that fits as well. A table of one column has neither. */
export function detectDelimiter(
  text: string,
  headerRow: number | undefined,
): { delimiter?: string; rival?: string } {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const [best, next] = CANDIDATES.flatMap((delimiter) =>
    sample.includes(delimiter) ? (measure(sample, delimiter, headerRow) ?? []) : [],
  ).sort((a, b) => b.score - a.score || b.names - a.names);
  if (!best) return {};
  const isTie = next?.score === best.score && next.names === best.names;
  return isTie ? { delimiter: best.delimiter, rival: next.delimiter } : { delimiter: best.delimiter };
}
