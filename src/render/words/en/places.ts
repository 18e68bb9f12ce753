/** Who gets a place: regulars, offers and leaving late. The other languages follow this shape. */
export const places = {
  keptUntil: (when: string) =>
    `Places are kept for regulars until ${when}. Others can join now and wait.`,
  onOffer: (join: string) =>
    `A free place is on offer. If it is yours, react ${join} on the offer.`,
  lateFrom: (when: string) => `Giving up a place after ${when} counts as late`,
  offer: (names: string, join: string, no: string, when: string) =>
    `A place is free for you: ${names}\nReact ${join} here to take it, or ${no} to leave the list. After ${when}, it goes to the next person, if anyone waits.`,
  offeredToYou: (join: string) =>
    `A place is offered to you: react ${join} on the offer to take it.`,
  odds: (position: number, placed: number, lists: number) =>
    `Position ${position} in the waiting line got a place on ${placed} of ${lists} earlier lists.`,
  leftLate: 'left late',
  regulars: 'Regulars',
  came: (times: number, lists: number) => `whoever came to ${times} of the last ${lists}`,
  regularsUntil: 'Places are kept for them until',
  halfway: 'halfway from the post to the start',
  confirm: 'Time to take a freed place',
  late: 'Leaving is late from',
};

export type PlaceWords = typeof places;
