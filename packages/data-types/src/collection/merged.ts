type Opaque =
  | Date
  | RegExp
  | URL
  | Error
  | ArrayBuffer
  | ArrayBufferView
  | Promise<unknown>
  | ((...args: never) => unknown);
type Collection = readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

/** How `deepMergeWith` combines two arrays. */
export type ArrayMerge = "append" | "replace";

type RequiredKeys<Value> = keyof {
  [Key in keyof Value as Record<never, never> extends Pick<Value, Key> ? never : Key]: 0;
};
type Flat<Value> = { [Key in keyof Value]: Value[Key] } & {};

type Field<A, B, Key, Arrays> = Key extends keyof B
  ? Key extends keyof A
    ? Pair<A[Key], B[Key], Arrays>
    : B[Key]
  : Key extends keyof A
    ? A[Key]
    : never;

type Records<A, B, Arrays> = Flat<
  { [Key in RequiredKeys<A> | RequiredKeys<B>]: Field<A, B, Key, Arrays> } & {
    [Key in Exclude<keyof A | keyof B, RequiredKeys<A> | RequiredKeys<B>>]?: Field<A, B, Key, Arrays>;
  }
>;

type Collections<A, B, Arrays> = [A, B, Arrays] extends [readonly (infer X)[], readonly (infer Y)[], "append"]
  ? (X | Y)[]
  : [A, B] extends [ReadonlyMap<infer J, infer X>, ReadonlyMap<infer K, infer Y>]
    ? Map<J | K, X | Y | Pair<X, Y, Arrays>>
    : [A, B] extends [ReadonlySet<infer X>, ReadonlySet<infer Y>]
      ? Set<X | Y>
      : B;

type Pair<A, B, Arrays> = B extends undefined
  ? A
  : A extends Collection
    ? Collections<A, B, Arrays>
    : A extends Opaque
      ? B
      : B extends Opaque | Collection
        ? B
        : [A, B] extends [object, object]
          ? Records<A, B, Arrays>
          : B;

/** The type that merging values of these types gives. */
export type Merged<
  Values extends readonly unknown[],
  Arrays extends ArrayMerge = "append",
> = Values extends readonly [...infer Rest, infer Last]
  ? Pair<Merged<Rest, Arrays>, Last extends null ? undefined : Last, Arrays>
  : Values[number] extends never
    ? undefined
    : Values[number];
