/** Has `around` make each call of a method, until the function that this returns is called. */
export function wrapMethod<Holder extends object>(
  holder: Holder,
  name: keyof Holder,
  around: (call: () => unknown, args: unknown[]) => unknown,
): () => void {
  const method = holder[name] as (...args: unknown[]) => unknown;
  let isWrapped = true;
  function wrapper(...args: unknown[]): unknown {
    const call = () => Reflect.apply(method, holder, args);
    return isWrapped ? around(call, args) : call();
  }
  Reflect.set(holder, name, wrapper);
  return () => {
    isWrapped = false;
    // Something else may have wrapped it since.
    if (holder[name] === wrapper) Reflect.set(holder, name, method);
  };
}
