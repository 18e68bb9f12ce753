import type { CreditWords } from '../en/credit.js';

export const credit: CreditWords = {
  head: 'Pagato in anticipo',
  left: (amount) => `${amount} di credito`,
  onBill: 'dal credito',
  badAmount: (typed, codes) =>
    `Non riesco a leggere «${typed}» come un importo in ${codes}. Invialo così: /q paid Anna 12,50. Un nome con un numero va tra "virgolette".`,
  nameOrAmount: (typed) =>
    `In «${typed}» il numero può essere parte di un nome o un importo. Metti il nome tra "virgolette", così: /q paid "Anna" 2.`,
  amountForEach: 'Indica un importo per ogni persona, così: /q paid Anna 10, Luca 15.',
  whichCurrency: (codes) => `Aggiungi la valuta all’importo. Può essere una di queste: ${codes}.`,
  whichGroup:
    'Qui più gruppi hanno liste con un costo. Invialo in risposta a una di quelle a cui è destinato il denaro.',
  noCost:
    'Qui niente ha ancora un costo. Aggiungi prima alla configurazione una riga come «cost: 5 EUR a testa».',
  inQuotes: 'Per chi si chiama esattamente così, metti il nome tra "virgolette".',
  unknown: (typed) =>
    `Non conosco nessuno che si chiami «${typed}». Invia un nome e l’importo. Per una persona nuova usa una menzione o metti il nome tra "virgolette".`,
  newName: (name) =>
    `${name} non è ancora in nessuna lista. Il credito vale per chi ha esattamente questo nome o nome utente; se il suo è diverso, annullalo e usa una menzione.`,
  owesOnly: (name, amount) => `${name} deve solo ${amount}.`,
  organizersOnly: 'Solo chi organizza può registrare o annullare un credito.',
  needsName: 'Per registrare un credito, di’ di chi è, così: /q paid Anna 50 o /q paid me 50.',
  paidByCredit: (name) =>
    `È stato pagato con il credito di ${name}. Per annullare il credito, chi organizza invia /q unpaid NAME, non come risposta.`,
  noSuchPayment: (name) =>
    `${name} non ha fatto pagamenti di quell’importo. Senza importo si annulla l’ultimo.`,
  atMost: (name, amount) => `${name} può riavere al massimo ${amount}.`,
};
