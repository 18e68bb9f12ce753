import type { MoneyWords } from '../en/money.js';

export const money: MoneyWords = {
  cost: 'Вартість',
  pay: 'Оплата',
  each: (amount: string) => `${amount} з особи`,
  toSplit: (amount: string) => `${amount} на всіх, хто має місце`,
  split: (amount: string, places: number) => `${amount} на ${places}`,
  dearer: (cost) => `Нова вартість: ${cost}.`,
  tap: 'Коли заплатите, поставте тут 💯 або надішліть /q paid.',
  askOthersPaid: (command) => `Якщо сплачено повністю, відповідайте на рахунок: ${command}`,
  askPaid: (amount, emoji) =>
    `Ви сплатили всі ${amount}? Якщо так, поставте ${emoji} на рахунку. Якщо частину, надішліть /q paid і суму.`,
  allOnWhich:
    'Якщо за рахунком заплатили всі, надішліть це у відповідь на нього. Для власних боргів надішліть лише /q paid.',
  allPaid: 'Усі заплатили.',
  free: 'Ця дата нічого не коштує.',
  rest: (amount: string) => `ще ${amount} до сплати`,
  over: (amount: string) => `${amount} до повернення`,
  owedHead: 'До сплати',
  total: 'Разом',
  nobodyOwes: 'Ніхто нічого не винен.',
  knownSince: (date) =>
    `Враховано лише нові рахунки (початок обліку: ${date}). Давніші дані втрачено.`,
  remind: 'Коли заплатите, надішліть /q paid.',
  reminded: 'Останнє нагадування було менш ніж годину тому.',
  nobodyToRemind: 'Тут не можна згадати нікого з боржників. /q owed покаже їх.',
  noBill:
    'Для цього немає відкритого рахунку. Рахунок з’являється, коли закінчується дата з вартістю.',
  notBilled: (name: string) => `${name}: немає в жодному відкритому рахунку.`,
  owesNothing: (name: string) => `${name}: боргу немає.`,
  hasNotPaid: (name: string) => `${name}: немає оплати, яку можна скасувати.`,
  noCredit: (name: string) => `${name}: переплати немає.`,
  undo: '/q unpaid NAME скасовує оплату.',
  whichPerson: (typed: string) =>
    `«${typed}» підходить кільком людям. Надішліть ще раз зі згадкою або іменем користувача.`,
  paid: (name: string, amount: string) => `${name} – сплачено ${amount}`,
  unpaid: (name: string, amount: string) => `${name} – не сплачено ${amount}`,
  repaid: (name: string, amount: string) => `${name} – повернуто ${amount}`,
  recorded: (what: string) => `Записано: ${what}.`,
  onlyCost: 'Цей список завершено, тому змінити можна лише «cost» і «pay».',
  otherCurrency: (code: string) =>
    `Дехто вже заплатив у ${code}. Скасуйте це через /q unpaid, перш ніж міняти валюту.`,
};
