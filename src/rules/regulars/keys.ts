import { z } from 'zod';
import { setting } from '../../config/keys/declare.js';
import { oneOrNone, several } from '../../config/keys/entries.js';
import { refuse } from '../../config/problem.js';
import { fold, tidy } from '../../config/text.js';
import { Lead } from '../../config/value-types.js';
import { readLead } from '../../config/values/lead.js';
import { readUsernames } from '../../config/values/simple.js';
import { INDEX_OF, means } from '../../config/words/lookup.js';

/** Who gets a place before others do: these usernames, and whoever came `times` of the last `of`. */
const Regulars = z.object({
  usernames: z.array(z.string()),
  came: z.object({ times: z.number(), of: z.number() }).optional(),
});
type Regulars = z.infer<typeof Regulars>;

/** The most earlier lists that a rule can look at. */
const MOST_LOOKED_BACK = 20;

const wrong = (key: string, value: string): never =>
  refuse({ code: 'bad-value', key, value, example: `“${key}: @ann, @bob”, “${key}: 3 of last 5”` });

const numberIn = (word: string) =>
  /^\d+$/.test(word) ? Number(word) : (INDEX_OF.number(word) ?? NaN) + 1;

function readCame(value: string, key: string): Regulars['came'] {
  const words = fold(value).match(/\d+|[^\d\s/]+/g) ?? [];
  const [times, of, ...more] = words.map(numberIn).filter((number) => !Number.isNaN(number));
  const isKnown = (word: string) => numberIn(word) >= 0 || means(word, 'ofLast', 'last', 'filler');
  if (times === undefined || of === undefined || more.length > 0 || !words.every(isKnown))
    return wrong(key, value);
  if (of < 1 || of > MOST_LOOKED_BACK)
    refuse({ code: 'bad-number', key, value: String(of), min: 1, max: MOST_LOOKED_BACK });
  if (times < 1 || times > of)
    refuse({ code: 'bad-number', key, value: String(times), min: 1, max: of });
  return { times, of };
}

/** A name without its `@` is refused, since it is more likely a first name than a username. */
function readRegulars(value: string, key: string): Regulars[] {
  const words = tidy(value).split(/[ ,;]+/);
  const isName = (word: string) => /^@|t\.me\//.test(word);
  const usernames = readUsernames(words.filter(isName).join(' '), key);
  const rest = words.filter((word) => !isName(word) && !/^&?$/.test(word));
  const rule = rest.filter((word) => !means(fold(word), 'and')).join(' ');
  return [{ usernames, ...(rule !== '' && { came: readCame(rule, key) }) }];
}

/** Names on several lines add up, and can stand beside one rule. */
function joinRegulars(lines: Regulars[]): Regulars | null {
  const usernames = [...new Set(lines.flatMap((line) => line.usernames))];
  const [came, another] = lines.flatMap((line) => line.came ?? []);
  if (another) refuse({ code: 'repeated-key', key: 'regulars' });
  return lines.length === 0 ? null : { usernames, ...(came && { came }) };
}

export const REGULAR_KEYS = {
  regulars: setting({
    setting: 'regulars',
    schema: Regulars.optional(),
    form: 'usernames',
    listed: true,
    read: several(readRegulars, joinRegulars),
    fact(regulars, { words, usernames }) {
      const came = regulars?.came
        ? [words.regulars.came(regulars.came.times, regulars.came.of)]
        : [];
      return (
        regulars && [
          words.regulars.regulars,
          [...usernames(regulars.usernames), ...came].join(', '),
        ]
      );
    },
    forget: (regulars, { usernames }) => ({
      ...regulars,
      usernames: regulars.usernames.filter((name) => !usernames.includes(name)),
    }),
  }),
  'regulars until': setting({
    setting: 'regularsUntil',
    schema: Lead.optional(),
    read: oneOrNone(readLead),
    moment: 'after the post',
    check({ settings: { name, regulars }, isOwn, warn }) {
      if (isOwn && !regulars)
        warn({
          code: 'idle-without',
          key: 'regulars until',
          name,
          example: 'regulars: @ann, @bob',
        });
    },
    fact: (until, { words, lead }, { regulars }) =>
      regulars
        ? [words.regulars.regularsUntil, until ? lead(until) : words.regulars.halfway]
        : undefined,
  }),
};
