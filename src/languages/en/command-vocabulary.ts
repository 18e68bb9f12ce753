import type { CommandWords } from './commands.js';

/**
 * What commands read, in any group. The other languages follow this shape. Each entry is plain
 * words or phrases with commas between them, in which case and accents mean nothing.
 */
export const commandVocabulary = {
  /** Help shows the first. No name may stand for two commands, even in two languages. */
  names: {
    help: 'help, commands, ?, h',
    list: 'list, lists, show, status, events, dates, schedule, upcoming',
    me: 'me, mine, my place, my places, position, where am i',
    join: "join, in, yes, +, sign up, signup, sign me up, count me in, i'm in, im in, register, enrol, enroll",
    leave:
      "leave, out, -, quit, withdraw, drop out, sign out, sign me out, count me out, i'm out, im out, unregister, cancel signup, cancel sign-up, cancel booking",
    guests: 'guests, guest',
    always: 'always, every time, standing',
    if: 'if, only if',
    at: 'at, book',
    swap: 'swap, switch, trade, exchange',
    with: 'with, together with, together, pair, pair with, partner, brigade, team up with',
    alone: 'alone, solo, unpair, split',
    note: 'note, comment',
    name: 'name, my name is, call me',
    paid: 'paid, i paid, payed',
    unpaid: 'unpaid, not paid, cancel payment, undo payment, undo paid',
    repaid: 'repaid, refunded',
    owed: 'owed, owe, owes, debts, debt, balance, who owes, outstanding',
    history: 'history, journal, log',
    stats: 'stats, statistics',
    calendar: 'calendar, ics, ical',
    next: 'next',
    back: 'back, previous, undo next',
    add: 'add, put',
    remove: 'remove, delete, del, rm, kick, drop, take off, cross off, cross out, scratch',
    move: 'move',
    absent: 'absent, noshow, no-show, no show',
    shuffle: 'shuffle, mix, randomize, randomise',
    teams: 'teams, team, make teams',
    tell: 'tell, announce, notify, say',
    close: 'close, lock',
    reopen: 'reopen, re-open, unlock, open again',
    change:
      'change, set, edit, update, reschedule, postpone, make it, push, push back, push it back, bring forward, bring it forward, delay, shift',
    cancel:
      "cancel, call off, cancelled, canceled, call it off, called off, it's off, game off, cancellation, no game, no match, no training, no class",
    resume:
      "resume, uncancel, restore, undo cancel, undo cancellation, back on, it's back on, its back on, on again, bring back, bring it back, reinstate, cancel cancellation, cancel the cancellation",
    open: 'open, post, publish',
    new: 'new, create',
    poll: 'poll, survey',
    pick: 'pick, choose',
    export: 'export',
  } satisfies Record<keyof CommandWords['help']['commands'], string>,
  /** The names of these two that stand around or after the people. */
  around: {
    add: 'sign … up, write … down, count … in',
    remove: 'take … off, take … out, cross … off, cross … out, count … out',
  },
  words: {
    me: 'me, myself, my spot, my place, my seat, my slot, my booking, my signup, my sign-up, my name, my registration',
    /** Before the number of a row. */
    row: 'row, line, number, place, position, no',
    and: 'and, n, &, +, plus',
    plus: '+, plus',
    /** Before where someone or something goes. */
    to: 'to, into, ->, =>, -->, →, -, –, >, =',
    with: 'with',
    /** Before a role or a time. */
    as: 'as, at, for, in, on, to',
    /** Before the name of an event or a date. */
    preposition: 'to, from, for, in, on, off, of',
    article: 'the, a, an',
    /** The “a” of “añade a Marco”. */
    beforePerson: '',
    polite: 'please, pls, plz, thanks, thx, thank you, sorry, too, also, as well',
    list: 'list, queue, signup, sign-up, signups, sign-ups, registration',
    /** Any event, or one date of it. */
    game: 'it, game, games, match, matches, session, sessions, class, classes, lesson, lessons, training, practice, event, events, date, dates',
    guest: 'guest, guests, friend, friends',
    /** After a number that is a capacity. */
    places: 'places, spots, slots, seats, spaces, players, people',
    /** What begins a remark after a name. */
    because: "because, since, cause, he, she, they, he's, she's, they're, who, who's",
    /** The words of a name that have no capital. */
    particle:
      'of, the, mc, bin, bint, ibn, al, el, ben, van, der, den, ter, du, le, dos, das, do, jr, junior, senior',
    /** Before the name of a command. */
    please: 'please, pls, plz, kindly, can you, could you, can you please',
    /** What says something about a sign-up, and so is no part of the name beside it. */
    notInNames:
      'to, as, at, for, with, instead, replaces, not, or, if, maybe, paid, late, waiting, waitlist, reserve, first, last, top, end, before, after, everyone, everybody, all',
    /** The places that `/q move` takes in words. */
    first: 'top, first, front, start, beginning, first place',
    last: 'end, last, bottom, back, last place',
    up: 'up, one up, up one',
    down: 'down, one down, down one',
    before: 'before, above, ahead of, in front of',
    after: 'after, below, behind',
    /** Before the “to” of a move, where it adds nothing. */
    back: 'back, forward, again',
    /** Beside the length of time that a date moves by. */
    later: 'later',
    earlier: 'earlier, sooner',
    by: 'by',
    /** Between a newcomer and the one who leaves. */
    instead: 'instead of, in place of, replaces, replacing',
    replace: 'replace, substitute, sub',
    inExchange: 'for, by, to',
    /** Beside the name of someone whose turn is over. */
    done: 'done, is done, finished, has finished',
    /** What makes “week” a stretch of dates, and not a name such as “reading week”. */
    whole: 'whole, entire, full, another, other, same, that, extra, more',
    all: 'all, everything',
    /** What clears a note or a name. */
    nothing: 'none, clear, -, –, —',
    nobody: 'nobody, no one, noone',
    /** What undoes the changes of a date. */
    none: 'none, undo, reset',
    remind: 'remind, reminder',
    everyone: 'everyone, everybody',
    /** How something was paid, and what can stand before that. */
    wayToPay:
      'cash, card, transfer, bank transfer, bank, paypal, revolut, venmo, monzo, zelle, wise',
    paidBy: 'by, in, via, with, on, through',
    /** The deadline of a poll, typed with no colon. */
    until: 'until, till, deadline',
    allDay: 'all day',
    /** Before and after the number of `/q if`. */
    atLeast: 'there are, we are, at least',
    people: '+, people, players, or more',
    /** Words for dates that only a person could tell. */
    vagueDates:
      'both, remaining, the rest, one after, last one, second one, other one, fortnight, term, semester, christmas, xmas, easter, new year, summer, winter, holidays, further notice, season, rest of, onwards, until, till',
    /** Days and months that are also names or everyday words: Mo, Sun Li, “so sorry”. */
    alsoAWord: 'we, sun, jan, mar, march, april, may, june, august',
  },
  /** Patterns for ways to name a day, under the English words that they stand for. Read in order. */
  days: {
    'in 2 weeks': 'week after next|in a fortnight',
    'in 1 week': 'in a week|a week from now',
    'in $1 weeks': '(?:in )?(\\S+) weeks(?: from now|(?<=in \\S+ weeks) time)',
    'this week and next week': 'this (week )?and next( week)?',
    next: 'nxt|following',
    last: 'past',
    yesterday: 'yday',
    'next 1 $1': 'for (?:a|one) (week|month)',
    'from $1': '(?:from )?(.+) onwards?',
    of: 'for|during|whole( of)?',
  } as Record<string, string>,
  /** How a person's name can end in a sentence and, after the colon, how it then ends by itself. */
  nameEndings: '',
  /** Names that look like another name with such an ending. */
  lookInflected: '',
  /** A pattern for how words end that a capital does not make a name. In German, any word can. */
  wordEndings: 'ing|ed|ful|ous|est|tion|ers|(?:ab|te|al|ul)ly',
  /** Names that are known in spite of that, or in another form. */
  firstNames: `Ahmed, Mohammed, Mohamed, Fred, Ted, Ed, Ned, Jared, Alfred, Ming, Jing, Ling,
    Ernest, Sally, Anders`,
};

export type CommandVocabulary = typeof commandVocabulary;
