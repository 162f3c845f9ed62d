/** Whether a key's name suggests that no message should show its value. */
export const looksSecret = (name: string) =>
  /key|token|secret|pass|pwd|pw$|credential|auth(?!or\b)|jwt|cookie|dsn|pat$/i.test(name);
