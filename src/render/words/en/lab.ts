/** What is said about desks, notes and chosen names. The other languages follow this shape. */
export const lab = {
  desks: 'Turns at once',
  notAtDesk: (name: string, others: string) =>
    `It is not the turn of ${name}. These turns are running: ${others}`,
  whoseTurn: (names: string) =>
    `Whose turn has ended? Send /q next NAME with one of these: ${names}`,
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
};

export type LabWords = typeof lab;
