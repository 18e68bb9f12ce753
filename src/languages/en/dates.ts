/** What is said about changing one date. The other languages follow this shape. */
export const dates = {
  changed: 'Changed for this date only',
  movedFrom: (when: string) => `Moved from ${when}`,
  opensAt: (when: string) => `Sign-up is open from ${when}`,
  newPlace: (where: string) => `New place: ${where}.`,
  noPlace: 'The place that was announced no longer applies.',
  sayWhat:
    'Say what changes, such as “/q change when: Thu 20:00” or “/q change where: Hall 9”. “/q change none” undoes it.',
  notChanged: 'That date has not been changed.',
  taken: (date: string) => `${date} is another date of this event. Choose another time.`,
  posted: (key: string) => `The list is posted already, so “${key}” cannot change.`,
  same: 'That date is like that already.',
};

export type DateWords = typeof dates;
