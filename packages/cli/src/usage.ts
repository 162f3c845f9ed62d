import type { Operation, Vocabulary } from "@sundry/operations/internal";

export const BAD_INPUT = 1;
export const BAD_USAGE = 2;

export const flagOf = (name: string) =>
  `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

export const vocabularyOf = ({ options }: Operation): Vocabulary => ({ options, nameOf: flagOf });
