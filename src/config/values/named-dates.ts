/** Puts the parts of each date together into one token. */
import { beside, type Token, type TokenOf } from './tokens.js';

const isDate = (token?: Token): token is TokenOf<'number'> =>
  token?.kind === 'number' && token.number > 0 && token.number < 100;
const isYear = (token?: Token): token is TokenOf<'number'> =>
  token?.kind === 'number' && /^\d{4}\.?$/.test(token.text);

/** "mar" is Tuesday in Spanish and Italian, unless a date stands beside it and lacks a month. */
function withMarch(tokens: Token[]): Token[] {
  const solid = tokens.filter(({ kind }) => kind !== 'filler' && kind !== 'to');
  const bounded = tokens.findIndex(
    ({ kind, text }) => ['from', 'except'].includes(kind) || (kind === 'to' && text.length > 1),
  );
  const repeats = tokens.some(
    (token) => token.kind === 'every' || (token.kind === 'period' && token.period !== 'year'),
  );
  const yearly = tokens.some((token) => token.kind === 'period' && token.period === 'year');
  return tokens.map((token, index) => {
    const inBound = bounded >= 0 && index > bounded;
    if (token.text !== 'mar' || (repeats && !yearly && !inBound)) return token;
    const at = solid.indexOf(token);
    const ownsNext =
      isDate(solid[at + 1]) && solid[at + 2]?.kind !== 'month' && solid[at + 2]?.text !== 'mar';
    return isDate(solid[at - 1]) || ownsNext ? { kind: 'month', month: 3, text: 'mar' } : token;
  });
}

/** Joins `1 March 2027`, `1 de marzo de 2027`, `March 1st, 2027` and `March 1, 8-10`. */
function joinMonths(tokens: Token[]): Token[] {
  const joined: Token[] = [];
  const isGlue = (token?: Token) => token?.kind === 'filler' || /^[-/]$/.test(token?.text ?? '');
  const isLink = (token?: Token) => token?.kind === 'and' || token?.kind === 'to';
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token?.kind !== 'month') {
      if (token) joined.push(token);
      continue;
    }
    const dated = ({ number, text }: TokenOf<'number'>): TokenOf<'date'> => ({
      kind: 'date',
      year: undefined,
      month: token.month,
      date: number,
      text: `${text} ${token.text}`,
    });
    const back = isGlue(joined.at(-1)) ? 2 : 1;
    const ahead = tokens[at + 1]?.kind === 'filler' ? 2 : 1;
    const [before, after] = [joined.at(-back), tokens[at + ahead]];
    if (isDate(before)) joined.splice(-back, back, dated(before));
    else if (isDate(after)) {
      joined.push(dated(after));
      for (at += ahead; ; at += 2) {
        const [link, day] = tokens.slice(at + 1, at + 3);
        if (!link || !isLink(link) || !isDate(day)) break;
        // In "March 1, 6-8pm" and "March 1, 8 April", the number belongs to what follows it.
        const [next, beyond] = tokens.slice(at + 3, at + 5);
        const leadsOn = next?.kind === 'to' && ['time', 'pair'].includes(beyond?.kind ?? '');
        if (leadsOn || ['month', 'part', 'oclock'].includes(next?.kind ?? '')) break;
        joined.push(link, dated(day));
      }
    } else {
      joined.push(token);
      continue;
    }
    const gap = isGlue(tokens[at + 1]) || tokens[at + 1]?.text === ',' ? 2 : 1;
    const [last, next] = [joined.at(-1), tokens[at + gap]];
    if (!isYear(next) || last?.kind !== 'date') continue;
    last.year = next.number;
    at += gap;
  }
  return joined;
}

export function joinNamedDates(tokens: Token[]): Token[] {
  return joinMonths(withMarch(tokens));
}

/** In `8, 15 January` and `24.12..06.01.2027`, a date takes what it lacks from the next. */
export function completeDates(typed: Token[]): Token[] {
  // With no time in sight, a number can only be a date, even out of order.
  const onlyDates = typed.every(({ kind }) => ['date', 'number', 'and', 'filler'].includes(kind));
  const tokens = [...typed];
  for (let at = tokens.length - 2; at >= 0; at--) {
    const token = tokens[at];
    const index = beside(tokens, at, 1, 'and', 'to', 'filler', 'weekdays');
    const next = tokens[index];
    const link = tokens.slice(at + 1, index);
    if (next?.kind !== 'date' || !link.some(({ kind }) => kind === 'and' || kind === 'to'))
      continue;
    const isHour = tokens[at - 1]?.kind === 'at';
    if (isDate(token) && !isHour && (token.number < next.date || onlyDates)) {
      tokens[at] = { ...next, date: token.number, weekday: undefined, text: token.text };
    } else if (token?.kind === 'date' && token.year === undefined && next.year !== undefined) {
      const crosses = token.month > next.month;
      const isRange = link.some(({ kind }) => kind === 'to');
      // In a list, only a turn of the year explains a later month before an earlier one.
      if (crosses && !isRange && token.month - next.month < 6)
        tokens[at] = { ...token, year: next.year };
      else tokens[at] = { ...token, year: next.year - (crosses ? 1 : 0) };
    }
  }
  return tokens;
}

/** Makes the weekday in `Fri, 15 January` a part of its date, which must then fall on it. */
export function withWeekdays(tokens: Token[]): Token[] {
  const labelled = [...tokens];
  const labels = new Set<Token>();
  for (const [at, token] of tokens.entries()) {
    if (token.kind !== 'weekdays' || token.repeats || tokens[at - 1]?.kind === 'every') continue;
    const index = beside(tokens, at + (tokens[at + 1]?.text === ',' ? 1 : 0), 1, 'filler');
    const date = tokens[index];
    const listed = tokens[beside(tokens, at, -1, 'and', 'filler', 'other')]?.kind;
    if (date?.kind !== 'date' || listed === 'weekdays' || listed === 'every') continue;
    labelled[index] = { ...date, weekday: token.weekdays[0] };
    labels.add(token);
  }
  return labelled.filter((token) => !labels.has(token));
}
