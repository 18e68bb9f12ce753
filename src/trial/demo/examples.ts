/** The examples that a visitor can pick. A new entry here is all that another one needs. */
import type { TryName } from './commands.js';

export interface Example {
  /** On its button. In lower case, it is also the word for `--example`. */
  name: string;
  /** What it shows, and the messages that lead there. */
  about: string;
  tries: TryName[];
  /** The title of the group. */
  group: string;
  config: string;
  /** The group that `also in` names, if it is not to be a plain stand-in. */
  partner?: { title: string; username: string; timezone: string; language: string };
}

/** The demo opens on the first. */
export const EXAMPLES: [Example, ...Example[]] = [
  {
    name: 'Lab',
    about: 'A queue that two groups share, each in its own language.',
    tries: ['words', 'typo', 'history', 'swap', 'poll', 'calendar'],
    group: 'Physics 101',
    config: `#queue
timezone: Europe/London

event: Office hours
when: every Tuesday 15:00
slot: 10 min
capacity: 5
remind: 1 hour
lasts: 2 hours
also in: @fisica_madrid

event: Football
when: every Sunday 11:00
kind: attendance
opens: 3 days before
closes: 2 hours before
capacity: 6
guests: 1`,
    partner: {
      title: 'Física Madrid',
      username: 'fisica_madrid',
      timezone: 'Europe/Madrid',
      language: 'es',
    },
  },
  {
    name: 'Semester',
    about: 'Brigades share a turn, and whoever had none goes first next week.',
    tries: ['with', 'always', 'history', 'table'],
    group: 'Optics, group 2',
    config: `#queue
timezone: Europe/Kyiv

event: Optics lab
when: every Tuesday 12:30
lasts: 90 min
remind: 2 hours
members: @bohdan, @chen, @dana, Emil, Farah, Lucía
carry over: yes`,
  },
  {
    name: 'Football',
    about: 'Who is coming, with guests, teams and a split bill.',
    tries: ['guest', 'doubt', 'if', 'teams', 'owed'],
    group: 'Sunday football',
    config: `#queue
timezone: Europe/London

event: Five-a-side
when: every Sunday 11:00
where: Riverside pitch
kind: attendance
opens: 3 days before
closes: 2 hours before
capacity: 6
minimum: 4
guests: 1
cost: 60 GBP
pay: cash on the day
remind: 1 day`,
  },
  {
    name: 'Desks',
    about: 'A queue that two teachers serve at once.',
    tries: ['note', 'swap', 'add', 'me'],
    group: 'Programming lab',
    config: `#queue
timezone: Europe/London

event: Lab defence
when: every Thursday 14:00-17:00
desks: 2`,
  },
  {
    name: 'Club',
    about: 'Regulars go first, and people pay ahead. Join, then skip to the bill.',
    tries: ['owed', 'paid', 'add', 'me', 'stats'],
    group: 'Five-a-side club',
    // examples/club.txt, cut down to the demo's seven people.
    config: `#queue
timezone: Europe/London

event: Five-a-side
when: every Sunday 11:00
kind: attendance
opens: 5 days before
lasts: 2 hours
capacity: 5
guests: 1
regulars: @bohdan, @chen, 3 of last 5
regulars until: 3 days before
confirm: 2 hours
late: 12 hours
minimum: 4
decide: 1 day before
cost: 65 GBP`,
  },
  {
    name: 'Viva',
    about: 'Everyone books a time of their own.',
    tries: ['at', 'swap', 'me', 'calendar'],
    group: 'Thesis seminar',
    config: `#queue
timezone: Europe/London

event: Viva
when: every Tuesday 14:00-16:00
kind: slots
slot: 15 min
break: 15:00-15:15
opens: 3 days before
remind: 30 min`,
  },
  {
    name: 'Roles',
    about: 'Each role has its own places and emoji.',
    tries: ['add', 'me', 'history', 'list'],
    group: 'Futsal',
    config: `#queue
timezone: Europe/London

event: Futsal
when: every Sunday 11:00
opens: 3 days before
role: ⚡ Field, 4
role: 🏆 Goalkeeper, 1`,
  },
];

export const exampleCalled = (typed: string) =>
  EXAMPLES.find(({ name }) => name.toLowerCase() === typed.toLowerCase());
