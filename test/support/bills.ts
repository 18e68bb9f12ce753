/** Reading bills as members do. */

export const billsIn = (chat) => chat.sent.filter(({ text }) => /^💰 .*\d\d:\d\d/u.test(text));

export const billRows = (...bills) =>
  bills.flatMap(({ text }) => text.split('\n').filter((line) => /^(▫️|✅|↩️) /u.test(line)));
