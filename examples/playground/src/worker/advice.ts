import type { Diagnostic, SundryError } from "@sundry/core";

/** What a visitor can do on the page, by the option that a program would pass. */
const ADVICE: Readonly<Record<string, string>> = {
  delimiter: "Choose its delimiter if that is wrong.",
  encoding: "Choose its encoding.",
  headerRow: "Enter its header row if that is wrong.",
  password: "Enter its password.",
};

/** The text of an error or a warning for a visitor, who has controls and no options. */
export function advise({ reason, message, problem, option = "" }: Diagnostic | SundryError): string {
  if (problem === undefined || reason === "invalid-option") return message;
  return ADVICE[option] ? `${problem} ${ADVICE[option]}` : problem;
}
