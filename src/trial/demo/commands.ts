/** Messages to try with one tap. */
import { DateTime } from 'luxon';
import { currentPost, type Held } from '../../engine/engine.js';
import { kindOf } from '../../list/kinds.js';
import { partsWithRoom } from '../../list/seating/free-places.js';

interface Command {
  text: string;
  /** Only an organizer may send it. */
  organizer?: boolean;
  replyTo?: number | undefined;
  /** Nothing is sent: the pin is edited to this, and `text` only says so. */
  config?: string;
}

interface Situation {
  /** The first list that is open, and whether there are more. */
  list: Held | undefined;
  several: boolean;
  polling: boolean;
  config: string;
  now: DateTime;
}

/** Gives nothing while it would make no sense. */
type Try = (situation: Situation) => Command | false | undefined;

function anyTime(text: string, organizer = false): Try {
  return () => ({ text, organizer });
}

function onList(text: string, organizer = false): Try {
  return ({ list, several }) =>
    list && { text, organizer, replyTo: several ? currentPost(list.copy)?.messageId : undefined };
}

function inReply(text: string): Try {
  return ({ list }) => list && { text, replyTo: currentPost(list.copy)?.messageId };
}

const TRIES = {
  next: ({ list }) =>
    list?.occurrence.started &&
    kindOf(list.occurrence.settings).takesTurns && { text: '/q next', organizer: true },
  at({ list, now: { zone } }) {
    const at = list && partsWithRoom(list.occurrence, list.occurrence.list.entries).at(-1)?.at;
    if (at === undefined) return undefined;
    return { text: `/q at ${DateTime.fromMillis(at, { zone }).toFormat('HH:mm')}` };
  },
  poll({ polling, now }) {
    const dates = [3, 4, 5].map((days) => `${now.plus({ days }).toFormat('yyyy-MM-dd')} 19:00`);
    const text = polling ? '/q pick' : ['/q poll Pizza night', ...dates].join('\n');
    return { text, organizer: true };
  },
  typo: ({ config }) =>
    config.includes('capacity:') &&
    !config.includes('capasity:') && {
      text: 'Misspell the pin',
      config: config.replace('capacity:', 'capasity:'),
    },
  words: inReply("I'm in"),
  doubt: inReply('count me in, unless it rains'),
  guest: inReply('+1 Tom'),
  add: onList('/q add Sam', true),
  teams: onList('/q teams', true),
  if: onList('/q if 5'),
  note: onList('/q note work 3'),
  swap: onList('/q swap Bohdan'),
  with: onList('/q with Emil'),
  always: onList('/q always'),
  history: onList('/q history'),
  paid: anyTime('/q paid Bohdan 50', true),
  table: anyTime('/q export table', true),
  owed: anyTime('/q owed'),
  me: anyTime('/q me'),
  stats: anyTime('/q stats'),
  list: anyTime('/q list'),
  calendar: anyTime('/q calendar'),
  help: anyTime('/q help'),
} satisfies Record<string, Try>;

export type TryName = keyof typeof TRIES;

export function commandsFor(
  names: TryName[],
  open: Held[],
  config: string,
  now: DateTime,
): Command[] {
  const running = open.filter(({ occurrence }) => !occurrence.cancelled);
  const lists = running.filter(({ occurrence }) => !occurrence.poll);
  const situation = {
    list: lists[0],
    several: lists.length > 1,
    polling: running.length > lists.length,
    config,
    now,
  };
  return (['next', ...names, 'help'] as const).flatMap((name) => TRIES[name](situation) || []);
}
