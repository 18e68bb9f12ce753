import type { CreditWords } from '../en/credit.js';

export const credit: CreditWords = {
  head: 'Pagado por adelantado',
  left: (amount) => `${amount} de saldo a favor`,
  onBill: 'con saldo',
  badAmount: (typed, codes) =>
    `No puedo leer «${typed}» como un importe en ${codes}. Envíalo así: /q paid Ana 12,50. Un nombre con un número va entre "comillas".`,
  nameOrAmount: (typed) =>
    `En «${typed}», el número puede ser parte de un nombre o un importe. Pon el nombre entre "comillas", así: /q paid "Ana" 2.`,
  amountForEach: 'Indica un importe para cada persona, así: /q paid Ana 10, Luis 15.',
  whichCurrency: (codes) => `Añade la moneda al importe. Puede ser una de estas: ${codes}.`,
  whichGroup:
    'Aquí hay listas con coste de varios grupos. Envíalo como respuesta a una a la que se destine el dinero.',
  noCost:
    'Aquí nada tiene coste todavía. Añade antes una línea como «cost: 5 EUR por persona» a la configuración.',
  inQuotes: 'Para quien se llama exactamente así, pon el nombre entre "comillas".',
  unknown: (typed) =>
    `No conozco a nadie que se llame «${typed}». Envía un nombre y el importe. Si es alguien nuevo, usa una mención o pon el nombre entre "comillas".`,
  newName: (name) =>
    `${name} aún no está en ninguna lista. El saldo vale para quien tenga exactamente ese nombre o nombre de usuario; si el suyo es otro, anúlalo y usa una mención.`,
  owesOnly: (name, amount) => `${name} solo debe ${amount}.`,
  organizersOnly: 'Solo los organizadores pueden anotar o anular un saldo a favor.',
  needsName: 'Para anotar un saldo a favor, di de quién es, así: /q paid Ana 50 o /q paid me 50.',
  paidByCredit: (name) =>
    `Eso se pagó con el saldo de ${name}. Para anular el saldo, un organizador envía /q unpaid NAME, sin responder a nada.`,
  noSuchPayment: (name) =>
    `${name} no hizo ningún pago de ese importe. Sin importe se anula el último.`,
  atMost: (name, amount) => `${name} puede recuperar como mucho ${amount}.`,
};
