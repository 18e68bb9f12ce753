import { plural } from '../plural.js';

const count = plural('en');

/** What the answers to commands say. The other languages follow this shape. */
export const commands = {
  help: {
    intro: 'React to a post to sign up.',
    lists: 'To choose a list, reply to its post, or put its name or date after the command.',
    people:
      'For a person, give a name, a row number, a mention or “me”. Put commas between several.',
    all: 'every command',
    organizers: 'Organizers',
    commands: {
      help: 'the commands for now, or all of them',
      list: 'open lists and next dates',
      me: 'your places',
      guests: 'how many guests you bring',
      if: 'come only if there are N people',
      note: 'put a few words on your row',
      name: 'the name that lists show for you',
      swap: 'ask to swap places',
      stats: 'attendance so far',
      calendar: 'the dates as a calendar file',
      next: 'end this turn, call the next person',
      back: 'undo the last /q next',
      add: 'put someone on the list',
      remove: 'take someone off the list',
      move: 'move a person or row N to row M',
      absent: 'mark someone as absent',
      shuffle: 'mix the order',
      teams: 'deal those with a place into teams',
      tell: 'send a notice to the list’s people',
      close: 'stop new sign-ups',
      reopen: 'allow sign-ups again',
      change: 'change this date alone, as in “when: Thu 20:00”',
      cancel: 'call it off',
      resume: 'undo a cancellation',
      open: 'post the next date now',
      new: 'a one-off event, on the lines below',
      poll: 'ask which date suits, one date a line',
      pick: 'post a poll’s date as an event',
      paid: 'say that you have paid; organizers can name someone',
      unpaid: 'take the last payment back',
      repaid: 'say that money paid too much was given back',
      owed: 'who owes what; organizers can remind them',
      export: 'the history as a file',
    },
  },
  reply: {
    unknown: 'No such command. /q help all lists them.',
    didYouMean: (command: string) => `No such command. Did you mean ${command}?`,
    usage: (usage: string) => `Send it like this: ${usage}`,
    notUnderstood: (typed: string) => `I did not understand “${typed}”, so I did nothing.`,
    twoReadings:
      'That can be read in two ways. Send it as a reply to the list, with each name in "quotes".',
    organizersOnly: 'Only organizers can do that.',
    adminsOnly: 'Only an admin of this group can do that.',
    ownerOnly: 'Only the owner of this account can do that.',
    hostOnly: 'Only organizers of the group that set up this list can do that.',
    noList: 'No list is open now.',
    nameADate: 'For a date that is not posted yet, put the event’s name after the command.',
    noPoll: 'No poll is open now.',
    isPoll: 'That works on a list, not on a poll. /q pick turns a poll into a list.',
    over: 'That list is over.',
    which: (lists: string) =>
      `Which one? Reply to its post, or put its name or date after the command: ${lists}`,
    noSuchList: (typed: string) =>
      `No list fits “${typed}”. /q list shows them. If it is part of a name or a reason, put all of that in "quotes".`,
    notPosted: (date: string) =>
      `That is not posted yet: ${date}. Organizers can post it with /q open.`,
    nearMiss: (typed: string, event: string) =>
      `I did nothing: does “${typed}” mean ${event}? If so, put that name right after the command. If not, send this as a reply to the list.`,
    otherList: (typed: string, list: string) =>
      `You named “${typed}”, but replied to ${list}. Do only one of the two, or put a name or a reason in "quotes".`,
    isCancelled: 'That is cancelled. /q resume brings it back.',
    notCancelled: 'Nothing is cancelled.',
    cancelledByConfig: 'The config no longer has that date. Put it back there to resume.',
    noRow: (row: number) => `There is no row ${row}.`,
    rowUnsure: 'The list changed just as you sent that. Check the number and send it again.',
    rowLeft: 'That person is no longer on the list.',
    whichPerson: (typed: string, people: string) =>
      `“${typed}” fits more than one person: ${people}. Send it again with the # and number, or a mention.`,
    notListed: (join: string) => `You are not on that list. React ${join} to join.`,
    otherNotListed: (name: string) => `${name} is not on the list.`,
    commas: 'Put commas between several people.',
    alreadyListed: (name: string) =>
      `${name} is already on the list. For someone else of that name, add a surname.`,
    noGuests: 'This event takes no guests.',
    mostGuests: (guests: number) =>
      count(guests, { one: 'At most # guest each.', other: 'At most # guests each.' }),
    closed: 'Sign-up is closed.',
    notClosed: 'Sign-up is open already.',
    notQueue: 'This list has no turns.',
    noTurn: 'Nobody is waiting for a turn.',
    noNext: 'There is no /q next to undo.',
    beforeDraw: 'The order is not drawn yet.',
    cannotSwap: 'Only two different people who still have their turn ahead can swap.',
    noEvent: (events: string) => `Name one of these events: ${events}`,
    noDates: 'No dates ahead.',
    alreadyOpen: 'The next date of that event is posted already.',
    noConfig:
      'Pin a config first, so that I know the time zone: #queue, then a line such as “timezone: Europe/Kyiv”.',
    inPast: 'That date has passed.',
    tooManyLists: (most: number) => `${most} lists are open already, which is the limit.`,
    pollDates: (most: number, spread: number) =>
      `Give 2 to ${most} different dates, one a line, below /q poll NAME. With /q poll NAME all, there can be ${spread}.`,
    pollText: 'If that line is no date, put “description:” before it.',
    fewEmoji: 'This group allows too few reactions for that. Try /q poll NAME all, or allow more.',
    noVotes: 'Nobody has answered yet. /q pick N chooses a date anyway.',
    openLists: 'Open now',
    nextDates: 'Next',
    place: (row: number) => `you are number ${row}`,
    waitingPlace: (row: number) => `you are waiting, number ${row}`,
    inDraw: 'you are in the draw',
    markedAbsent: 'you are marked as absent',
    nowhere: 'You are on no open list.',
    noHistory: 'No sign-ups yet.',
    statsHead: 'Sign-ups · attended · absent · average place',
    calendar: 'Open this file to add the dates to your calendar.',
    export: 'The history of this group’s lists.',
    noFiles: 'I may not send files here. An admin can allow it in the group’s permissions.',
  },
  record: {
    saved: (fixes: string) => `Recorded: ${fixes}. The post can no longer be edited.`,
    present: (name: string) => `${name} took part`,
    absent: (name: string) => `${name} was absent`,
    removed: (name: string) => `${name} is off the list`,
    tooLate: (days: number) =>
      `That list is over. It could be fixed for ${days} days after its end.`,
  },
};

export type CommandWords = typeof commands;
