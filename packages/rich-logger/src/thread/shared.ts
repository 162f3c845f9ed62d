/** State that every copy of this package in a thread has in common. A change to its shape needs a new name. */
export function shared<State>(name: string, create: () => State): State {
  const holder = globalThis as Record<symbol, State | undefined>;
  const key = Symbol.for(`sundry.logger.1.${name}`);
  holder[key] ??= create();
  return holder[key];
}
