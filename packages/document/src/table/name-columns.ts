/** Gives `count` different names: an empty one becomes `column_3`, and a repeat `name_2`. */
export function nameColumns(names: readonly string[], count: number): string[] {
  // A name that the file has is never given to another column, even one to its left.
  const reserved = new Set(names);
  const given = new Set<string>();
  const nextSuffix = new Map<string, number>();
  for (let index = 0; index < count; index++) {
    const own = names[index];
    const base = own || `column_${index + 1}`;
    let name = base;
    let suffix = nextSuffix.get(base) ?? 2;
    while (given.has(name) || (name !== own && reserved.has(name))) name = `${base}_${suffix++}`;
    nextSuffix.set(base, suffix);
    given.add(name);
  }
  return [...given];
}
