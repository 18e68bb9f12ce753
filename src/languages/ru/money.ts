import type { MoneyWords } from '../en/money.js';

export const money: MoneyWords = {
  cost: 'Стоимость',
  pay: 'Оплата',
  each: (amount: string) => `${amount} с человека`,
  toSplit: (amount: string) => `${amount} на всех, у кого есть место`,
  split: (amount: string, places: number) => `${amount} на ${places}`,
  dearer: (cost) => `Новая стоимость: ${cost}.`,
  tap: 'Когда заплатите, поставьте здесь 💯 или отправьте /q paid.',
  askOthersPaid: (command) => `Если оплачено полностью, ответьте на счёт: ${command}`,
  askPaid: (amount, emoji) =>
    `Вы оплатили все ${amount}? Если да, поставьте ${emoji} на счёте. Если часть, отправьте /q paid и сумму.`,
  allOnWhich:
    'Если по счёту заплатили все, отправьте это ответом на него. Для своих долгов отправьте просто /q paid.',
  allPaid: 'Все заплатили.',
  free: 'Эта дата ничего не стоит.',
  rest: (amount: string) => `ещё ${amount} к оплате`,
  over: (amount: string) => `${amount} к возврату`,
  owedHead: 'К оплате',
  total: 'Всего',
  nobodyOwes: 'Никто ничего не должен.',
  knownSince: (date) =>
    `Учтены только новые счета (начало учёта: ${date}). Более ранние данные потеряны.`,
  remind: 'Когда заплатите, отправьте /q paid.',
  reminded: 'Последнее напоминание было меньше часа назад.',
  nobodyToRemind: 'Здесь нельзя упомянуть никого из должников. /q owed покажет их.',
  noBill: 'Для этого нет открытого счёта. Счёт появляется, когда заканчивается дата со стоимостью.',
  notBilled: (name: string) => `${name}: нет ни в одном открытом счёте.`,
  owesNothing: (name: string) => `${name}: долга нет.`,
  hasNotPaid: (name: string) => `${name}: нет оплаты, которую можно отменить.`,
  noCredit: (name: string) => `${name}: переплаты нет.`,
  undo: '/q unpaid NAME отменяет оплату.',
  whichPerson: (typed: string) =>
    `«${typed}» подходит нескольким людям. Отправьте ещё раз с упоминанием или именем пользователя.`,
  paid: (name: string, amount: string) => `${name} – оплачено ${amount}`,
  unpaid: (name: string, amount: string) => `${name} – не оплачено ${amount}`,
  repaid: (name: string, amount: string) => `${name} – возвращено ${amount}`,
  recorded: (what: string) => `Записано: ${what}.`,
  onlyCost: 'Этот список завершён, поэтому изменить можно только «cost» и «pay».',
  otherCurrency: (code: string) =>
    `Кто-то уже заплатил в ${code}. Отмените это через /q unpaid, прежде чем менять валюту.`,
};
