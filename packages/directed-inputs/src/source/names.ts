import { toSnakeCase } from "@sundry/data-types";

/**
 * A name as a variable is usually spelled. Words are kept apart, so that `userName` does not find `USERNAME`. A
 * name with no small letter has no humps to split at: `K8S_NS` is `k8sNs`.
 */
export function variableName(name: string): string {
  return /^[A-Z\d]+(?:_[A-Z\d]+)*$/.test(name)
    ? name
    : toSnakeCase(name === name.toUpperCase() ? name.toLowerCase() : name).toUpperCase();
}

/** What all spellings of a name have in common. `line1` is `LINE_1` too. */
export const nameKey = (name: string) => variableName(name).replace(/_(?=\d)/g, "") || name;

/** GitHub only puts an input's name in capitals, so `dryRun` is `INPUT_DRYRUN`. This counts only under a prefix. */
export const joinedName = (name: string) => name.replace(/[^\p{L}\d]/gu, "").toUpperCase();

/** Variables that a shell, a desktop or Windows sets unasked, and whose names an input may have by chance. */
const SYSTEM_VARIABLE =
  /^(?:PATH|HOME|USER|USERNAME|LOGNAME|HOSTNAME|SHELL|TERM|PWD|LANG|LANGUAGE|TMP|TEMP|TMPDIR|EDITOR|VISUAL|PAGER|BROWSER|DISPLAY|MAIL|LINES|COLUMNS|UID|OS|PROMPT|PUBLIC|APPDATA|USERPROFILE|COMPUTERNAME)$/i;

export const isSystemVariable = (key: string) => SYSTEM_VARIABLE.test(key);
