import type { CommandWords } from '../en/commands.js';
import { plural } from '../plural.js';

const count = plural('de');

export const commands: CommandWords = {
  help: {
    intro: 'Reagiere auf einen Beitrag, um dich anzumelden.',
    lists:
      'Um eine Liste zu wählen, antworte auf ihren Beitrag oder schreibe Name oder Datum hinter den Befehl.',
    people:
      'Für eine Person genügt ein Name, eine Zeilennummer, eine Erwähnung oder „ich“. Trenne mehrere mit Kommas.',
    all: 'alle Befehle',
    organizers: 'Für das Orga-Team',
    commands: {
      help: 'die gerade passenden Befehle, oder alle',
      list: 'offene Listen und nächste Termine',
      me: 'deine Plätze',
      join: 'dich selbst eintragen',
      leave: 'dich selbst austragen',
      guests: 'wie viele Gäste du mitbringst, oder ihre Namen',
      always: 'für jeden Termin anmelden oder das beenden',
      if: 'nur kommen, wenn es N Personen sind',
      note: 'ein paar Worte in deine Zeile schreiben',
      name: 'dein Name in den Listen',
      at: 'diese Zeit buchen oder dorthin wechseln',
      swap: 'um einen Platztausch bitten',
      with: 'um eine gemeinsame Zeile bitten',
      alone: 'die gemeinsame Zeile verlassen',
      history: 'was auf einer Liste wann mit dir geschah',
      stats: 'bisherige Teilnahme',
      calendar: 'die Termine als Kalenderdatei',
      next: 'die nächste Person aufrufen',
      back: 'das letzte /q next zurücknehmen',
      add: 'jemanden eintragen',
      remove: 'jemanden austragen',
      move: 'Person oder Zeile N in Zeile M verschieben',
      absent: 'jemanden als abwesend markieren',
      shuffle: 'die Reihenfolge mischen',
      teams: 'alle mit Platz in Teams einteilen',
      tell: 'allen auf der Liste etwas mitteilen',
      close: 'die Anmeldung schließen',
      reopen: 'die Anmeldung wieder öffnen',
      change: 'nur diesen Termin ändern, etwa „when: Do 20:00“',
      cancel: 'absagen',
      resume: 'eine Absage zurücknehmen',
      open: 'den nächsten Termin jetzt posten',
      new: 'einmalige Veranstaltung, in den Zeilen darunter',
      poll: 'Terminumfrage, ein Termin pro Zeile',
      pick: 'einen Termin der Umfrage ansetzen',
      paid: 'sagen, dass du alles oder einen Betrag bezahlt hast; Organisatoren können jemanden nennen und Guthaben eintragen',
      unpaid: 'die letzte Zahlung zurücknehmen',
      repaid: 'sagen, dass zu viel Gezahltes zurückgegeben wurde',
      owed: 'wer was schuldet; Organisatoren können erinnern',
      export: 'der Verlauf als Datei; /q export tabelle zeigt, wer wann da war',
    },
  },
  reply: {
    unknown: 'Diesen Befehl gibt es nicht. /q help all zeigt alle.',
    didYouMean: (command) => `Diesen Befehl gibt es nicht. Meintest du ${command}?`,
    meant: 'Ich habe nichts geändert. Meinst du das?',
    twoCommands: 'Dafür braucht es zwei Befehle, beide für dieselbe Liste:',
    lastAnswer:
      'Das ist für bis zu einen Tag meine letzte Antwort an dich. Deine Reaktionen und Befehle zählen weiter.',
    usage: (usage) => `Sende es so: ${usage}`,
    notUnderstood: (typed) => `Ich habe „${typed}“ nicht verstanden und nichts getan.`,
    twoReadings:
      'Das lässt sich auf zwei Arten lesen. Sende es als Antwort auf die Liste, jeden Namen in "Anführungszeichen".',
    organizersOnly: 'Das darf nur das Orga-Team.',
    adminsOnly: 'Das dürfen nur Admins dieser Gruppe.',
    ownerOnly: 'Das darf nur die Person, der dieses Konto gehört.',
    hostOnly: 'Das darf nur das Orga-Team der Gruppe, die diese Liste angelegt hat.',
    noList: 'Gerade ist keine Liste offen.',
    nameADate:
      'Für einen noch nicht geposteten Termin schreibe den Namen der Veranstaltung hinter den Befehl.',
    noPoll: 'Gerade ist keine Umfrage offen.',
    isPoll: 'Das geht bei einer Liste, nicht bei einer Umfrage. /q pick macht aus ihr eine Liste.',
    over: 'Diese Liste ist beendet.',
    which: (lists) =>
      `Welche Liste? Antworte auf ihren Beitrag oder schreibe Name oder Datum hinter den Befehl: ${lists}`,
    noSuchList: (typed) =>
      `Zu „${typed}“ passt keine Liste. /q list zeigt sie. Gehört es zu einem Namen oder Grund, setze diesen in "Anführungszeichen".`,
    notPosted: (date) =>
      `Das ist noch nicht gepostet: ${date}. Das Orga-Team kann es mit /q open posten.`,
    nearMiss: (typed, event) =>
      `Ich habe nichts getan: Ist mit „${typed}“ ${event} gemeint? Dann schreibe diesen Namen direkt hinter den Befehl. Sonst sende ihn als Antwort auf die Liste.`,
    otherList: (typed, list) =>
      `Du nennst „${typed}“, antwortest aber auf ${list}. Mach nur eins von beidem, oder setze einen Namen oder Grund in "Anführungszeichen".`,
    isCancelled: 'Das ist abgesagt. /q resume nimmt die Absage zurück.',
    notCancelled: 'Nichts ist abgesagt.',
    cancelledByConfig:
      'Der Termin steht nicht mehr in der Konfiguration. Trage ihn dort wieder ein.',
    noRow: (row) => `Zeile ${row} gibt es nicht.`,
    rowUnsure: 'Die Liste hat sich gerade geändert. Prüfe die Nummer und sende es noch einmal.',
    rowLeft: 'Diese Person steht nicht mehr auf der Liste.',
    whichPerson: (typed, people) =>
      `„${typed}“ passt auf mehrere: ${people}. Sende es noch einmal mit # und Nummer oder mit einer Erwähnung.`,
    notListed: (join) =>
      `Du stehst nicht auf dieser Liste. Reagiere mit ${join}, um dich anzumelden.`,
    otherNotListed: (name) => `${name} steht nicht auf der Liste.`,
    commas: 'Trenne mehrere Personen mit Kommas.',
    alreadyListed: (name) =>
      `${name} steht schon auf der Liste. Ist jemand anderes gemeint, ergänze den Nachnamen.`,
    noGuests: 'Hier sind keine Gäste vorgesehen.',
    mostGuests: (guests) =>
      `Höchstens ${count(guests, { one: '# Gast', other: '# Gäste' })} pro Person.`,
    closed: 'Die Anmeldung ist geschlossen.',
    notClosed: 'Die Anmeldung ist schon offen.',
    notQueue: 'Diese Liste ist keine Warteschlange.',
    noTurn: 'Niemand wartet darauf, dranzukommen.',
    noNext: 'Es gibt kein /q next, das sich zurücknehmen ließe.',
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
    pollDates: (most, spread) =>
      `Nenne unter /q poll NAME 2 bis ${most} verschiedene Termine, einen pro Zeile. Mit /q poll NAME all gehen bis zu ${spread}.`,
    pollText: 'Ist die Zeile kein Termin, schreibe „description:“ davor.',
    fewEmoji:
      'Diese Gruppe erlaubt dafür zu wenige Reaktionen. Versuche /q poll NAME all oder erlaube mehr.',
    noVotes: 'Noch hat niemand geantwortet. /q pick N wählt trotzdem einen Termin.',
    openLists: 'Jetzt offen',
    nextDates: 'Demnächst',
    place: (row) => `du bist Nummer ${row}`,
    waitingPlace: (row) => `du wartest, Nummer ${row}`,
    inDraw: 'du bist in der Auslosung',
    markedAbsent: 'du bist als abwesend markiert',
    nowhere: 'Du stehst auf keiner offenen Liste.',
    noHistory: 'Noch keine Anmeldungen.',
    notOnIt: 'Du stehst nicht auf dieser Liste.',
    notInName: (name, word) =>
      `Ich habe nichts geändert, denn „${word}“ sieht nicht nach einem Teil des Namens aus. Ist „${name}“ ein einziger Name, setze ihn in "Anführungszeichen".`,
    oneOrSeveral: (typed) =>
      `Ist „${typed}“ eine Person oder mehrere? Trenne mehrere mit Kommas, oder setze den einen Namen in "Anführungszeichen".`,
    alreadyPosted: (list) => `Das ist schon gepostet: ${list}.`,
    statsHead: 'Bisherige Teilnahme',
    came: (times, of) => `${times} von ${of} Mal dabei`,
    missed: 'gefehlt',
    averagePlace: 'mittlerer Platz',
    calendar: 'Öffne diese Datei, um die Termine in deinen Kalender zu übernehmen.',
    export: 'Der Verlauf der Listen dieser Gruppe.',
    noFiles:
      'Ich darf hier keine Dateien senden. Admins können das in den Gruppenrechten erlauben.',
  },
  record: {
    saved: (fixes) => `Vermerkt: ${fixes}. Der Beitrag lässt sich nicht mehr bearbeiten.`,
    calledOff: (date) => `${date} ist ausgefallen`,
    tookPlace: (date) => `${date} hat stattgefunden`,
    present: (name) => `${name} war dabei`,
    absent: (name) => `${name} hat gefehlt`,
    removed: (name) => `${name} ist ausgetragen`,
    byReply: (list) => `Um ${list} zu korrigieren, antworte auf den Beitrag.`,
    tooLate: (days) => `Diese Liste ist beendet. Sie ließ sich nur ${days} Tage lang korrigieren.`,
  },
};
