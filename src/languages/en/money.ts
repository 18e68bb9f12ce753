/** What is said about money. The other languages follow this shape. */
export const money = {
  cost: 'Cost',
  pay: 'Payment',
  each: (amount: string) => `${amount} each`,
  toSplit: (amount: string) => `${amount}, split among those with a place`,
  split: (amount: string, places: number) => `${amount} split among ${places}`,
  dearer: (cost: string) => `New cost: ${cost}.`,
  tap: 'React 💯 here or send /q paid once you have paid.',
  askOthersPaid: (command: string) =>
    `If they have paid in full, reply to the bill with ${command}`,
  askPaid: (amount: string, emoji: string) =>
    `Have you paid all of your ${amount}? If so, tap ${emoji} on the bill. For a part, send /q paid and the amount.`,
  allOnWhich:
    'If everyone on a bill has paid, send this as a reply to that bill. For your own debts, send /q paid alone.',
  allPaid: 'Everyone has paid.',
  free: 'This date costs nothing.',
  rest: (amount: string) => `${amount} still to pay`,
  over: (amount: string) => `${amount} to get back`,
  owedHead: 'Still to pay',
  total: 'In all',
  nobodyOwes: 'Nobody owes anything.',
  knownSince: (date: string) => `This counts only bills since ${date}. Earlier records were lost.`,
  remind: 'Send /q paid once you have paid.',
  reminded: 'They were reminded less than an hour ago.',
  nobodyToRemind: 'Nobody who owes can be mentioned here. /q owed lists them.',
  noBill: 'There is no open bill for that. A bill comes when a date with a cost has ended.',
  notBilled: (name: string) => `${name} is on no open bill.`,
  owesNothing: (name: string) => `${name} owes nothing.`,
  hasNotPaid: (name: string) => `${name} has no payment to take back.`,
  noCredit: (name: string) => `${name} has not paid too much.`,
  undo: '/q unpaid NAME takes a payment back.',
  whichPerson: (typed: string) =>
    `“${typed}” fits more than one person. Send it again with a mention or a username.`,
  paid: (name: string, amount: string) => `${name} paid ${amount}`,
  unpaid: (name: string, amount: string) => `${name} has not paid ${amount}`,
  repaid: (name: string, amount: string) => `${name} got ${amount} back`,
  recorded: (what: string) => `Recorded: ${what}.`,
  onlyCost: 'That list is over, so only “cost” and “pay” can change.',
  otherCurrency: (code: string) =>
    `Some have paid in ${code} already. Take that back with /q unpaid before you change the currency.`,
};

export type MoneyWords = typeof money;
