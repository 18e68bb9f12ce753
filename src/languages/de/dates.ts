import type { DateWords } from '../en/dates.js';

export const dates: DateWords = {
  changed: 'Nur für diesen Termin geändert',
  movedFrom: (when: string) => `Verschoben von ${when}`,
  opensAt: (when: string) => `Anmeldung ab ${when}`,
  newPlace: (where: string) => `Neuer Ort: ${where}.`,
  noPlace: 'Der angekündigte Ort gilt nicht mehr.',
  sayWhen: 'Ich erkenne die neue Zeit nicht. Schreib sie so: „/q move auf Do 14:30“.',
  sayWhat:
    'Schreib dazu, was sich ändert, etwa „/q change when: Do 20:00“ oder „/q change where: Halle 9“. „/q change none“ nimmt es zurück.',
  notChanged: 'Dieser Termin wurde nicht geändert.',
  taken: (date: string) =>
    `${date} ist ein anderer Termin dieser Veranstaltung. Wähle eine andere Zeit.`,
  posted: (key: string) =>
    `Die Liste ist schon veröffentlicht, daher lässt sich „${key}“ nicht mehr ändern.`,
  same: 'Dieser Termin ist schon so.',
  calledOff: 'Abgesagte Termine',
  resumed: 'Termine, die wieder stattfinden',
  needsEnd:
    'Nenne den ersten und den letzten Tag, für höchstens 100 Termine, etwa „/q cancel 16. Februar - 2. März“.',
  whichEvents: (events) =>
    `Da finden mehrere Veranstaltungen statt: ${events}. Schreibe einen Namen oder „alle“ direkt hinter den Befehl.`,
  whichDay: (typed) =>
    `Ich habe nichts geändert: „${typed}“ kann der neue Tag sein oder der Termin, der sich ändert. Antworte auf den Beitrag der Liste, oder nenne zuerst die Veranstaltung.`,
  reasonOrDate: (typed) =>
    `Ich habe nichts geändert: Ist „${typed}“ ein Datum oder der Grund? Nenne Termine zuerst, wie in „/q cancel 16. Februar - 2. März“. Ist es der Grund, sende:`,
  reasonOrPerson: (typed) =>
    `Ich habe nichts geändert: Das würde den ganzen Termin absagen. Um „${typed}“ auszutragen, nimm /q remove. Ist es der Grund, setze ihn in "Anführungszeichen".`,
  reasonOrOther: (typed) =>
    `Ich habe nichts geändert: Das würde den ganzen Termin absagen. Wenn du das willst und „${typed}“ der Grund ist, setze ihn in "Anführungszeichen".`,
};
