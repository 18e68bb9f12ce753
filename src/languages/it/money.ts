import type { MoneyWords } from '../en/money.js';

export const money: MoneyWords = {
  cost: 'Costo',
  pay: 'Pagamento',
  each: (amount: string) => `${amount} a testa`,
  toSplit: (amount: string) => `${amount}, da dividere tra chi ha un posto`,
  split: (amount: string, places: number) => `${amount} diviso ${places}`,
  dearer: (cost) => `Nuovo costo: ${cost}.`,
  tap: 'Reagisci qui con 💯 o invia /q paid quando hai pagato.',
  askOthersPaid: (command) => `Se è tutto pagato, rispondi al conto con ${command}`,
  askPaid: (amount, emoji) =>
    `Hai pagato tutti i ${amount}? Se sì, tocca ${emoji} sul conto. Per una parte, invia /q paid e l’importo.`,
  allOnWhich:
    'Se hanno pagato tutti quelli di un conto, invialo in risposta a quel conto. Per i tuoi debiti, invia solo /q paid.',
  allPaid: 'Hanno pagato tutti.',
  free: 'Questa data non costa nulla.',
  rest: (amount: string) => `ancora ${amount} da pagare`,
  over: (amount: string) => `${amount} da restituire`,
  owedHead: 'Ancora da pagare',
  total: 'In tutto',
  nobodyOwes: 'Nessuno deve nulla.',
  knownSince: (date) =>
    `Sono inclusi solo i conti da ${date}. I dati precedenti sono andati persi.`,
  remind: 'Invia /q paid quando hai pagato.',
  reminded: 'L’ultimo promemoria è di meno di un’ora fa.',
  nobodyToRemind: 'Qui non si può menzionare nessuno che debba qualcosa. /q owed li elenca.',
  noBill:
    'Non c’è un conto aperto per questo. Il conto arriva quando finisce una data con un costo.',
  notBilled: (name: string) => `${name} non è in nessun conto aperto.`,
  owesNothing: (name: string) => `${name} non deve nulla.`,
  hasNotPaid: (name: string) => `${name} non ha pagamenti da annullare.`,
  noCredit: (name: string) => `${name} non ha pagato troppo.`,
  undo: '/q unpaid NAME annulla un pagamento.',
  whichPerson: (typed: string) =>
    `«${typed}» corrisponde a più persone. Invialo di nuovo con una menzione o un nome utente.`,
  paid: (name: string, amount: string) => `${name} ha pagato ${amount}`,
  unpaid: (name: string, amount: string) => `${name} non ha pagato ${amount}`,
  repaid: (name: string, amount: string) => `${name} ha riavuto ${amount}`,
  recorded: (what: string) => `Registrato: ${what}.`,
  onlyCost: 'Quella lista è finita, quindi possono cambiare solo «cost» e «pay».',
  otherCurrency: (code: string) =>
    `Qualcuno ha già pagato in ${code}. Annullalo con /q unpaid prima di cambiare valuta.`,
};
