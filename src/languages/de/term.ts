import type { TermWords } from '../en/term.js';

export const term: TermWords = {
  unanswered: {
    heading: 'Keine Antwort',
    ask: (join, no) => `Noch keine Antwort? Bitte mit ${join} oder ${no} reagieren.`,
  },
  unasked: {
    leave: (no) => `Zum Abmelden mit ${no} reagieren`,
    leaveByCommand: 'Zum Abmelden mit /q leave antworten',
    listed: (names) => `Automatisch auf dieser Liste: ${names}`,
    billed: 'Wer einen Platz hat, bezahlt ihn.',
    binding: 'Eine späte Absage wird vermerkt.',
  },
  members: {
    everyone: 'alle, jeder, ganze gruppe, die ganze gruppe, alle mitglieder',
    expected: 'Mitglieder',
    all: 'alle in der Gruppe',
    allBut: (names) => `alle in der Gruppe außer ${names}`,
    hidden: () =>
      'Ich sehe nicht, wer noch nicht geantwortet hat, denn die Gruppe verbirgt ihre Mitglieder. Mach dieses Konto zum Admin oder nenne die Personen in der Konfiguration unter „members“.',
    tooMany: (most) =>
      `Ich sehe nicht, wer noch nicht geantwortet hat, denn die Gruppe hat über ${most} Mitglieder. Nenne die Personen in der Konfiguration unter „members“.`,
  },
  carryOver: {
    fact: 'Wer nicht drankommt oder keinen Platz bekommt, steht beim nächsten Mal vorn',
    awaited: (when) => `Wer am ${when} nicht drankommt oder keinen Platz bekommt, steht hier vorn`,
    carried: (when) => `Übertragen von ${when}`,
  },
  standing: {
    offWords: 'aus, stopp, nein, nie, beenden',
    listed: 'Für jeden Termin angemeldet',
    started: (names, event, no, absences) =>
      `Für jeden Termin von ${event} angemeldet: ${names}. Um einen Termin abzusagen, dort mit ${no} reagieren. Das endet mit /q always off oder nach ${absences} Fehlterminen in Folge.`,
    stopped: (names, event) =>
      `Nicht mehr für jeden Termin von ${event} angemeldet: ${names}. Schon veröffentlichte Listen bleiben, wie sie sind.`,
    hasNone: (names, event) => `Nicht für jeden Termin von ${event} angemeldet: ${names}.`,
    lapsed: (names, absences) =>
      `${names}: Nach ${absences} Fehlterminen in Folge ist die Anmeldung für jeden Termin beendet. Mit /q always beginnt sie neu.`,
    yours: (events) => `Du bist für jeden Termin angemeldet bei: ${events}`,
    noEvent: 'Das geht nur für eine Veranstaltung aus der angehefteten Konfiguration.',
    unknown: (typed) =>
      `Ich kenne keine Veranstaltung und keine Person „${typed}“. Gib einen @Benutzernamen oder eine Erwähnung an, oder setze den Namen einer Person ohne Telegram in "Anführungszeichen".`,
  },
  table: {
    typed: 'tabelle',
    name: 'Name',
    username: 'Benutzername',
    came: 'anwesend',
    absent: 'gefehlt',
    excused: 'entschuldigt',
    noAnswer: 'keine Antwort',
    waited: 'gewartet',
  },
};
