/** What is said about whether a date happens, teams, and an organizer’s notice. The other languages follow this shape. */
export const game = {
  decision: 'On or off is decided',
  decidesAt: (people: number, when: string) =>
    `Called off unless ${people} have signed up by ${when}`,
  deadlinePassed: 'That deadline has passed. Give “decide” a shorter time before the start.',
  isOn: 'It is on',
  declaredOn: 'It is on: enough people are coming.',
  tooFew: 'too few people',
  short: (people: number, minimum: number) =>
    `Organizers: it was declared on, but is down to ${people} of the ${minimum} needed. It stays on unless you reply /q cancel.`,
  conditional: 'Coming if there are enough',
  onlyIf: (people: number) => `if ${people}`,
  youIf: (people: number) => `you come if there are ${people}`,
  enough: (names: string) => `Your number is reached, so you are on the list: ${names}`,
  enoughAlready: (people: number) => `There are ${people} already, so you stay on the list.`,
  ifRange: (most: number) =>
    `Give the number of people that you need, yourself included, from 2 to ${most}.`,
  ifWithGuests: 'That would drop your guests. If you mean it, send /q guests 0 first.',
  ifAfterTurn: 'The list has you as done or absent already. Ask an organizer.',
  team: (number: number, people: number) => `Team ${number} (${people})`,
  teamCount: (most: number) =>
    `This list can make 2 to ${most} teams. Guests stay with their hosts.`,
  tooFewForTeams: 'Teams need at least two members with a place.',
  tooManyForTeams: (most: number) => `One message can show the teams of at most ${most} people.`,
  stillTelling: 'The last notice is still going out. Send this again in a minute.',
  nobodyToTell: 'Nobody is on that list yet.',
  toldUnmentioned: (most: number) =>
    `The list has more than ${most} people, so the notice mentions nobody.`,
};

export type GameWords = typeof game;
