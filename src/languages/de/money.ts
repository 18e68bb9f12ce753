import type { MoneyWords } from '../en/money.js';

export const money: MoneyWords = {
  cost: 'Kosten',
  pay: 'Zahlung',
  each: (amount: string) => `${amount} pro Person`,
  toSplit: (amount: string) => `${amount}, geteilt unter allen mit Platz`,
  split: (amount: string, places: number) => `${amount} geteilt durch ${places}`,
  dearer: (cost) => `Neue Kosten: ${cost}.`,
  tap: 'Reagiere hier mit 💯 oder sende /q paid, wenn du bezahlt hast.',
  askOthersPaid: (command) => `Falls alles bezahlt ist, antworte auf die Rechnung mit ${command}`,
  askPaid: (amount, emoji) =>
    `Hast du die ganzen ${amount} bezahlt? Dann tippe ${emoji} auf der Rechnung. Für einen Teil sende /q paid und den Betrag.`,
  allOnWhich:
    'Wenn alle auf einer Rechnung bezahlt haben, sende das als Antwort auf sie. Für deine eigenen Schulden sende nur /q paid.',
  allPaid: 'Alle haben bezahlt.',
  free: 'Dieser Termin kostet nichts.',
  rest: (amount: string) => `noch ${amount} offen`,
  over: (amount: string) => `${amount} zurück`,
  owedHead: 'Noch offen',
  total: 'Insgesamt',
  nobodyOwes: 'Niemand schuldet etwas.',
  knownSince: (date) => `Das zählt nur Rechnungen seit ${date}. Ältere Daten sind verloren.`,
  remind: 'Sende /q paid, wenn du bezahlt hast.',
  reminded: 'Die letzte Erinnerung ist weniger als eine Stunde her.',
  nobodyToRemind: 'Niemand, der etwas schuldet, lässt sich hier erwähnen. /q owed zeigt alle.',
  noBill: 'Dazu gibt es keine offene Rechnung. Sie kommt, wenn ein Termin mit Kosten vorbei ist.',
  notBilled: (name: string) => `${name} steht auf keiner offenen Rechnung.`,
  owesNothing: (name: string) => `${name} schuldet nichts.`,
  hasNotPaid: (name: string) => `Bei ${name} gibt es keine Zahlung zurückzunehmen.`,
  noCredit: (name: string) => `${name} hat nicht zu viel bezahlt.`,
  undo: '/q unpaid NAME nimmt eine Zahlung zurück.',
  whichPerson: (typed: string) =>
    `„${typed}“ passt auf mehrere Personen. Sende es noch einmal mit einer Erwähnung oder einem Benutzernamen.`,
  paid: (name: string, amount: string) => `${name} hat ${amount} bezahlt`,
  unpaid: (name: string, amount: string) => `${name} hat ${amount} nicht bezahlt`,
  repaid: (name: string, amount: string) => `${name} hat ${amount} zurückbekommen`,
  recorded: (what: string) => `Eingetragen: ${what}.`,
  onlyCost: 'Diese Liste ist vorbei, daher lassen sich nur „cost“ und „pay“ ändern.',
  otherCurrency: (code: string) =>
    `Einige haben schon in ${code} bezahlt. Nimm das mit /q unpaid zurück, bevor du die Währung änderst.`,
};
