import type { CommandWords } from '../en/commands.js';
import { plural } from '../plural.js';

const count = plural('de');

export const commands: CommandWords = {
  help: {
    intro:
      'Reagiere auf einen Beitrag, um dich anzumelden. Sind mehrere Listen offen, sende Befehle als Antwort auf eine davon.',
    organizers: 'Für das Orga-Team',
    commands: {
      help: 'diese Befehle',
      list: 'offene Listen und nächste Termine',
      me: 'deine Plätze',
      guests: 'wie viele Gäste du mitbringst',
      swap: 'um einen Platztausch bitten',
      stats: 'bisherige Teilnahme',
      calendar: 'die Termine als Kalenderdatei',
      next: 'die nächste Person aufrufen',
      add: 'jemanden eintragen',
      remove: 'eine Zeile streichen',
      move: 'Zeile N nach M verschieben',
      absent: 'eine Zeile als abwesend markieren',
      shuffle: 'die Reihenfolge mischen',
      close: 'die Anmeldung schließen',
      reopen: 'die Anmeldung wieder öffnen',
      cancel: 'absagen',
      resume: 'eine Absage zurücknehmen',
      open: 'den nächsten Termin jetzt posten',
      new: 'einmalige Veranstaltung, in den Zeilen darunter',
      poll: 'Terminumfrage, ein Termin pro Zeile',
      pick: 'einen Termin der Umfrage ansetzen',
      export: 'der Verlauf als Datei',
    },
  },
  reply: {
    unknown: 'Diesen Befehl gibt es nicht. /q help zeigt alle.',
    didYouMean: (command) => `Diesen Befehl gibt es nicht. Meintest du ${command}?`,
    usage: (usage) => `Sende es so: ${usage}`,
    organizersOnly: 'Das darf nur das Orga-Team.',
    adminsOnly: 'Das dürfen nur Admins dieser Gruppe.',
    ownerOnly: 'Das darf nur die Person, der dieses Konto gehört.',
    hostOnly: 'Das darf nur das Orga-Team der Gruppe, die diese Liste angelegt hat.',
    noList: 'Gerade ist keine Liste offen.',
    noPoll: 'Gerade ist keine Umfrage offen.',
    over: 'Diese Liste ist beendet.',
    which: (lists) => `Welche? Sende den Befehl als Antwort auf ihren Beitrag: ${lists}`,
    isCancelled: 'Das ist abgesagt. /q resume nimmt die Absage zurück.',
    notCancelled: 'Nichts ist abgesagt.',
    cancelledByConfig:
      'Der Termin steht nicht mehr in der Konfiguration. Trage ihn dort wieder ein.',
    noRow: (row) => `Zeile ${row} gibt es nicht.`,
    rowUnsure: 'Die Liste hat sich gerade geändert. Prüfe die Nummer und sende es noch einmal.',
    rowLeft: 'Diese Person steht nicht mehr auf der Liste.',
    notListed: (join) =>
      `Du stehst nicht auf dieser Liste. Reagiere mit ${join}, um dich anzumelden.`,
    otherNotListed: (name) => `${name} steht nicht auf der Liste.`,
    alreadyListed: (name) => `${name} steht schon auf der Liste.`,
    noGuests: 'Hier sind keine Gäste vorgesehen.',
    mostGuests: (guests) =>
      `Höchstens ${count(guests, { one: '# Gast', other: '# Gäste' })} pro Person.`,
    closed: 'Die Anmeldung ist geschlossen.',
    notClosed: 'Die Anmeldung ist schon offen.',
    notQueue: 'Diese Liste ist keine Warteschlange.',
    noTurn: 'Niemand wartet darauf, dranzukommen.',
    beforeDraw: 'Die Reihenfolge ist noch nicht ausgelost.',
    cannotSwap: 'Tauschen können nur zwei verschiedene Personen, die noch nicht dran waren.',
    noEvent: (events) => `Nenne eine dieser Veranstaltungen: ${events}`,
    noDates: 'Keine weiteren Termine.',
    alreadyOpen: 'Der nächste Termin dieser Veranstaltung ist schon gepostet.',
    noConfig:
      'Hefte zuerst eine Konfiguration mit der Zeitzone an: #queue, dann eine Zeile wie „timezone: Europe/Berlin“.',
    inPast: 'Dieser Termin ist schon vorbei.',
    tooManyLists: (most) =>
      `${count(most, { one: '# Liste ist', other: '# Listen sind' })} schon offen, mehr geht nicht.`,
    pollDates: (most) =>
      `Nenne unter /q poll NAME 2 bis ${most} verschiedene Termine, einen pro Zeile.`,
    fewEmoji:
      'Diese Gruppe erlaubt dafür zu wenige Reaktionen. Versuche /q poll NAME all oder erlaube mehr.',
    noVotes: 'Noch hat niemand geantwortet. /q pick N wählt trotzdem einen Termin.',
    openLists: 'Jetzt offen',
    nextDates: 'Demnächst',
    place: (row) => `du bist Nummer ${row}`,
    waitingPlace: (row) => `du wartest, Nummer ${row}`,
    inDraw: 'du bist in der Auslosung',
    nowhere: 'Du stehst auf keiner offenen Liste.',
    noHistory: 'Noch keine Anmeldungen.',
    statsHead: 'Anmeldungen · dabei · gefehlt · mittlerer Platz',
    calendar: 'Öffne diese Datei, um die Termine in deinen Kalender zu übernehmen.',
    export: 'Der Verlauf der Listen dieser Gruppe.',
    noFiles:
      'Ich darf hier keine Dateien senden. Admins können das in den Gruppenrechten erlauben.',
  },
};
