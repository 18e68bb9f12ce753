import { z } from 'zod';
import { setting } from '../../config/keys/declare.js';
import { several } from '../../config/keys/entries.js';
import { refuse } from '../../config/problem.js';
import { fold, tidy } from '../../config/text.js';
import { readUsernames } from '../../config/values/simple.js';
import { cuePattern, means } from '../../config/words/lookup.js';
import { WORDS } from '../../languages/index.js';

/** Each is a name, or a username with its `@`. With `everyone`, those named are the exceptions. */
const Members = z.object({ everyone: z.boolean(), named: z.array(z.string()) });
export type Members = z.infer<typeof Members>;

/** As many as Telegram lists in one answer. */
export const MOST_MEMBERS = 200;
const MOST_SHOWN = 30;
/** Three words in a row without a capital letter are a sentence, and no name. */
const SENTENCE = /(?:^| )\p{Ll}\S* \p{Ll}\S* \p{Ll}/u;
const NAME = /^\p{L}[\p{L}\p{M}\d .'’ʼ-]{0,63}$/u;
const ADDRESS = /^\(?((?:@|(?:https?:\/\/)?t\.me\/)[^()]*)\)?$/;

const EVERYONE = Object.values(WORDS).flatMap(({ members }) => fold(members.everyone).split(', '));
const LONGEST_EVERYONE = Math.max(...EVERYONE.map((each) => each.split(' ').length));

function wrong(key: string, value: string): never {
  const example = /^\d+$/.test(value)
    ? `“capacity: ${value}”`
    : `“${key}: @ann, @bob, Cat Li”, “${key}: everyone”`;
  return refuse({ code: 'bad-value', key, value, example });
}

/** One name, several usernames, or a name with its username in brackets. */
function readPeople(typed: string, key: string): string[] {
  const words = typed.replace(/^\d{1,3}[.)] ?(?=\D)/, '').split(' ');
  const addresses = words.flatMap((word) => ADDRESS.exec(word)?.[1] ?? []);
  const isBracketed = addresses.length === 1 && words.at(-1)?.startsWith('(');
  if (isBracketed || addresses.length === words.length)
    return readUsernames(addresses.join(' '), key).map((username) => `@${username}`);
  const name = words.join(' ');
  return NAME.test(name) && !SENTENCE.test(name) ? [name] : wrong(key, typed);
}

/** "And" parts two people, but a capital letter like it is an initial. */
const isAnd = (word: string) =>
  word === '&' || (!/^\p{Lu}\.?$/u.test(word) && means(fold(word), 'and'));

const readNames = (words: string[], key: string): string[] =>
  words
    .map((word) => (isAnd(word) ? ',' : word))
    .join(' ')
    .split(/[,;]/)
    .map(tidy)
    .flatMap((typed) => (typed === '' ? [] : readPeople(typed, key)));

const isExcept = (word: string) => means(fold(word), 'except');

/** The words after "everyone except", "all but" and their like. */
function exceptions(words: string[]): string[] | undefined {
  const start = words
    .slice(0, LONGEST_EVERYONE)
    .findLastIndex((_, at) =>
      EVERYONE.includes(fold(words.slice(0, at + 1).join(' ')).replace(/,$/, '')),
    );
  if (start === -1) return undefined;
  const rest = words
    .slice(start + 1)
    .join(' ')
    .replace(/^\((.*)\)$/, '$1')
    .split(' ');
  const but = cuePattern('but').exec(fold(rest.join(' ')));
  if (but?.index === 0) return rest.slice(but[0].split(' ').length);
  return isExcept(rest[0] ?? '') ? rest.slice(1) : undefined;
}

function readMembers(value: string, key: string): Members[] {
  if (EVERYONE.includes(fold(value).replace(/,$/, ''))) return [{ everyone: true, named: [] }];
  const words = tidy(value).split(' ');
  const excepted = exceptions(words);
  const everyone = excepted !== undefined;
  const named = readNames(excepted ?? words, key);
  const isMixed =
    (!everyone && words.some(isExcept)) || named.some((name) => EVERYONE.includes(fold(name)));
  return isMixed || named.length === 0 ? wrong(key, value) : [{ everyone, named }];
}

/** Names on several lines add up. */
function joinMembers(lines: Members[]): Members | null {
  const everyone = lines.some((line) => line.everyone);
  if (everyone && lines.length > 1) refuse({ code: 'repeated-key', key: 'members' });
  const named = [...new Map(lines.flatMap((line) => line.named).map((one) => [fold(one), one]))];
  if (named.length > MOST_MEMBERS) refuse({ code: 'too-many-members', limit: MOST_MEMBERS });
  return lines.length === 0 ? null : { everyone, named: named.map(([, name]) => name) };
}

export const MEMBER_KEYS = {
  members: setting({
    setting: 'members',
    schema: Members.optional(),
    form: 'usernames',
    listed: 'names',
    countsPlaces: true,
    everydayWord: true,
    read: several(readMembers, joinMembers),
    fact(members, { words }) {
      if (!members) return undefined;
      // A wide ＠ pings nobody, and a name's dot must not make a link.
      const some = members.named
        .slice(0, MOST_SHOWN)
        .map((name) => name.replace('@', '＠').replaceAll('.', '․'));
      const rest = members.named.length - some.length;
      const named = some.join(', ') + (rest > 0 ? ` ${words.poll.more(rest)}` : '');
      const all = named ? words.members.allBut(named) : words.members.all;
      return [words.members.expected, members.everyone ? all : named];
    },
    json: (members) => members && { members },
    forget: (members, { certain }) => ({
      ...members,
      named: members.named.filter((name) => name.replace(certain, '') !== ''),
    }),
  }),
};
