import type { WarningOptions } from "@sundry/core";
import { invalidOption, setOwn } from "@sundry/core/internal";
import type { Level, LevelName } from "@sundry/rich-logger";
import { rankOf, resolveLevel } from "@sundry/rich-logger/internal";

/** Which levels are stored. It has no effect on what is logged. Denial wins, and an empty list is no limit. */
export interface LevelFilter extends WarningOptions {
  readonly allowedLevels?: readonly LevelName[] | undefined;
  readonly deniedLevels?: readonly LevelName[] | undefined;
}

export type LevelTest = (level: Level) => boolean;

/** Gives `undefined` when the filter names neither list. */
export function levelTest(filter: LevelFilter): LevelTest | undefined {
  if (filter.allowedLevels === undefined && filter.deniedLevels === undefined) return undefined;
  const [allowed = [], denied = []] = (["allowedLevels", "deniedLevels"] as const).map((option) => {
    const names = filter[option] ?? [];
    if (!Array.isArray(names)) throw invalidOption(option, names, "a list of levels");
    return names.map((name) => resolveLevel(name, option));
  });
  return (level) => !denied.includes(level) && (allowed.length === 0 || allowed.includes(level));
}

export class MessageStore {
  readonly messages: Record<string, string[]> = {};
  readonly filters = new Map<string, LevelTest | undefined>();
  readonly #fallback: LevelTest | undefined;

  constructor(filter: LevelFilter) {
    this.#fallback = levelTest(filter);
  }

  add(marker: string, level: Level, text: string, ownTest: LevelTest | undefined): void {
    if ((ownTest ?? this.filters.get(marker) ?? this.#fallback)?.(level) === false) return;
    if (!Object.hasOwn(this.messages, marker)) setOwn(this.messages, marker, []);
    this.messages[marker]!.push(rankOf(level) >= rankOf("warning") ? `:warning: ${text}` : text);
  }
}
