import type { ConfigWords } from '../en/configs.js';
import { plural } from '../plural.js';

const count = plural('de');

export const configs: ConfigWords = {
  config: {
    accepted: 'Zeitplan gespeichert.',
    next: 'Nächste Termine',
    removed: 'Entfernt',
    fixed: 'Die Konfiguration ist wieder in Ordnung, der Zeitplan bleibt wie zuvor.',
    noDates: 'keine weiteren Termine',
    onlyShared: 'Hier erscheinen die Listen, die andere Gruppen mit dieser teilen.',
    moreEvents: (events) =>
      count(events, {
        one: '…und # weitere Veranstaltung',
        other: '…und # weitere Veranstaltungen',
      }),
    refused: 'Die Konfiguration enthält Fehler:',
    draft:
      'So würde ich sie lesen. Wenn das stimmt, tippe zum Kopieren darauf und ersetze die Konfiguration damit.',
    draftLines: 'So würde ich sie lesen. Wenn das stimmt, ersetze diese Zeilen.',
    fillIn: 'Fülle vorher jedes „…“ aus.',
    forAll: 'Für alle diese Termine',
    line: (line) => `Zeile ${line}`,
    moreProblems: (problems) =>
      count(problems, { one: '…und # weiterer', other: '…und # weitere' }),
    lastGood: 'Die vorige Konfiguration gilt weiter.',
    repost: 'Lässt sie sich nicht mehr bearbeiten, sende sie neu und hefte die neue Nachricht an.',
    unpinned:
      'Die Konfiguration ist nicht mehr angeheftet, daher wird nichts Neues gepostet. Hefte sie an, damit es weitergeht.',
    noTag:
      'Diese angeheftete Nachricht sieht wie eine Konfiguration aus, gilt aber ohne die Zeile #queue nicht. Wenn sie eine ist, setze #queue in die erste Zeile.',
    notConfig:
      'Die angeheftete Nachricht ist keine Konfiguration mehr, daher wird nichts Neues gepostet. Eine Konfiguration hat die Zeile #queue.',
    outOfSight:
      'Ich sehe die Konfiguration nicht mehr: Sie wurde gelöscht oder liegt im Verlauf, der mir verborgen ist. Es wird nichts Neues gepostet, bis ein Admin sie neu sendet und anheftet.',
    hiddenPin:
      'Ich kann die angeheftete Nachricht nicht lesen, da der Verlauf vor meinem Beitritt verborgen ist. Wenn sie die Konfiguration ist, sende sie neu und hefte die neue Nachricht an.',
    unsupportedPin:
      'Diese Art von Nachricht kann ich nicht lesen. Wenn sie die Konfiguration ist, sende sie als einfachen Text und hefte diesen an.',
    pleasePin:
      'Ich darf hier nichts anheften. Bitte hefte diese Nachricht an, damit sie als Konfiguration gilt.',
    needsFile: 'Sende /configure als Beschriftung einer Konfigurationsdatei.',
    noTopic: (event, topic) =>
      `${event}: Das Thema „${topic}“ gibt es nicht, daher wird hier gepostet. Prüfe den Titel oder nimm den Link des Themas.`,
    notShared: (event, group) =>
      `${event} wird noch nicht mit ${group} geteilt. Dasselbe Konto muss jene Gruppe betreuen, und ihre Konfiguration braucht „accepts:“ mit dieser Gruppe.`,
  },
  understood: {
    everyDays: (n) => (n === 1 ? 'Jeden Tag' : `Alle ${n} Tage`),
    everyWeeks: (n) => (n === 1 ? 'Jede Woche' : `Alle ${n} Wochen`),
    everyMonths: (n) => (n === 1 ? 'Jeden Monat' : `Alle ${n} Monate`),
    everyYears: (n) => (n === 1 ? 'Jedes Jahr' : `Alle ${n} Jahre`),
    oddWeeks: 'In ungeraden Kalenderwochen',
    evenWeeks: 'In geraden Kalenderwochen',
    once: 'Einmalig',
    lastDay: 'am letzten Tag',
    dayOfMonth: (date) => `am ${date}.`,
    nth: {
      first: (weekday) => `erster ${weekday}`,
      second: (weekday) => `zweiter ${weekday}`,
      third: (weekday) => `dritter ${weekday}`,
      fourth: (weekday) => `vierter ${weekday}`,
      last: (weekday) => `letzter ${weekday}`,
    },
    first: 'Erster Termin',
    step: 'Abstand der Termine',
    from: 'Ab',
    until: 'Bis',
    skip: 'Nicht am',
    zone: 'Zeitzone',
    opens: 'Anmeldung öffnet',
    closes: 'Anmeldung schließt',
    reminders: 'Erinnerungen',
    places: 'Plätze',
    guests: 'Gäste pro Person',
    order: { random: 'Reihenfolge: zufällig ausgelost', fair: 'Reihenfolge: fair ausgelost' },
    noLimit: 'unbegrenzt',
    atStart: 'zum Beginn',
    onTheDay: 'am selben Tag',
    minimum: (people) => `mindestens ${people} nötig`,
    before: (span) => `${span} vor Beginn`,
    after: (span) => `${span} nach Beginn`,
    daysBefore: (span) => `${span} vorher`,
    units: {
      months: (n) => count(n, { one: '# Monat', other: '# Monate' }),
      days: (n) => count(n, { one: '# Tag', other: '# Tage' }),
      hours: (n) => count(n, { one: '# Stunde', other: '# Stunden' }),
      minutes: (n) => count(n, { one: '# Minute', other: '# Minuten' }),
      seconds: (n) => count(n, { one: '# Sekunde', other: '# Sekunden' }),
    },
  },
};
