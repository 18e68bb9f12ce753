import type { BrigadeWords } from '../en/brigades.js';

export const brigades: BrigadeWords = {
  ask: (names, others, emoji) =>
    `${names}: zusammen mit ${others}? Ihr hättet eine gemeinsame Zeile, an der späteren Position. Zum Zustimmen hier mit ${emoji} reagieren.`,
  already: 'Ihr seid schon zusammen eingetragen. /q alone beendet das.',
  tooMany: (most) => `Auf dieser Liste können höchstens ${most} zusammen gehen.`,
  cannotAsk: (name) =>
    `Ich kann ${name} nicht fragen. Nenne ein Mitglied dieser Gruppe mit @Namen oder per Erwähnung.`,
  otherGroup: (name) =>
    `${name} hat sich in einer anderen Gruppe eingetragen und sähe die Frage hier nicht. Sende /q with in der Gruppe, in der sich die gefragte Person eingetragen hat.`,
  turnOver: (name) => `${name} war schon dran oder ist als abwesend markiert.`,
  noPartner: (name) => `${name} teilt mit niemandem eine Zeile.`,
  onlyYourself:
    'Für andere können das nur Organisatoren. Um selbst eine gemeinsame Zeile zu verlassen, sende /q alone.',
  ownTimes:
    'Auf dieser Liste bucht jede Person ihre eigene Zeit, daher gibt es keine gemeinsamen Zeilen. Bucht mit /q at dieselbe oder die nächste Zeit.',
  ownRoles:
    'In einer Warteschlange mit Rollen hat jede Rolle eigene Zeilen, daher kann man nicht gemeinsam drankommen.',
};
