/** What is said about amounts and paying ahead. The other languages follow this shape. */
export const credit = {
  head: 'Paid ahead',
  left: (amount: string) => `${amount} in credit`,
  onBill: 'from credit',
  badAmount: (typed: string, codes: string) =>
    `I cannot read “${typed}” as an amount in ${codes}. Send it like this: /q paid Ann 12.50. A name with a number in it goes in "quotes".`,
  nameOrAmount: (typed: string) =>
    `In “${typed}”, the number can be part of a name or an amount. Put the name in "quotes", like this: /q paid "Ann" 2.`,
  amountForEach: 'Give each person their own amount, like this: /q paid Ann 10, Bob 15.',
  whichCurrency: (codes: string) =>
    `Add the currency to the amount. It can be any of these: ${codes}.`,
  whichGroup:
    'Several groups have lists with a cost here. Send it as a reply to one that the money is for.',
  noCost: 'Nothing here has a cost yet. Add a line such as “cost: 5 EUR each” to the config first.',
  inQuotes: 'For whoever has just that name, put it in "quotes".',
  unknown: (typed: string) =>
    `I know nobody called “${typed}”. Send one name and the amount. For someone new, use a mention or put the name in "quotes".`,
  newName: (name: string) =>
    `${name} is on no list yet. The credit pays for whoever has exactly that name or username, so take it back and use a mention if theirs differs.`,
  owesOnly: (name: string, amount: string) => `${name} owes only ${amount}.`,
  organizersOnly: 'Only organizers can record credit or take it back.',
  needsName: 'To record credit, say whose it is, like this: /q paid Ann 50 or /q paid me 50.',
  paidByCredit: (name: string) =>
    `Credit paid that for ${name}. To take the credit back, an organizer sends /q unpaid NAME, not as a reply.`,
  noSuchPayment: (name: string) =>
    `${name} made no payment of that amount. Leave the amount out to take back the last one.`,
  atMost: (name: string, amount: string) => `${name} can get back ${amount} at most.`,
};

export type CreditWords = typeof credit;
