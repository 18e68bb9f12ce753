/** What a clause with a `+` or a `-` in it says. */
import {
  AGAINST,
  choiceIn,
  COMPANY,
  countOf,
  EMPTY,
  guestsIn,
  has,
  hasOnly,
  hasUnknown,
  REASONS,
  without,
  type Said,
} from './said.js';
import type { Kind, Token } from './tokens.js';

function afterPlus(before: Token[], after: Token[], isWord: boolean): Said | undefined {
  const said = { means: 'join', by: 'sign', isClear: true } as const;
  const own: Kind[] = ['coming', 'signUp'];
  const withSelf = has(before, 'me', 'yes', '+', 'with', ...own) || has(after, ...own);
  if (has(after, ...AGAINST, 'not', 'no') && !has(after, 'late'))
    return has(after, 'number') || isWord ? undefined : { ...said, isClear: false };
  const count = countOf(after[0]);
  const lead = without(after, ...EMPTY, ...own, 'me');
  const end = lead.findIndex(({ kind }) => !COMPANY.includes(kind));
  const company = end < 0 ? lead : lead.slice(0, end);
  const rest = lead.slice(company.length);
  // "+5 min" and "+3 degrees" count no people.
  const isMeasure = company.at(-1)?.kind === 'number' && after[1] === rest[0] && rest.length > 0;
  if (isMeasure && rest[0]?.kind === 'late' && count !== 1) return { ...said, isClear: false };
  if (company.some((one) => one.kind === 'number' && countOf(one) === undefined))
    return has(rest, 'late') && !hasUnknown(rest) ? said : undefined;
  const guests = guestsIn(company);
  if (guests) {
    // "+ Sam will drive" may be about a member, and "+ @bob" is.
    const isClear = !hasUnknown(rest) && !guests.names?.some((name) => name.startsWith('@'));
    const isWith = company[0]?.kind === 'with';
    return isClear || !isWord ? { ...said, ...guests, withSelf, isWith, isClear } : undefined;
  }
  // "+1 to that" and "plus it is raining" agree with something.
  if ((count !== undefined || isWord) && hasUnknown(rest)) return undefined;
  if (has(rest, 'others') || after[0]?.kind === 'idioms') return { ...said, isClear: false };
  const { choice, isOne } = choiceIn(after);
  const counted = withSelf && count ? { guests: count, withSelf } : { people: count };
  const [word, another] = rest;
  // One unknown word may be a name with no capital.
  const names = word?.kind === 'word' && !another ? [word.text] : undefined;
  const means = has(after, 'maybe') && !has(after, 'late') ? 'maybe' : 'join';
  return { ...said, means, ...counted, ...choice, names, isClear: isOne };
}

function afterMinus(after: Token[], isWord: boolean): Said | undefined {
  const said = { means: 'leave', by: 'sign', isClear: true } as const;
  const rest = without(after, ...EMPTY, 'me');
  const [first, second] = rest;
  const people = countOf(first);
  // "-5 degrees".
  const isMeasure =
    people === undefined || (second && ['word', 'idioms', 'late'].includes(second.kind));
  if (first?.kind === 'number' && (isMeasure || (people > 2 && after.length > 1 && !second)))
    return undefined;
  const subject = rest[people ? 1 : 0];
  const guests = subject && has([subject], 'name', 'guest') ? guestsIn(rest) : undefined;
  if (guests) {
    const isClear = hasOnly(rest, ...COMPANY, ...AGAINST, ...REASONS);
    return isClear || !isWord ? { ...said, ...guests, isClear } : undefined;
  }
  if (has(rest, 'coming', 'signUp', 'mayCome', 'yes') && !has(rest, ...REASONS, ...AGAINST))
    return undefined;
  if (!subject || has([subject], ...REASONS, ...AGAINST, 'no')) return { ...said, people };
  // A dash also begins an item of a list, or a remark.
  if (isWord || (has(rest, 'idioms', 'others', 'late') && !has(rest, ...REASONS))) return undefined;
  const names = subject.kind === 'word' && !second ? [subject.text] : undefined;
  return { ...said, people, names, isClear: false };
}

export function bySign(tokens: Token[], at: number): Said | undefined {
  const [before, sign, after] = [tokens.slice(0, at), tokens[at], tokens.slice(at + 1)];
  const isWord = sign?.kind === 'plus' || sign?.kind === 'minus';
  const isPlus = sign?.kind === '+' || sign?.kind === 'plus';
  if (isPlus && after[0]?.kind === '-') return undefined;
  const own: Kind[] = isPlus
    ? ['yes', 'coming', 'signUp', '+', 'okay', 'with']
    : [...AGAINST, ...REASONS];
  if (hasOnly(before, ...EMPTY, ...own, 'me'))
    return isPlus ? afterPlus(before, after, isWord) : afterMinus(after, isWord);
  // "Sam +" speaks for Sam.
  if (!hasOnly(before, 'name', 'guest') || after.length > 0) return undefined;
  return { means: isPlus ? 'join' : 'leave', by: 'sign', ...guestsIn(before), isClear: false };
}
