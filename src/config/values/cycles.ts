/** The two-week cycle of a university timetable: `1 неделя`, `другий тиждень`, `week 2`. */
import { means } from '../words/lookup.js';
import { beside, has, type Token } from './tokens.js';

/** Makes one token of a week and its number. In "every second week", the number is a count. */
export function withCycles(typed: Token[]): Token[] {
  const tokens = [...typed];
  for (let at = 0; at < tokens.length; at++) {
    const week = tokens[at];
    if (week?.kind !== 'period' || week.period !== 'week') continue;
    const index = tokens[at - 1]?.kind === 'number' ? at - 1 : at + 1;
    const number = tokens[index];
    if (number?.kind !== 'number' || ![1, 2].includes(number.number)) continue;
    const first = Math.min(at, index);
    const isCount = tokens[beside(tokens, first, -1, 'filler', 'at')]?.kind === 'every';
    const isFirst = number.ordinal && number.number === 1 && index < at;
    if (isFirst || (!isCount && (number.ordinal || means(week.text, 'oneWeek'))))
      tokens.splice(first, 2, { kind: 'cycle', week: number.number - 1, text: week.text });
  }
  return tokens;
}

/** `чисельник пн 8:30, знаменник чт 14:15` is two phrases. Each week leads its days, or each follows. */
export function splitCycles(tokens: Token[]): Token[][] {
  const places = tokens.flatMap(({ kind }, at) => (kind === 'cycle' ? at : []));
  const leads = !has(tokens.slice(0, places[0]), 'time');
  // A week can also stand between its day and its time, and then the comma before the day parts them.
  const startOf = (at: number) =>
    tokens.findLastIndex(({ kind }, index) => kind === 'time' && index < at) + 1;
  const cuts = leads ? places.slice(1).map(startOf) : places.slice(0, -1).map((at) => at + 1);
  return [0, ...cuts].map((start, index) => tokens.slice(start, cuts[index]));
}
