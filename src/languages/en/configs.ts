import { plural } from '../plural.js';

const count = plural('en');

/** What the reply to a config says, but for its errors and warnings. The other languages follow this shape. */
export const configs = {
  config: {
    accepted: 'Schedule saved.',
    next: 'Next',
    removed: 'Removed',
    fixed: 'The config is fine again, with the same schedule as before.',
    noDates: 'no dates ahead',
    onlyShared: 'Lists that other groups share with this one will appear here.',
    moreEvents: (events: number) =>
      count(events, { one: '…and # more event', other: '…and # more events' }),
    refused: 'The config has mistakes:',
    draft:
      'Here is how I would read it. If that is right, tap it to copy, and put it in place of the config.',
    draftLines: 'Here is how I would read it. If that is right, replace these lines.',
    fillIn: 'First fill in each “…”.',
    forAll: 'For all of these',
    line: (line: number) => `Line ${line}`,
    moreProblems: (problems: number) => `…and ${problems} more`,
    lastGood: 'The previous config keeps running.',
    repost: 'If you can no longer edit it, send it again and pin the new message.',
    unpinned: 'The config is not pinned any more, so nothing new will be posted. Pin it to go on.',
    noTag:
      'This pin looks like a config, but it has no #queue line, so it is not used. If it is one, add #queue as its first line.',
    notConfig:
      'The pinned message is not a config any more, so nothing new will be posted. A config has a #queue line.',
    outOfSight:
      'I cannot see the config any more: it was deleted, or is in history that is hidden from me. Nothing new will be posted until an admin sends it again and pins it.',
    hiddenPin:
      'I cannot read the pinned message, since the history from before I joined is hidden. If it is the config, send it again and pin the new message.',
    unsupportedPin:
      'I cannot read this kind of message. If it is the config, send it again as plain text and pin that.',
    pleasePin: 'I may not pin here. Please pin this message to use it as the config.',
    needsFile: 'Send /configure as the caption of a config file.',
    noTopic: (event: string, topic: string) =>
      `${event}: there is no topic “${topic}”, so it is posted here. Check the title, or use the topic’s link.`,
    notShared: (event: string, group: string) =>
      `${event} is not shared with ${group} yet. That group must be served by the same account, and its config needs “accepts:” with this group.`,
  },
  understood: {
    everyDays: (n: number) => (n === 1 ? 'Every day' : `Every ${n} days`),
    everyWeeks: (n: number) => (n === 1 ? 'Every week' : `Every ${n} weeks`),
    everyMonths: (n: number) => (n === 1 ? 'Every month' : `Every ${n} months`),
    everyYears: (n: number) => (n === 1 ? 'Every year' : `Every ${n} years`),
    oddWeeks: 'In odd calendar weeks',
    evenWeeks: 'In even calendar weeks',
    once: 'Once',
    lastDay: 'the last day',
    dayOfMonth: (date: number) => `day ${date}`,
    nth: {
      first: (weekday: string) => `the first ${weekday}`,
      second: (weekday: string) => `the second ${weekday}`,
      third: (weekday: string) => `the third ${weekday}`,
      fourth: (weekday: string) => `the fourth ${weekday}`,
      last: (weekday: string) => `the last ${weekday}`,
    },
    first: 'First date',
    step: 'Time between dates',
    from: 'From',
    until: 'Until',
    skip: 'Not on',
    zone: 'Time zone',
    opens: 'Sign-up opens',
    closes: 'Sign-up closes',
    reminders: 'Reminders',
    places: 'Places',
    guests: 'Guests for each person',
    order: { random: 'Order: drawn at random', fair: 'Order: a fair draw' },
    noLimit: 'no limit',
    atStart: 'at the start',
    onTheDay: 'on the day',
    minimum: (people: number) => `at least ${people} needed`,
    before: (span: string) => `${span} before the start`,
    after: (span: string) => `${span} after the start`,
    daysBefore: (span: string) => `${span} before`,
    units: {
      months: (n: number) => count(n, { one: '# month', other: '# months' }),
      days: (n: number) => count(n, { one: '# day', other: '# days' }),
      hours: (n: number) => count(n, { one: '# hour', other: '# hours' }),
      minutes: (n: number) => count(n, { one: '# minute', other: '# minutes' }),
      seconds: (n: number) => count(n, { one: '# second', other: '# seconds' }),
    },
  },
};

export type ConfigWords = typeof configs;
