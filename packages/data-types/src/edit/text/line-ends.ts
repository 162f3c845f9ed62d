/** Gives the lines of `edited`, which end in LF, the line ends that they had in `original`, and new lines its usual one. */
export function withLineEndsOf(original: string, edited: string): string {
  if (!original.includes("\r")) return edited;
  const old = Array.from(original.matchAll(/([^\r\n]*)(\r\n?|\n)/gy), ([, line, end]) => ({
    line: line!,
    end: end!,
  }));
  const count = (end: string) => old.filter((found) => found.end === end).length;
  const usual = ["\r\n", "\n", "\r"].sort((a, b) => count(b) - count(a))[0]!;
  const lines = edited.split("\n");
  const last = lines.pop()!;
  const ends: (string | undefined)[] = [];
  let [first, back] = [0, 1];
  for (; first < lines.length && lines[first] === old[first]?.line; first++) ends[first] = old[first]!.end;
  for (
    ;
    back <= Math.min(lines.length, old.length) - first && lines.at(-back) === old.at(-back)!.line;
    back++
  )
    ends[lines.length - back] = old.at(-back)!.end;
  const between = new Map<string, number[]>();
  for (let index = old.length - back; index >= first; index--)
    if (!between.get(old[index]!.line)?.push(index)) between.set(old[index]!.line, [index]);
  const matches = lines.map((line, index) => (ends[index] ? undefined : between.get(line)?.pop()));
  // A changed line has the end of the one that it replaces.
  const replaced = new Set([...between.values()].flat());
  let previous = first - 1;
  for (const [index, match] of matches.entries()) {
    if (ends[index]) continue;
    const origin = match ?? (replaced.delete(previous + 1) ? previous + 1 : undefined);
    ends[index] = origin === undefined ? usual : old[origin]!.end;
    previous = origin ?? previous;
  }
  return lines.map((line, index) => line + ends[index]).join("") + last;
}
