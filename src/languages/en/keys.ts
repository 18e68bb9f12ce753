/**
 * The names of each key besides its own, with commas between them. Case, spaces and accents mean
 * nothing. In the other languages, the first name is the one that queuebot writes.
 *
 * `day`, `time`, `every` and `start` give a part of `when`.
 */
export const keyNames = {
  event: 'name, title, event name, activity',
  description: 'desc, note, notes, info, details, about, comment',
  where: 'place, location, room, venue, address, meeting point',
  heading: 'header',
  timezone: 'tz, zone',
  language: 'lang, locale',
  organizers: 'organizer, organiser, organisers, admin, admins',
  when: 'schedule, date and time, day and time, datetime',
  day: 'day, days, date, dates, weekday, repeat, repeats, frequency',
  time: 'time, times, at, start time, hours, kickoff',
  every: 'every',
  start: 'start, starts, starting, begins',
  from: 'start date, first date, since, first session, first class, first game, term starts, semester starts',
  until:
    'to, till, end, ends, end date, end time, last date, last session, last class, last game, term ends, semester ends',
  skip: 'except, exclude, holiday, holidays, skip dates, exceptions, not on, no class, no classes, no session, no game, days off',
  opens:
    'open, opening, post, signup opens, signups open, registration opens, signup from, list opens, booking opens',
  closes:
    'close, closing, deadline, cutoff, signup closes, signups close, registration closes, sign up by, signup by, rsvp by, register by, book by, signup deadline, signup until, rsvp closes, rsvp deadline, registration deadline, list closes, booking closes',
  lasts: 'duration, length',
  kind: 'type, mode',
  capacity:
    'max, maximum, limit, places, seats, spots, spaces, slots, size, players, people, participants, volunteers, volunteers needed, players needed, people needed, attendees',
  minimum: 'min, at least',
  guests: 'guest, plus ones, max guests',
  decide: 'decide by, decide at',
  slot: 'slot length, turn, turn length, time per person, per person',
  'per slot': 'per time slot',
  break: 'breaks, lunch break',
  role: 'roles',
  members: 'class list',
  'carry over': 'carry forward, roll over',
  regulars: 'regular, regular players',
  'regulars until': 'regulars till, priority until',
  confirm: 'confirm within, time to confirm',
  late: 'late cancel, late cancellation',
  remind: 'reminder, reminders, notify',
  cost: 'costs, price, fee',
  pay: 'payment, pay to, how to pay',
  reactions: 'reaction, emoji, emojis',
  topic: '',
  'also in': '',
  accepts: '',
  order: '',
  desks: '',
  pin: '',
  typed: '',
};

export type KeyNames = typeof keyNames;
