// GitHub Flavored Markdown Spec, section 4.10.
import { displayWidth } from "@sundry/core/internal/width";

export type Alignment = "left" | "center" | "right" | undefined;

const MIN_WIDTH = 3;
/** A longer cell sticks out, so that it does not pad every other row. */
const MAX_PADDED_WIDTH = 120;

function printRule(width: number, alignment: Alignment): string {
  const [start, end] = [alignment && alignment !== "right", alignment && alignment !== "left"];
  return (start ? ":" : "-") + "-".repeat(width - 2) + (end ? ":" : "-");
}

/** Lines up rows of printed cells, all of one length. The first row is the header. */
export function printTable(
  rows: readonly (readonly string[])[],
  alignments: readonly Alignment[] = [],
): string {
  const sizes = rows.map((cells) => cells.map(displayWidth));
  const widths = (rows[0] ?? []).map((_, column) =>
    sizes.reduce(
      (most, row) => (row[column]! > MAX_PADDED_WIDTH ? most : Math.max(most, row[column]!)),
      MIN_WIDTH,
    ),
  );
  if (widths.length === 0) return "";
  const lines = rows.map((cells, row) =>
    cells.map((cell, column) => cell + " ".repeat(Math.max(0, widths[column]! - sizes[row]![column]!))),
  );
  lines.splice(
    1,
    0,
    widths.map((width, column) => printRule(width, alignments[column])),
  );
  return lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
