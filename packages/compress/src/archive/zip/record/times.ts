// APPNOTE.TXT 6.3.10, sections 4.4.6 and 4.5.5, and Info-ZIP's extrafld.txt.
//
// A DOS time has no zone. It is written and read as UTC, so that results do not depend on the machine.

import { readFields, sizeOf, writeFields } from "../../../bytes/layout.js";
import { DEFAULT_TIME } from "../../entry/new-entry.js";
import { EXTRA_NTFS, EXTRA_OLD_UNIX, EXTRA_TIMESTAMP, findExtra, writeExtra } from "./extra-fields.js";
import type { ZipRecord } from "./records.js";

const DOS_FIRST_YEAR = 1980;
/** 2107-12-31 23:59:58 UTC. */
const DOS_LAST_TIME = 4_354_819_198_000;

const TIMESTAMP = { flags: 1, modified: 4 } as const;
const HAS_MODIFIED = 1;
const OLD_UNIX = { accessed: 4, modified: 4 } as const;

const NTFS = { reserved: 4, tag: 2, length: 2, modified: 8, accessed: 8, created: 8 } as const;
const NTFS_TIMES_TAG = 1;
const NTFS_TIMES_LENGTH = 24;
const NTFS_TICKS_PER_MILLISECOND = 10_000;
/** 1601-01-01 00:00 UTC. */
const NTFS_EPOCH = -11_644_473_600_000;

/** Gives milliseconds since 1970. */
export const fromNtfsTime = (ticks: number) => Math.round(ticks / NTFS_TICKS_PER_MILLISECOND) + NTFS_EPOCH;

const dosYear = (dosTime: number) => DOS_FIRST_YEAR + (dosTime >>> 25);

export function toDosTime(modified: Date | undefined): number {
  const date = new Date(Math.min(Math.max(modified?.getTime() ?? 0, DEFAULT_TIME), DOS_LAST_TIME));
  const day =
    ((date.getUTCFullYear() - DOS_FIRST_YEAR) << 9) | ((date.getUTCMonth() + 1) << 5) | date.getUTCDate();
  return (
    day * 0x10000 + ((date.getUTCHours() << 11) | (date.getUTCMinutes() << 5) | (date.getUTCSeconds() >> 1))
  );
}

/** The extra field that holds the instant: Unix time where its 32 bits reach, and NTFS time elsewhere. */
export function timeExtra(modified: Date): Uint8Array {
  const seconds = Math.floor(modified.getTime() / 1000);
  if (seconds >= 0 && seconds < 2 ** 31) {
    return writeExtra(EXTRA_TIMESTAMP, writeFields(TIMESTAMP, { flags: HAS_MODIFIED, modified: seconds }));
  }
  const ticks = Math.max(0, seconds * 1000 - NTFS_EPOCH) * NTFS_TICKS_PER_MILLISECOND;
  const times = { modified: ticks, accessed: ticks, created: ticks };
  return writeExtra(
    EXTRA_NTFS,
    writeFields(NTFS, { tag: NTFS_TIMES_TAG, length: NTFS_TIMES_LENGTH, ...times }),
  );
}

function extraTime({ extra, dosTime }: ZipRecord): number | undefined {
  const read = <Shape extends typeof NTFS | typeof TIMESTAMP | typeof OLD_UNIX>(
    id: number,
    layout: Shape,
  ) => {
    const data = findExtra(extra, id);
    return data && data.length >= sizeOf(layout) ? readFields(layout, data) : undefined;
  };
  const ntfs = read(EXTRA_NTFS, NTFS);
  if (ntfs?.tag === NTFS_TIMES_TAG && ntfs.modified > 0) return fromNtfsTime(ntfs.modified);
  const stamp = read(EXTRA_TIMESTAMP, TIMESTAMP);
  const seconds =
    stamp && stamp.flags & HAS_MODIFIED ? stamp.modified : read(EXTRA_OLD_UNIX, OLD_UNIX)?.modified;
  if (seconds === undefined) return undefined;
  // The top bit means before 1970 to some tools and after 2038 to others. The DOS year tells which.
  return 1000 * (dosYear(dosTime) > DOS_FIRST_YEAR ? seconds : seconds | 0);
}

export function readModified(record: ZipRecord): Date | undefined {
  const exact = record.extra.length > 0 ? extraTime(record) : undefined;
  if (exact !== undefined) return new Date(exact);
  const bits = (shift: number, width: number) => (record.dosTime >>> shift) & ((1 << width) - 1);
  const [month, day] = [bits(21, 4), bits(16, 5)];
  if (month === 0 || day === 0) return undefined;
  return new Date(Date.UTC(dosYear(record.dosTime), month - 1, day, bits(11, 5), bits(5, 6), bits(0, 5) * 2));
}
