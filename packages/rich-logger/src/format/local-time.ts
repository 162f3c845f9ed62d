let cached = { second: Number.NaN, text: "" };

/** As `2026-01-15 09:30:00.123`, in the machine's zone. */
export function localTime(time: number): string {
  const second = Math.floor(time / 1000);
  if (second !== cached.second) {
    const shifted = new Date(time - new Date(time).getTimezoneOffset() * 60_000);
    cached = { second, text: shifted.toISOString().slice(0, 20).replace("T", " ") };
  }
  return cached.text + String(time - second * 1000).padStart(3, "0");
}
