/** What `/q if`, `/q next`, `/q tell` and the commands about names say. The other languages follow this shape. */
export const people = {
  conditions: {
    conditional: 'Coming if there are enough',
    onlyIf: (people: number) => `if ${people}`,
    youIf: (people: number) => `you come if there are ${people}`,
    enough: (names: string) => `Your number is reached, so you are on the list: ${names}`,
    enoughAlready: (people: number) => `There are ${people} already, so you stay on the list.`,
    ifRange: (most: number) =>
      `Give the number of people that you need, yourself included, from 2 to ${most}.`,
    ifWithGuests: 'That would drop your guests. If you mean it, send /q guests 0 first.',
    ifAfterTurn: 'The list has you as done or absent already. Ask an organizer.',
  },
  turns: {
    notTheirs: (name: string, others: string) =>
      `It is not the turn of ${name}. These turns are running: ${others}`,
    whose: (names: string) => `Whose turn has ended? Send /q next NAME with one of these: ${names}`,
  },
  tell: {
    stillTelling: 'The last notice is still going out. Send this again in a minute.',
    nobodyToTell: 'Nobody is on that list yet.',
    toldUnmentioned: (most: number) =>
      `The list has more than ${most} people, so the notice mentions nobody.`,
  },
  names: {
    tooLong: (most: number) => `That is too long. Send it again with at most ${most} characters.`,
    noText: 'Nothing of that can be shown. Use letters or digits.',
    nothingToClear: (name: string) =>
      `There is nothing to clear for ${name}. If you meant it as your own text, put it in "quotes".`,
    named: (name: string) => `This group’s lists will show you as ${name}.`,
    unnamed: (name: string) => `This group’s lists show the name from Telegram: ${name}`,
    whoseName: (people: string) =>
      `That fits more than one person: ${people}. Send it again with a mention.`,
    whichKnown: (typed: string, people: string) =>
      `“${typed}” fits more than one person: ${people}. Send it again with a full name or a mention, or in "quotes" for someone else.`,
    nameTaken: (name: string) =>
      `Someone else here is shown as ${name}. Add a surname or an initial.`,
  },
};

export type PeopleWords = typeof people;
