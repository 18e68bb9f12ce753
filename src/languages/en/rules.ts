/** What the rules in `src/rules/` say, each under its name. The other languages follow this shape. */
export const rules = {
  lateLeaving: {
    lateFrom: (when: string) => `Giving up a place after ${when} counts as late`,
    stillPays: 'You still pay for it, unless someone takes it',
    leftLate: 'left late',
    /** Beside one person. `leftLate` heads a count. */
    label: 'left late',
    late: 'Leaving is late from',
  },
  guests: {
    hostPays: (typed: string, host: string, amount: string) =>
      `“${typed}” is a guest of ${host}, who pays for them. To record that share, send /q paid ${host} ${amount}`,
    whose: (host: string, names: string) =>
      `For a guest of ${host}, send /q guests ${host}: ${names}. For your own, send /q guests "${host} ${names}".`,
    several: (typed: string, host: string) =>
      `Several guests are called “${typed}”. Name the host and the guests who stay, like this: /q guests ${host}: Tom, or /q guests ${host} 0.`,
  },
  offers: {
    onOffer: (join: string) =>
      `A free place is on offer. If it is yours, react ${join} on the offer.`,
    offer: (names: string, join: string, no: string, when: string) =>
      `A place is free for you: ${names}\nReact ${join} here to take it, or ${no} to leave the list. After ${when}, it goes to the next person, if anyone waits.`,
    offeredToYou: (join: string) =>
      `A place is offered to you: react ${join} on the offer to take it.`,
    confirm: 'Time to take a freed place',
  },
  regulars: {
    keptUntil: (when: string) =>
      `Places are kept for regulars until ${when}. Others can join now and wait.`,
    regulars: 'Regulars',
    came: (times: number, lists: number) => `whoever came to ${times} of the last ${lists}`,
    regularsUntil: 'Places are kept for them until',
    halfway: 'halfway from the post to the start',
  },
  goNoGo: {
    decision: 'On or off is decided',
    decidesAt: (people: number, when: string) =>
      `Called off unless ${people} have signed up by ${when}`,
    deadlinePassed: 'That deadline has passed. Give “decide” a shorter time before the start.',
    isOn: 'It is on',
    declaredOn: 'It is on: enough people are coming.',
    tooFew: 'too few people',
    short: (people: number, minimum: number) =>
      `Organizers: it was declared on, but is down to ${people} of the ${minimum} needed. It stays on unless you reply /q cancel.`,
  },
  desks: {
    desks: 'Turns at once',
  },
  teams: {
    team: (number: number, people: number) => `Team ${number} (${people})`,
    teamCount: (most: number) =>
      `This list can make 2 to ${most} teams. Guests stay with their hosts.`,
    tooFewForTeams: 'Teams need at least two members with a place.',
    tooManyForTeams: (most: number) => `One message can show the teams of at most ${most} people.`,
  },
  odds: {
    odds: (position: number, placed: number, lists: number) =>
      `Position ${position} in the waiting line got a place on ${placed} of ${lists} earlier lists.`,
  },
};

export type RuleWords = typeof rules;
