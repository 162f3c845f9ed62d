import { invalidOption, resolveLimit } from "@sundry/core/internal";

export interface Rotation {
  readonly maxBytes: number;
  /** How many rotated files are kept. */
  readonly retention: number;
  /** When a file that was written to at `time` is due. */
  dueAfter(time: number): number;
}

export function parseRotation(rotation?: number | string, kept?: number): Rotation {
  const retention = resolveLimit("retention", kept, 10);
  const text = typeof rotation === "string" ? rotation.trim().replace(/^midnight$/i, "00:00") : "";
  const clock = /^([01]?\d|2[0-3]):([0-5]\d)$/.exec(text);
  if (clock) {
    const dueAfter = (time: number) => {
      const onDay = (days: number) => {
        const day = new Date(time);
        return new Date(
          day.getFullYear(),
          day.getMonth(),
          day.getDate() + days,
          Number(clock[1]),
          Number(clock[2]),
        ).getTime();
      };
      return onDay(0) > time ? onDay(0) : onDay(1);
    };
    return { maxBytes: Infinity, retention, dueAfter };
  }
  const [, amount, prefix = "", isBinary] = /^(\d+(?:\.\d+)?) ?(?:(?:([kmgt])(i)?)?b)?$/i.exec(text) ?? [];
  const stated =
    Number(amount) * (isBinary ? 1024 : 1000) ** ["", "k", "m", "g", "t"].indexOf(prefix.toLowerCase());
  const maxBytes = rotation === undefined ? Infinity : typeof rotation === "number" ? rotation : stated;
  if (!(maxBytes >= 1))
    throw invalidOption(
      "rotation",
      rotation,
      'a number of bytes, a size such as "10 MB", "midnight" or "HH:MM"',
    );
  return { maxBytes, retention, dueAfter: () => Infinity };
}
