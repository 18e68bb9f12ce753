import type { ConfigWords } from '../en/configs.js';
import { plural } from '../plural.js';

const count = plural('de');

export const configs: ConfigWords = {
  config: {
    accepted: 'Zeitplan gespeichert. Nächste Termine:',
    noDates: 'keine weiteren Termine',
    moreEvents: (events) =>
      count(events, {
        one: '…und # weitere Veranstaltung',
        other: '…und # weitere Veranstaltungen',
      }),
    refused: 'Die Konfiguration enthält Fehler:',
    line: (line) => `Zeile ${line}`,
    moreProblems: (problems) =>
      count(problems, { one: '…und # weiterer', other: '…und # weitere' }),
    lastGood: 'Die vorige Konfiguration gilt weiter.',
    repost: 'Lässt sie sich nicht mehr bearbeiten, sende sie neu und hefte die neue Nachricht an.',
    unpinned:
      'Die Konfiguration ist nicht mehr angeheftet, daher wird nichts Neues gepostet. Hefte sie an, damit es weitergeht.',
    pleasePin:
      'Ich darf hier nichts anheften. Bitte hefte diese Nachricht an, damit sie als Konfiguration gilt.',
    needsFile: 'Sende /configure als Beschriftung einer Konfigurationsdatei.',
    noTopic: (event, topic) =>
      `${event}: Das Thema „${topic}“ gibt es nicht, daher wird hier gepostet. Prüfe den Titel oder nimm den Link des Themas.`,
    notShared: (event, group) =>
      `${event} wird noch nicht mit ${group} geteilt. Dasselbe Konto muss jene Gruppe betreuen, und ihre Konfiguration braucht „accepts:“ mit dieser Gruppe.`,
  },
};
