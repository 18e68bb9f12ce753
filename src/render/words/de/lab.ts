import type { LabWords } from '../en/lab.js';

export const lab: LabWords = {
  desks: 'Gleichzeitig dran',
  notAtDesk: (name, others) => `${name} ist nicht dran. Gerade dran: ${others}`,
  whoseTurn: (names) => `Wer ist fertig? Sende /q next NAME mit einem dieser Namen: ${names}`,
  tooLong: (most) => `Das ist zu lang. Sende es noch einmal mit höchstens ${most} Zeichen.`,
  noText: 'Davon lässt sich nichts anzeigen. Verwende Buchstaben oder Ziffern.',
  nothingToClear: (name) =>
    `Bei ${name} gibt es nichts zu löschen. Wenn es dein eigener Text sein soll, setze ihn in "Anführungszeichen".`,
  named: (name) => `In den Listen dieser Gruppe stehst du als ${name}.`,
  unnamed: (name) => `Die Listen dieser Gruppe zeigen den Namen aus Telegram: ${name}`,
  whoseName: (people) =>
    `Das passt auf mehrere Personen: ${people}. Sende es noch einmal mit einer Erwähnung.`,
  whichKnown: (typed, people) =>
    `„${typed}“ passt auf mehrere Personen: ${people}. Schick es noch einmal mit vollem Namen oder einer Erwähnung, für jemand anderen in "Anführungszeichen".`,
  nameTaken: (name) =>
    `Jemand anderes heißt hier schon ${name}. Ergänze einen Nachnamen oder eine Initiale.`,
};
