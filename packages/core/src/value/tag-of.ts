/** The built-in kind of a value, such as `Date`, in any realm. A literal and an instance of a class are `Object`. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);
