import { isError, unicodeEscape } from "@sundry/core/internal";
import { encodeJson } from "@sundry/data-types";
import type { Level } from "@sundry/rich-logger";
import {
  errorLines,
  errorSnapshot,
  type IsSecret,
  isRenderable,
  plainText,
  safeText,
  snapshot,
  textRules,
  valueText,
} from "@sundry/rich-logger/internal";
import type { Statement, StatementOptions } from "./types.js";

/** What JSON has no word for is shown as text, so that logging it cannot fail. */
function holdable(value: unknown): unknown {
  if (typeof value === "number" && !Number.isFinite(value)) return String(value);
  if (typeof value !== "object" || value === null) return value ?? null;
  if (Array.isArray(value)) return value.map(holdable);
  return new Map(
    Object.entries(value).map(([key, item]) => [key, item === undefined ? item : holdable(item)]),
  );
}

/** The snapshot of a value as JSON, or that of a renderable as it is drawn. */
function dataLines(given: unknown, value: unknown): string[] {
  if (isRenderable(given)) return String(value).split("\n");
  const json = encodeJson(holdable(value), { indent: 2 });
  return json.replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, unicodeEscape).split("\n");
}

/** A path in `redact` may start at a label, or at the data below it. */
const belowLabel = (isSecret: IsSecret | undefined): IsSecret | undefined =>
  isSecret && ((key, parents = []) => isSecret(key, parents) || isSecret(key, parents.slice(1)));

export function composeStatement(
  message: unknown,
  level: Level,
  { contextMarker, identifiers = [], jsonData, labeledJsonData, exitRun = false }: StatementOptions,
  asSuffix: boolean,
  isSecret?: IsSecret,
): Statement {
  textRules().refreshValues?.();
  const textOf = (value: unknown) => safeText(valueText(snapshot(value, isSecret)));
  const names = [identifiers].flat().map(textOf);
  const markers = [
    ...(exitRun ? ["EXIT"] : []),
    ...(contextMarker ? [textOf(contextMarker)] : []),
    ...(asSuffix ? [] : names),
  ];
  const [json, labeled] = [
    snapshot(jsonData, isSecret),
    Object(snapshot(labeledJsonData ?? {}, belowLabel(isSecret))),
  ];
  const error = isError(message) ? message : undefined;
  const errorData = error && errorSnapshot(error, isSecret);
  // The first line of an error is the message.
  const [, ...trace] = errorLines({ error: errorData, context: {} });
  const drawn = isRenderable(message) ? String(snapshot(message, isSecret)).split("\n") : [];
  return {
    level,
    markers: markers.map((marker) => `[${marker}] `).join(""),
    message:
      (drawn.length > 0 ? "" : textOf(message)) +
      (asSuffix && names.length > 0 ? ` (${names.join(", ")})` : ""),
    error,
    errorData,
    trace: trace.map((line) => `  ${plainText([line])}`),
    drawn,
    data: [
      ...drawn,
      ...(jsonData === undefined ? [] : dataLines(jsonData, json)),
      ...Object.entries(labeled).flatMap(([label, value]) => [
        `${safeText(label)}:`,
        ...dataLines(labeledJsonData?.[label], value),
      ]),
    ],
    json,
    labeled,
    isBanner: exitRun,
  };
}

/** A statement without its level and rules. */
export const statementText = ({ markers, message, trace, data }: Statement) =>
  [markers + message, ...trace, ...data].join("\n");
