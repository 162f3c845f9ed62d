import type { WarningOptions } from "@sundry/core";
import { isRecord } from "@sundry/core/internal";
import { padEnd, spaces, widest, widthOf } from "../text/layout.js";
import type { Line, Style } from "../text/line.js";
import { checkDrawOptions } from "../value/check-options.js";
import { holdsHeaders } from "../value/credentials.js";
import { aloneOrBelow, REDACTED } from "../value/redaction.js";
import { type Canvas, isRenderable, narrowed, type Renderable, renderable } from "../value/renderable.js";
import { snapshot } from "../value/snapshot.js";
import { drawContent } from "./draw-content.js";

export interface TableOptions extends WarningOptions {
  /** For rows that are lists, the columns' names. For objects, the keys to show. Default: none, or every key. */
  readonly headers?: readonly string[] | undefined;
  /** By column. Default: right for numbers, else left. */
  readonly align?: readonly ("left" | "right" | undefined)[] | undefined;
  readonly title?: string | undefined;
  /** Default: `dim`. */
  readonly borderStyle?: Style | undefined;
}

type Grid = readonly (readonly unknown[])[];

/** A column that has to wrap is of no use below this width. */
const MIN_COLUMN = 6;

function toGrid(rows: readonly unknown[], given: readonly string[] | undefined, { isSecret }: Canvas) {
  const headers = given ?? [...new Set(rows.filter(isRecord).flatMap(Object.keys))];
  const lists = rows.map((row) =>
    isRecord(row)
      ? headers.map((key) => (Object.hasOwn(row, key) ? Reflect.get(row, key) : undefined))
      : [row].flat(),
  );
  const length = lists.reduce((most, cells) => Math.max(most, cells.length), headers.length);
  const columns = Array.from({ length }, (_, column) => headers[column] ?? "");
  const grid = lists.map((cells) =>
    columns.map((name, column) => {
      const cell: unknown = cells[column];
      if (isSecret?.(name)) return REDACTED;
      if (cell === undefined) return "";
      return holdsHeaders(name) && !isRenderable(cell) ? snapshot(cell, undefined, name) : cell;
    }),
  );
  return { columns, grid, hasHeader: headers.length > 0 };
}

/** Narrows the widest columns until all fit, or gives `undefined` when they cannot. */
function fitWidths(natural: readonly number[], room: number): number[] | undefined {
  const total = (most: number) => natural.reduce((sum, width) => sum + Math.min(width, most), 0);
  let most = natural.reduce((a, b) => Math.max(a, b), MIN_COLUMN);
  while (most >= MIN_COLUMN && total(most) > room) most--;
  if (most < MIN_COLUMN) return undefined;
  let spare = room - total(most);
  return natural.map((width) => (width <= most ? width : spare-- > 0 ? most + 1 : most));
}

/** Each row as its own list of names and values, for a width that has no room for columns. */
function drawStacked(columns: readonly string[], grid: Grid, canvas: Canvas, style: Style): Line[] {
  return grid.flatMap((cells) => [
    [{ text: "─".repeat(canvas.width), style }],
    ...cells.flatMap((cell, column) => {
      const name = columns[column] ? drawContent(`${columns[column]}:`, canvas, "bold") : [];
      const isSecret = aloneOrBelow(canvas.isSecret, [columns[column]!]);
      const value = drawContent(cell, narrowed({ ...canvas, isSecret }, 2));
      const fits =
        name.length === 1 && value.length === 1 && widthOf(name[0]!) + widthOf(value[0]!) < canvas.width;
      return fits
        ? [[...name[0]!, spaces(1), ...value[0]!]]
        : [...name, ...value.map((line) => [spaces(2), ...line])];
    }),
  ]);
}

function drawGrid(
  rows: readonly unknown[],
  { headers, align, borderStyle: style = "dim" }: TableOptions,
  canvas: Canvas,
): Line[] {
  const { columns, grid, hasHeader } = toGrid(rows, headers, canvas);
  if (columns.length === 0) return [];
  const all = hasHeader ? [columns, ...grid] : grid;
  const drawCell = (row: number, column: number, width: number) =>
    drawContent(
      all[row]![column],
      { width, isSecret: aloneOrBelow(canvas.isSecret, [columns[column]!]) },
      hasHeader && row === 0 ? "bold" : undefined,
    );
  const drawn = all.map((cells, row) => cells.map((_, column) => drawCell(row, column, canvas.width)));
  const natural = columns.map((_, column) =>
    drawn.reduce((most, cells) => Math.max(most, widest(cells[column]!)), 0),
  );
  const widths = fitWidths(natural, canvas.width - 3 * columns.length - 1);
  if (!widths) return drawStacked(columns, grid, canvas, style);

  const isNumber = (cell: unknown) => typeof cell === "number" || typeof cell === "bigint";
  const isRight = columns.map((_, column) =>
    align?.[column]
      ? align[column] === "right"
      : grid.some((cells) => isNumber(cells[column])) &&
        grid.every((cells) => cells[column] === "" || isNumber(cells[column])),
  );
  const border = (left: string, middle: string, right: string): Line => [
    { text: left + widths.map((width) => "─".repeat(width + 2)).join(middle) + right, style },
  ];
  const body = drawn.flatMap((cells, row) => {
    const fitted = cells.map((lines, column) =>
      widest(lines) > widths[column]! ? drawCell(row, column, widths[column]!) : lines,
    );
    const length = fitted.reduce((most, lines) => Math.max(most, lines.length), 1);
    const lines = Array.from(
      { length },
      (_, at): Line => [
        ...widths.flatMap((width, column) => {
          const line = fitted[column]![at] ?? [];
          return [
            { text: "│ ", style },
            ...(isRight[column] ? [spaces(width - widthOf(line)), ...line] : padEnd(line, width)),
            spaces(1),
          ];
        }),
        { text: "│", style },
      ],
    );
    return hasHeader && row === 0 && grid.length > 0 ? [...lines, border("├", "┼", "┤")] : lines;
  });
  return [border("╭", "┬", "╮"), ...body, border("╰", "┴", "╯")];
}

/**
 * A table of objects or lists, whose cells are text, values or renderables. Its widest columns wrap first, and
 * where columns do not fit at all, each row becomes a list. A logger's `redact` applies to its columns.
 *
 * @example
 * ```ts
 * render(table([{ n: 12 }]), { color: false }); // => "╭────╮\n│  n │\n├────┤\n│ 12 │\n╰────╯"
 * ```
 */
export function table(rows: readonly (object | readonly unknown[])[], options?: TableOptions): Renderable {
  const { title } = checkDrawOptions(options, () => ({
    headers: "columns",
    align: "",
    title: "",
    borderStyle: "",
  }));
  return renderable((canvas) => [
    ...(title ? drawContent(title, canvas, "bold") : []),
    // A path such as `*.password` takes the rows as a list.
    ...drawGrid([rows].flat(), options ?? {}, { ...canvas, isSecret: aloneOrBelow(canvas.isSecret, ["0"]) }),
  ]);
}
