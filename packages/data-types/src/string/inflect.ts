import { expectString } from "../value/expect-argument.js";
import { words } from "./words.js";

const UNCOUNTABLE =
  /^(?:advice|(?:air|space|hover|water)craft|analytics|athletics|baggage|bison|cattle|chassis|chaos|clothing|corps|debris|deer|dns|aws|https|tls|kubernetes|economics|electricity|equipment|ethics|evidence|feedback|furniture|garbage|headquarters|homework|information|jeans|jewell?e?ry|laundry|knowledge|livestock|logistics|luggage|machinery|mathematics|metadata|money|moose|music|news|offspring|personnel|physics|police|poultry|politics|progress|research|rice|salmon|scissors|series|sheep|species|staff|swine|traffic|trousers|trout|weather|wildlife|.{2,}(?<!a|be)ware|.*fish)$/;

/** Singular and plural. A pair that starts with `-` also ends longer words. */
const IRREGULAR =
  "-child:children -person:people -mouse:mice -goose:geese -foot:feet -tooth:teeth -woman:women man:men " +
  "louse:lice ox:oxen die:dice quiz:quizzes axis:axes testis:testes datum:data medium:media -bacterium:bacteria " +
  "curriculum:curricula memorandum:memoranda erratum:errata stratum:strata addendum:addenda ovum:ova " +
  "criterion:criteria phenomenon:phenomena automaton:automata genus:genera corpus:corpora -index:indices " +
  "vertex:vertices vortex:vortices matrix:matrices appendix:appendices codex:codices octopus:octopi " +
  "cactus:cacti fungus:fungi nucleus:nuclei radius:radii stimulus:stimuli syllabus:syllabi alumnus:alumni " +
  "focus:foci locus:loci alga:algae larva:larvae vertebra:vertebrae -knife:knives -wife:wives life:lives " +
  "-leaf:leaves loaf:loaves thief:thieves sheaf:sheaves calf:calves half:halves -shelf:shelves -self:selves " +
  "elf:elves -wolf:wolves scarf:scarves wharf:wharves hoof:hooves mongoose:mongooses";

/** Singulars whose plural adds `es`, or only `s`, against the look of their ending. */
const TAKES_ES =
  /(?:^(?:alias|atlas|bias|canvas|gas|iris|lens|trellis|pelvis|metropolis|thermos|cosmos|os|rhinoceros|echo|veto|embargo|torpedo|volcano|domino|mosquito|cargo|buffalo|go)|hero|potato|tomato)$/;
const TAKES_S =
  /(?:^(?:[lpt]ie|emu|haiku|tutu|bayou|ski|alibi|safari|kiwi|rabbi|deli|bikini|tsunami|[ak]pi|uri|g?ui|cli|ami|(?:ab|acc|am|exc|f|m|mis|r|re|ref|diff|conf)?use|ache|niche|quiche|psyche|cliche|avalanche|mo?ustache|posse|mousse|impasse|crevasse|epoch|stomach|czech|loch|eunuch|mech|genie|human|german|roman|shaman|talisman|ottoman|caiman)|eau|menu|guru|sku|[cgnt]pu|taxi|wiki|emoji|caribou|tiramisu|tofu|sudoku|tech|ptych|cache|tranche|cr[eè]che|brioche|cloche|douche|fiche|pastiche|[gp]anache|gouache|(?:head|tooth|back|heart|ear|belly|stomach)ache|(?:mon|olig|[mp]atri)arch|movie|cookie|zombie|calorie|brownie|rookie|selfie|prairie|smoothie|hippie|goalie|auntie|newbie|hoodie|freebie|necktie)$/;

/** Words in -sis, without that ending. `bases` is left to be the plural of `base`. */
const GREEK = /(?:ly|gno|synop|the|^cri|^oa|empha|neuro|psycho|ellip|metamorpho|neme)ses$/;
const COMPOUND_MEN = /(?<!^(?:a|o|abdo|acu|bitu|lu|ra|regi|se|speci|sta|hy))men$/;

/** The word in the form at `side` of the irregular pairs: 0 is the singular. The last pair that fits wins. */
function irregular(word: string, side: 0 | 1): string | undefined {
  let result: string | undefined;
  for (const [, isEnding, ...forms] of IRREGULAR.matchAll(/(-?)(\w+):(\w+)/g)) {
    const form = forms.find((known) => (isEnding ? word.endsWith(known) : word === known));
    if (form) result = word.slice(0, -form.length) + forms[side];
  }
  return result;
}

export function singularOf(word: string): string {
  const known = UNCOUNTABLE.test(word) ? word : irregular(word, 0);
  if (known) return known;
  if (!word.endsWith("s") || word.length < 3) return word.replace(COMPOUND_MEN, "man");
  const [withoutS, withoutEs] = [word.slice(0, -1), word.replace(/es$/, "")];
  if (TAKES_ES.test(withoutEs)) return withoutEs;
  if (TAKES_S.test(withoutS)) return withoutS;
  if (GREEK.test(word)) return `${withoutEs}is`;
  if (/[^aeiou]ies$|quies$/.test(word)) return `${word.slice(0, -3)}y`;
  if (/(?:x|ch|sh|ss|zz|tz|[^ao]us)es$/.test(word)) return withoutEs;
  return /(?:ss|us|is)$/.test(word) ? word : withoutS;
}

export function pluralOf(word: string): string {
  const known = UNCOUNTABLE.test(word) ? word : irregular(word, 1);
  if (known) return known;
  if (singularOf(word) !== word) return word;
  if (TAKES_S.test(word)) return `${word}s`;
  if (word.endsWith("sis")) return `${word.slice(0, -2)}es`;
  if (TAKES_ES.test(word) || /(?:[sxz]|ch|sh)$/.test(word)) return `${word}es`;
  if (/(?:[^aeiou]|qu)y$/.test(word)) return `${word.slice(0, -1)}ies`;
  return word.endsWith("man") ? `${word.slice(0, -2)}en` : `${word}s`;
}

/** Changes the last word of a name or phrase, and keeps its case. */
export function inflect(text: string, change: (word: string) => string): string {
  expectString(text);
  const word = words(text).at(-1);
  if (!word || !/\p{L}/u.test(word)) return text;
  const lower = word.toLowerCase();
  const changed = change(lower);
  let kept = 0;
  while (kept < lower.length && lower[kept] === changed[kept]) kept++;
  const ending = changed.slice(kept);
  const start = text.lastIndexOf(word);
  const isUpper = word.length > 1 && word === word.toUpperCase() && !/\p{Ll}$/u.test(text.slice(0, start));
  return (
    text.slice(0, start + kept) + (isUpper ? ending.toUpperCase() : ending) + text.slice(start + word.length)
  );
}
