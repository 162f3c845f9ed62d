import { unicodeEscape } from "@sundry/core/internal";
import { encodeJson } from "@sundry/data-types";
import type { Level, LevelName } from "@sundry/rich-logger";
import { safeText, snapshot, valueText } from "@sundry/rich-logger/internal";
import type { LevelFilter } from "./message-store.js";

export interface StatementOptions extends LevelFilter {
  /** Default: `debug`. */
  readonly logLevel?: LevelName | undefined;
  readonly contextMarker?: string | undefined;
  readonly identifiers?: readonly (string | number)[] | undefined;
  /** Shown below the message, as indented JSON. */
  readonly jsonData?: unknown;
  /** The same, with `Label:` above each. */
  readonly labeledJsonData?: Readonly<Record<string, unknown>> | undefined;
  /** Logs it only when verbose output is on. Default: false. */
  readonly verbose?: boolean | undefined;
  /** Default: 1. */
  readonly verbosity?: number | undefined;
  /** Also keeps it in `storedMessages` under this key. */
  readonly storageMarker?: string | undefined;
  /** Sets it between two rules, marked `[EXIT]`. It does not exit. Default: false. */
  readonly exitRun?: boolean | undefined;
}

/** A message in its parts, none of which can start a line or drive a terminal. */
export interface Statement {
  readonly level: Level;
  /** Each in brackets and followed by a space. */
  readonly markers: string;
  readonly message: string;
  readonly data: readonly string[];
  readonly isBanner: boolean;
}

const textOf = (value: unknown) => safeText(valueText(snapshot(value)));

/** What JSON has no word for is shown as text, so that logging it cannot fail. */
function holdable(value: unknown): unknown {
  if (typeof value === "number" && !Number.isFinite(value)) return String(value);
  if (typeof value !== "object" || value === null) return value ?? null;
  if (Array.isArray(value)) return value.map(holdable);
  return new Map(
    Object.entries(value).map(([key, item]) => [key, item === undefined ? item : holdable(item)]),
  );
}

function jsonLines(value: unknown, isSecret: ((key: string) => boolean) | undefined): string[] {
  const json = encodeJson(holdable(snapshot(value, isSecret)), { indent: 2 });
  return json.replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, unicodeEscape).split("\n");
}

export function composeStatement(
  message: unknown,
  level: Level,
  { contextMarker, identifiers = [], jsonData, labeledJsonData, exitRun = false }: StatementOptions,
  asSuffix: boolean,
  isSecret?: (key: string) => boolean,
): Statement {
  const names = [identifiers].flat().map(textOf);
  const markers = [
    ...(exitRun ? ["EXIT"] : []),
    ...(contextMarker ? [textOf(contextMarker)] : []),
    ...(asSuffix ? [] : names),
  ];
  const labeled = Object.entries(snapshot(labeledJsonData ?? {}, isSecret) as object);
  return {
    level,
    markers: markers.map((marker) => `[${marker}] `).join(""),
    message: textOf(message) + (asSuffix && names.length > 0 ? ` (${names.join(", ")})` : ""),
    data: [
      ...(jsonData === undefined ? [] : jsonLines(jsonData, isSecret)),
      ...labeled.flatMap(([label, value]) => [`${safeText(label)}:`, ...jsonLines(value, undefined)]),
    ],
    isBanner: exitRun,
  };
}

/** A statement without its level and rules. */
export const statementText = ({ markers, message, data }: Statement) =>
  [markers + message, ...data].join("\n");
