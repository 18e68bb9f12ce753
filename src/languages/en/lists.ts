import { plural } from '../plural.js';

const count = plural('en');

/** What posts and notices say. The other languages follow this shape. */
export const lists = {
  post: {
    places: (taken: number, capacity: number) =>
      `${taken} of ${count(capacity, { one: '# place', other: '# places' })}`,
    signedUp: (people: number) => `${people} signed up`,
    missing: (people: number) => `${people} more needed`,
    waiting: 'Waiting',
    maybe: 'Maybe',
    no: 'Not coming',
    closesAt: (when: string) => `Sign-up closes ${when}`,
    closed: 'Sign-up is closed',
    drawAt: (when: string) => `The order will be drawn ${when}. Joining early gives no advantage.`,
    drawn: 'The order was drawn by lot',
    drawnFairly: 'The order was drawn, with those who waited before first',
    cancelled: 'Cancelled',
    ended: 'This list is over',
    continued: 'This list goes on in a newer message below',
    unshared: 'This list is no longer shared with this group',
    shared: 'One list, shared between groups',
    emptyPage: 'Nobody is on this part of the list now',
    carried: (no: string) => `Everyone listed keeps their place. To leave, react ${no}`,
    carriedVotes: 'Earlier answers still count',
  },
  failed: {
    meaningless: (emoji: string, join: string) =>
      `${emoji} does not sign you up. To join, tap ${join}`,
    customEmoji: (join: string) => `A custom emoji does not sign you up. To join, tap ${join}`,
    afterClose: 'Taps after the close do not count. Ask an organizer',
    started: 'It has started, so only an organizer can take you or a guest off the list',
    noRoom: (emoji: string) =>
      `No room for ${emoji}: please remove reactions that mean nothing here`,
    noGuests: 'This list takes no guests',
    mostGuests: (most: number) => `Guests per person: ${most} at most`,
  },
  legend: {
    join: 'join',
    skip: 'let others pass',
    done: 'done',
    guest: 'join with a guest',
    maybe: 'maybe',
    no: 'not coming',
    leave: 'remove your reaction to leave',
  },
  poll: {
    choose: 'React with the emoji of the date that suits you',
    suits: 'suits me',
    best: 'best so far',
    more: (people: number) => `and ${people} more`,
    picked: (when: string) => `Chosen: ${when}`,
    ended: 'This poll is over',
  },
  notice: {
    start: 'Starting now.',
    turn: (name: string) => `${name}, it is your turn.`,
    next: (name: string) => `Next: ${name}`,
    placed: (names: string) => `You got a place: ${names}`,
    guestPlaced: (names: string) => `Your guest got a place: ${names}`,
    displaced: (names: string) => `There is no place for you now, so you are waiting: ${names}`,
    guestDisplaced: (names: string) => `There is no place for your guest now: ${names}`,
    attention: (names: string) => `For your attention: ${names}`,
    reminder: 'Reminder.',
    decide: (join: string, no: string) => `Still a maybe? Please decide with ${join} or ${no}.`,
    missing: (people: number) =>
      count(people, { one: '# more person is needed.', other: '# more people are needed.' }),
    moved: 'Moved to this new time.',
    cancelled: 'Cancelled.',
    resumed: 'It is on again.',
    placesKept: 'Everyone keeps their place.',
    swap: (name: string, asker: string, from: number, to: number, emoji: string) =>
      `${name}, would you swap places with ${asker}? You would go from ${from} to ${to}. React ${emoji} here to agree.`,
  },
};

export type ListWords = typeof lists;
