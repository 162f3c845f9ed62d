import { quote } from "../error/describe-value.js";
import { invalidOption, optionsObject } from "../error/invalid-option.js";
import { hasListener, type WarningOptions, warnOfMistake } from "./warn.js";

type OwnKey<Options> = Exclude<keyof Options, keyof WarningOptions>;

/**
 * Every key of an options type, each with the names that other packages have for it, separated by spaces. The compiler
 * refuses a table that lacks a key of the type.
 */
export type OptionNames<Options> = Readonly<Record<OwnKey<Options>, string>>;

/** Below this share of letter pairs in common, two names are unrelated. */
const MIN_LIKENESS = 0.35;

/** The option whose name, or whose name in another package, is most like `key`. */
function nearestOption(key: string, names: Readonly<Record<string, string>>): string | undefined {
  // The spaces make the first and last letters count as pairs.
  const wanted = ` ${key} `.toLowerCase();
  let nearest: string | undefined;
  let bestLikeness = MIN_LIKENESS;
  for (const option in names)
    for (const name of `${option} ${names[option]}`.toLowerCase().split(" ")) {
      const shared = [...wanted].filter((letter, at) => ` ${name} `.includes(letter + wanted[at + 1]));
      const likeness = shared.length / Math.max(wanted.length, name.length + 2);
      if (likeness > bestLikeness) [nearest, bestLikeness] = [option, likeness];
    }
  return nearest;
}

/**
 * Makes the function that each call in a family passes its options to. A key of any call in the family is accepted, so
 * that one object can serve several calls. Any other key gets a warning that names the nearest of the call's own.
 *
 * That function returns the options without the unknown keys, so a call within the call does not warn again.
 */
export function optionChecker<const Key extends string>(familyKeys: readonly Key[]) {
  return <Options extends WarningOptions>(
    options: Options | undefined,
    ownNames: () => OptionNames<NoInfer<Options>> & Record<Exclude<OwnKey<NoInfer<Options>>, Key>, never>,
    fallbackListeners?: WarningOptions,
  ): Options => {
    const given: Record<string, unknown> = optionsObject(options);
    const listeners = { onWarning: "", onDiagnostic: "" };
    for (const name in listeners)
      if (given[name] !== undefined && typeof given[name] !== "function")
        throw invalidOption(name, given[name], "a function");
    let checked = given;
    for (const key in given) {
      if (familyKeys.includes(key as Key) || Object.hasOwn(listeners, key)) continue;
      const option = nearestOption(key, { ...ownNames(), ...listeners });
      warnOfMistake(hasListener(given) ? given : fallbackListeners, {
        reason: "unknown-option",
        message: `Option ${quote(key)} is not known, and was ignored.${option ? ` Did you mean ${option}?` : ""}`,
        option,
      });
      checked = {};
      for (const name of [...familyKeys, ...Object.keys(listeners)])
        if (given[name] !== undefined) checked[name] = given[name];
    }
    return checked as Options;
  };
}
