type Forms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** Picks a language's form for a number, and puts the number in place of `#`. */
export function plural(language: string): (number: number, forms: Forms) => string {
  const rules = new Intl.PluralRules(language);
  return (number, forms) =>
    (forms[rules.select(number)] ?? forms.other).replace('#', String(number));
}

/** `2 weeks`, `5 недель`. */
export function inUnits(language: string, count: number, unit: string): string {
  return count.toLocaleString(language, { style: 'unit', unit, unitDisplay: 'long' });
}
