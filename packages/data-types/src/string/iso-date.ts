// RFC 3339, section 5.6, with the parts of the time optional.

const ISO_DATE =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?(?:Z|([-+](?:[01]\d|2[0-3]))(?::?([0-5]\d))?)?)?$/i;

export function isCalendarDay(year: number, month: number, day: number): boolean {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return day >= 1 && day <= ([31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0);
}

/** The instant that ISO text names, in UTC unless it has an offset. Gives `undefined` for other text. */
export function isoDate(text: string): Date | undefined {
  const [
    ,
    year,
    month,
    day,
    hour = "00",
    minute = "00",
    second = "00",
    fraction = "",
    zone = "+00",
    zoneMinute = "00",
  ] = ISO_DATE.exec(text) ?? [];
  if (!isCalendarDay(Number(year), Number(month), Number(day))) return undefined;
  const milliseconds = fraction.padEnd(3, "0").slice(0, 3);
  return new Date(`${year}-${month}-${day}T${hour}:${minute}:${second}.${milliseconds}${zone}:${zoneMinute}`);
}
