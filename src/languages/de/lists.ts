import type { ListWords } from '../en/lists.js';
import { plural } from '../plural.js';

const count = plural('de');

export const lists: ListWords = {
  post: {
    places: (taken, capacity) =>
      `${taken} von ${count(capacity, { one: '# Platz', other: '# Plätzen' })}`,
    signedUp: (people) => `${people} angemeldet`,
    missing: (people) => count(people, { one: 'es fehlt noch #', other: 'es fehlen noch #' }),
    waiting: 'Warteliste',
    maybe: 'Vielleicht',
    no: 'Nicht dabei',
    closesAt: (when) => `Anmeldeschluss: ${when}`,
    closed: 'Die Anmeldung ist geschlossen',
    drawAt: (when) => `Auslosung der Reihenfolge: ${when}. Frühes Anmelden bringt keinen Vorteil.`,
    drawn: 'Die Reihenfolge wurde ausgelost',
    drawnFairly: 'Die Reihenfolge wurde ausgelost; wer zuletzt warten musste, steht vorn',
    cancelled: 'Abgesagt',
    ended: 'Diese Liste ist beendet',
    continued: 'Diese Liste geht unten in einer neueren Nachricht weiter',
    unshared: 'Diese Liste wird nicht mehr mit dieser Gruppe geteilt',
    shared: 'Eine gemeinsame Liste mehrerer Gruppen',
    emptyPage: 'In diesem Teil der Liste steht gerade niemand',
    carried: (no) => `Alle behalten ihren Platz. Zum Abmelden mit ${no} reagieren`,
    carriedVotes: 'Frühere Antworten zählen weiter',
  },
  failed: {
    meaningless: (emoji, join) => `${emoji} meldet dich nicht an. Zum Anmelden: ${join}`,
    customEmoji: (join) => `Ein eigenes Emoji meldet dich nicht an. Zum Anmelden: ${join}`,
    afterClose: 'Nach Anmeldeschluss zählt keine Anmeldung mehr. Frag die Orga',
    started: 'Es hat schon begonnen, daher kann nur die Orga dich oder einen Gast austragen',
    noRoom: (emoji) =>
      `Kein Platz für ${emoji}: Bitte Reaktionen entfernen, die hier nichts bedeuten`,
    noGuests: 'Auf dieser Liste sind keine Gäste möglich',
    mostGuests: (most) => `Gäste pro Person: höchstens ${most}`,
  },
  legend: {
    join: 'anmelden',
    skip: 'andere vorlassen',
    done: 'fertig',
    guest: 'mit Gast',
    maybe: 'vielleicht',
    no: 'nicht dabei',
    leave: 'zum Abmelden Reaktion entfernen',
  },
  poll: {
    choose: 'Reagiere mit dem Emoji des Termins, der dir passt',
    suits: 'passt mir',
    best: 'bisher vorn',
    more: (people) => count(people, { one: 'und # weitere Person', other: 'und # weitere' }),
    picked: (when) => `Gewählt: ${when}`,
    ended: 'Diese Umfrage ist beendet',
  },
  notice: {
    start: 'Es geht los.',
    turn: (name) => `${name}, du bist dran.`,
    next: (name) => `Danach: ${name}`,
    placed: (names) => `Nachgerückt und jetzt dabei: ${names}`,
    guestPlaced: (names) => `Dein Gast hat jetzt einen Platz: ${names}`,
    displaced: (names) => `Kein Platz mehr, daher jetzt auf der Warteliste: ${names}`,
    guestDisplaced: (names) => `Für deinen Gast ist gerade kein Platz: ${names}`,
    attention: (names) => `Zur Info an: ${names}`,
    reminder: 'Erinnerung.',
    decide: (join, no) => `Noch unsicher? Bitte mit ${join} oder ${no} entscheiden.`,
    missing: (people) =>
      count(people, { one: 'Es fehlt noch # Person.', other: 'Es fehlen noch # Personen.' }),
    moved: 'Auf diesen Termin verschoben.',
    cancelled: 'Abgesagt.',
    resumed: 'Findet doch statt.',
    placesKept: 'Alle behalten ihren Platz.',
    swap: (name, asker, from, to, emoji) =>
      `${name}, möchtest du mit ${asker} tauschen? Du kämst von Platz ${from} auf ${to}. Reagiere hier mit ${emoji}, um zuzustimmen.`,
  },
};
