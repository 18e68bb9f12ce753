import { refuse } from '../problem.js';
import { nearest } from '../text.js';
import { joinNamedDates } from './dates.js';
import { ofKind, timeOfDay, tokenise, type Token } from './tokens.js';

const SPELLINGS = (
  'every day weekday weekend week weeks month year first second third fourth last tomorrow ' +
  'Monday Tuesday Wednesday Thursday Friday Saturday Sunday January February March April June ' +
  'July August September October November December'
).split(' ');

/** How many tokens ahead can change what one means. */
const NEARBY = 8;

const isGlue = ({ kind }: Token) => ['filler', 'at', 'and', 'to'].includes(kind);

/** `12.30` is a time, but `01.03` is a date in `01.03 18:00`. A number after "at" is an hour. */
function settleTimes(tokens: Token[]): Token[] {
  const dated = tokens.some(
    (token) =>
      token.kind === 'date' ||
      token.kind === 'near' ||
      (token.kind === 'period' && token.period !== 'year'),
  );
  const weekly = ofKind(tokens, 'every').length > ofKind(tokens, 'period').length;
  return tokens.map((token, at): Token => {
    const { text } = token;
    const rest = tokens.slice(at + 1, at + NEARBY);
    if (token.kind === 'pair') {
      const next = rest.find(({ kind }) => kind !== 'at' && kind !== 'filler');
      const timed = next?.kind === 'pair' || rest.some(({ kind }) => kind === 'time');
      const alone = tokens.length === 1;
      const couldBeDate = token.second >= 1 && token.second <= 12;
      if (!dated && !weekly && (timed || alone) && next?.kind !== 'to' && couldBeDate) {
        return { kind: 'date', year: undefined, month: token.second, date: token.first, text };
      }
      if (!/\.\d\d$/.test(text)) refuse({ code: 'bad-time', value: text });
      return { kind: 'time', time: timeOfDay(text, token.first, token.second), text };
    }
    const closes = rest[0] === undefined || rest[0].kind === 'and' || rest[0].kind === 'to';
    if (token.kind === 'number' && !token.ordinal && tokens[at - 1]?.kind === 'at' && closes) {
      return { kind: 'time', time: timeOfDay(text, token.number), text };
    }
    return token;
  });
}

/** `Mon-Fri` is a range, but `Mon-Wed-Fri` is a list. */
function fillWeekdayRanges(tokens: Token[]): Token[] {
  const links = (at: number) =>
    tokens[at]?.kind === 'to' &&
    tokens[at - 1]?.kind === 'weekdays' &&
    tokens[at + 1]?.kind === 'weekdays';
  return tokens.map((token, at) => {
    if (!links(at) || links(at - 2) || links(at + 2)) return token;
    const ends = ofKind(tokens.slice(at - 1, at + 2), 'weekdays');
    const [first = 0, last = 0] = ends.map(({ weekdays }) => weekdays[0]);
    const weekdays = Array.from({ length: (last - first + 7) % 7 }, (_, i) => (first + i) % 7);
    return { kind: 'weekdays', weekdays, repeats: true, text: token.text };
  });
}

/** Reads a `when` line into dates, weekdays, times and the words that tie them together. */
export function readPhrase(value: string, key: string): Token[] {
  const tokens = fillWeekdayRanges(settleTimes(joinNamedDates(tokenise(value, key))));
  const [unknown] = ofKind(tokens, 'unknown');
  if (unknown) refuse({ code: 'bad-when', value, suggestion: nearest(unknown.text, SPELLINGS) });
  for (const [at, token] of tokens.entries()) {
    if (token.kind !== 'to') continue;
    const before = tokens[at - 1]?.kind;
    const after = tokens.slice(at + 1, at + NEARBY).find((next) => !isGlue(next))?.kind;
    // A dash, or the Spanish "a", can also just lead to the time.
    const leads = token.text === 'a' || (token.text === '-' && before !== 'number');
    if (after === 'time' && (before === 'time' || !leads)) {
      refuse({ code: 'time-range', value });
    }
    const spansDates = after === 'date' || after === 'number';
    if (spansDates && (before === 'date' || before === 'number'))
      refuse({ code: 'bad-when', value });
  }
  if (!tokens.some(({ kind }) => kind === 'time')) refuse({ code: 'missing-time', value });
  return tokens;
}

export function withoutGlue(tokens: Token[]): Token[] {
  return tokens.filter((token) => !isGlue(token));
}

export function repeats(tokens: Token[]): boolean {
  return tokens.some(
    (token) =>
      ['every', 'period', 'other'].includes(token.kind) ||
      (token.kind === 'weekdays' && token.repeats),
  );
}
