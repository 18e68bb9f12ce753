import type { DateWords } from '../en/dates.js';

export const dates: DateWords = {
  changed: 'Nur für diesen Termin geändert',
  movedFrom: (when: string) => `Verschoben von ${when}`,
  opensAt: (when: string) => `Anmeldung ab ${when}`,
  newPlace: (where: string) => `Neuer Ort: ${where}.`,
  noPlace: 'Der angekündigte Ort gilt nicht mehr.',
  sayWhat:
    'Schreib dazu, was sich ändert, etwa „/q change when: Do 20:00“ oder „/q change where: Halle 9“. „/q change none“ nimmt es zurück.',
  notChanged: 'Dieser Termin wurde nicht geändert.',
  taken: (date: string) =>
    `${date} ist ein anderer Termin dieser Veranstaltung. Wähle eine andere Zeit.`,
  posted: (key: string) =>
    `Die Liste ist schon veröffentlicht, daher lässt sich „${key}“ nicht mehr ändern.`,
  same: 'Dieser Termin ist schon so.',
};
