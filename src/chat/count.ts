/** A message that is nothing but `+`, `+1` or `-`, as phones type them. */

const INVISIBLE = /[\p{Cf}\p{Variation_Selector}]/gu;
const COUNT = /^(?:(?<plus>[+➕])|[\p{Dash}➖]{1,2})\s*(?<people>[1-9])?\s*[.!]?$/u;

/** `people` is absent after a bare sign, which speaks for its writer alone. */
export interface Count {
  sign: '+' | '-';
  people?: number | undefined;
}

export function countIn(text: string): Count | undefined {
  const found = COUNT.exec(text.normalize('NFKC').replace(INVISIBLE, '').trim())?.groups;
  if (!found) return undefined;
  return { sign: found.plus ? '+' : '-', people: found.people ? Number(found.people) : undefined };
}
