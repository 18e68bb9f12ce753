/** What is said about changing dates and calling them off. The other languages follow this shape. */
export const dates = {
  changed: 'Changed for this date only',
  movedFrom: (when: string) => `Moved from ${when}`,
  opensAt: (when: string) => `Sign-up is open from ${when}`,
  newPlace: (where: string) => `New place: ${where}.`,
  noPlace: 'The place that was announced no longer applies.',
  sayWhen: 'I cannot tell the new time. Send it like this: “/q move to Thu 14:30”.',
  sayWhat:
    'Say what changes, such as “/q change when: Thu 20:00” or “/q change where: Hall 9”. “/q change none” undoes it.',
  notChanged: 'That date has not been changed.',
  taken: (date: string) => `${date} is another date of this event. Choose another time.`,
  posted: (key: string) => `The list is posted already, so “${key}” cannot change.`,
  same: 'That date is like that already.',
  calledOff: 'Dates cancelled',
  resumed: 'Dates that are on again',
  needsEnd:
    'Give a first and a last day, at most 100 dates apart, as in “/q cancel 16 Feb - 2 March”.',
  whichEvents: (events: string) =>
    `Several events take place then: ${events}. Put one name, or “all”, right after the command.`,
  whichDay: (typed: string) =>
    `I did nothing: “${typed}” can be a new day, or the date to change. Reply to the list’s post, or put the event’s name first.`,
  reasonOrDate: (typed: string) =>
    `I did nothing: is “${typed}” a date or the reason? Put dates first, as in “/q cancel 16 Feb - 2 March”. If it is the reason, send:`,
  reasonOrPerson: (typed: string) =>
    `I did nothing: this would call the whole event off. To take “${typed}” off the list, use /q remove. If it is the reason, put it in "quotes".`,
  reasonOrOther: (typed: string) =>
    `I did nothing: this would call the whole event off. If you mean that, and “${typed}” is the reason, put it in "quotes".`,
};

export type DateWords = typeof dates;
