import type { MoneyWords } from '../en/money.js';

export const money: MoneyWords = {
  cost: 'Coste',
  pay: 'Pago',
  each: (amount: string) => `${amount} por persona`,
  toSplit: (amount: string) => `${amount}, a repartir entre quienes tengan plaza`,
  split: (amount: string, places: number) => `${amount} entre ${places}`,
  dearer: (cost) => `Nuevo coste: ${cost}.`,
  tap: 'Reacciona aquí con 💯 o envía /q paid cuando hayas pagado.',
  askOthersPaid: (command) => `Si está todo pagado, responde a la cuenta con ${command}`,
  askPaid: (amount, emoji) =>
    `¿Has pagado los ${amount} completos? Si es así, toca ${emoji} en la cuenta. Para una parte, envía /q paid y el importe.`,
  allOnWhich:
    'Si han pagado todos los de una cuenta, envía esto como respuesta a esa cuenta. Para tus propias deudas, envía solo /q paid.',
  allPaid: 'Todos han pagado.',
  free: 'Esta fecha no cuesta nada.',
  rest: (amount: string) => `falta pagar ${amount}`,
  over: (amount: string) => `${amount} a devolver`,
  owedHead: 'Pendiente de pago',
  total: 'En total',
  nobodyOwes: 'Nadie debe nada.',
  knownSince: (date) =>
    `Solo se incluyen las cuentas desde el ${date}. Los datos anteriores se perdieron.`,
  remind: 'Envía /q paid cuando hayas pagado.',
  reminded: 'El último recordatorio fue hace menos de una hora.',
  nobodyToRemind: 'Aquí no se puede mencionar a nadie que deba algo. /q owed los muestra.',
  noBill:
    'No hay ninguna cuenta abierta para eso. La cuenta llega cuando termina una fecha con coste.',
  notBilled: (name: string) => `${name} no está en ninguna cuenta abierta.`,
  owesNothing: (name: string) => `${name} no debe nada.`,
  hasNotPaid: (name: string) => `${name} no tiene ningún pago que anular.`,
  noCredit: (name: string) => `${name} no ha pagado de más.`,
  undo: '/q unpaid NAME anula un pago.',
  whichPerson: (typed: string) =>
    `«${typed}» coincide con más de una persona. Envíalo de nuevo con una mención o un nombre de usuario.`,
  paid: (name: string, amount: string) => `${name} pagó ${amount}`,
  unpaid: (name: string, amount: string) => `${name} no ha pagado ${amount}`,
  repaid: (name: string, amount: string) => `${name} recuperó ${amount}`,
  recorded: (what: string) => `Anotado: ${what}.`,
  onlyCost: 'Esa lista ha terminado, así que solo pueden cambiar «cost» y «pay».',
  otherCurrency: (code: string) =>
    `Algunos ya pagaron en ${code}. Anúlalo con /q unpaid antes de cambiar la moneda.`,
};
