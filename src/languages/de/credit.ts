import type { CreditWords } from '../en/credit.js';

export const credit: CreditWords = {
  head: 'Im Voraus bezahlt',
  left: (amount) => `${amount} Guthaben`,
  onBill: 'aus Guthaben',
  badAmount: (typed, codes) =>
    `Ich kann „${typed}“ nicht als Betrag in ${codes} lesen. Sende es so: /q paid Anna 12,50. Ein Name mit einer Zahl gehört in "Anführungszeichen".`,
  nameOrAmount: (typed) =>
    `In „${typed}“ kann die Zahl zum Namen gehören oder ein Betrag sein. Setze den Namen in "Anführungszeichen", etwa so: /q paid "Anna" 2.`,
  amountForEach: 'Nenne für jede Person einen eigenen Betrag, etwa so: /q paid Anna 10, Ben 15.',
  whichCurrency: (codes) => `Schreibe die Währung zum Betrag. Möglich sind: ${codes}.`,
  whichGroup:
    'Hier haben mehrere Gruppen Listen mit Kosten. Sende es als Antwort auf eine, für die das Geld ist.',
  noCost:
    'Hier kostet noch nichts etwas. Ergänze zuerst eine Zeile wie „cost: 5 EUR pro Person“ in der Konfiguration.',
  inQuotes: 'Für die Person, die genau so heißt, setze den Namen in "Anführungszeichen".',
  unknown: (typed) =>
    `Ich kenne niemanden namens „${typed}“. Sende einen Namen und den Betrag. Erwähne eine neue Person oder setze ihren Namen in "Anführungszeichen".`,
  newName: (name) =>
    `${name} steht noch auf keiner Liste. Das Guthaben gilt für die Person mit genau diesem Namen oder Benutzernamen. Heißt sie anders, nimm es zurück und erwähne sie.`,
  owesOnly: (name, amount) => `${name} schuldet nur ${amount}.`,
  organizersOnly: 'Nur Organisatoren können Guthaben eintragen oder zurücknehmen.',
  needsName: 'Nenne für ein Guthaben die Person, etwa so: /q paid Anna 50 oder /q paid me 50.',
  paidByCredit: (name) =>
    `Das wurde aus dem Guthaben von ${name} bezahlt. Organisatoren nehmen es mit /q unpaid NAME zurück, nicht als Antwort.`,
  noSuchPayment: (name) =>
    `Bei ${name} gibt es keine Zahlung in dieser Höhe. Ohne Betrag wird die letzte zurückgenommen.`,
  atMost: (name, amount) => `${name} kann höchstens ${amount} zurückbekommen.`,
};
