const SPELLINGS = {
  m: /^(m|met(er|re)s?)$/,
  cm: /^(cm|centimet(er|re)s?)$/,
  mm: /^(mm|millimet(er|re)s?)$/,
  um: /^([uµμ]m|microns?|micromet(er|re)s?)$/,
  in: /^(in|inch|inches|zoll)$/,
  ft: /^(ft|foot|feet)$/,
};

/** The symbol, as in case/units.ts, that a word spells. */
export function lengthUnitNamed(word: string): string | undefined {
  if (word === '') return undefined;
  const bare = word.toLowerCase().replace(/^[[({]|[\]).}]{1,2}$/g, '');
  return Object.entries(SPELLINGS).find(([, spelling]) => spelling.test(bare))?.[0];
}
