import type { Ancestor } from "./selector.js";

/** What else must hold for a rule, where the class alone is too common. */
interface ClassCondition {
  /** A pattern for the element's whole `class` attribute. */
  readonly classes?: RegExp;
  /** A pattern for its parent's `class` attribute. */
  readonly parentClasses?: RegExp;
}

/** Rules by the name of a class. A name stands without the `_` and the hash that CSS Modules add to it. */
export type ClassRules<Rule> = Readonly<Record<string, Rule & ClassCondition>>;

const patterns = /* @__PURE__ */ new WeakMap<object, RegExp>();

/** A pattern for the names of the rules, which rules out most `class` attributes without splitting them. */
function patternOf(rules: object): RegExp {
  if (!patterns.has(rules)) patterns.set(rules, new RegExp(Object.keys(rules).join("|")));
  return patterns.get(rules)!;
}

/** Returns a function that finds an element's rule. It splits each distinct `class` attribute once. */
export function classRuleFinder<Rule>(
  rules: ClassRules<Rule>,
): (classes: string | undefined, parent: Ancestor | undefined) => Rule | undefined {
  const known = new Map<string, (Rule & ClassCondition) | null>();

  const mentionsRule = patternOf(rules);

  function lookUp(classes: string): (Rule & ClassCondition) | null {
    for (const word of classes.split(/\s+/)) {
      const hash = word.indexOf("_");
      const name = hash < 0 || word[hash + 1] === "_" ? word : word.slice(0, hash);
      if (Object.hasOwn(rules, name) && rules[name]!.classes?.test(classes) !== false) return rules[name]!;
    }
    return null;
  }

  return (classes, parent) => {
    if (!classes || !mentionsRule.test(classes)) return undefined;
    let rule = known.get(classes);
    if (rule === undefined) {
      rule = lookUp(classes);
      known.set(classes, rule);
    }
    return rule && rule.parentClasses?.test(parent?.attributes.class ?? "") !== false ? rule : undefined;
  };
}
