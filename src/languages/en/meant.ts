/** What is asked of someone whose reply may be an answer. */
export const meant = {
  join: 'shall I put you on the list?',
  leave: 'shall I take you off the list?',
  maybe: 'shall I put you down as a maybe?',
  done: 'have you had your turn?',
  skip: 'are you letting others pass?',
  moreGuests: (guests: number) => `shall I list you with +${guests}?`,
  fewerGuests: (guests: number) => `are you bringing fewer guests (−${guests})?`,
  tap: (emoji: string) => `If so, tap ${emoji} here.`,
  notAReply: (join: string) =>
    `A + in the chat does not sign you up. Tap ${join}, or send it as a reply to this post`,
};
