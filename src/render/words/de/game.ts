import type { GameWords } from '../en/game.js';

export const game: GameWords = {
  decision: 'Entscheidung, ob es stattfindet',
  decidesAt: (people, when) => `Fällt aus, wenn es nicht ${people} sind. Entscheidung: ${when}`,
  deadlinePassed: 'Diese Frist ist vorbei. Gib bei „decide“ eine kürzere Zeit vor dem Beginn an.',
  isOn: 'Findet statt',
  declaredOn: 'Es findet statt: Es kommen genug Leute.',
  tooFew: 'zu wenige Leute',
  short: (people, minimum) =>
    `An die Organisation: Es wurde zugesagt, aber es sind nur noch ${people} von ${minimum}. Es findet statt, außer ihr antwortet mit /q cancel.`,
  conditional: 'Dabei, wenn genug kommen',
  onlyIf: (people) => `ab ${people}`,
  youIf: (people) => `du kommst, wenn es ${people} sind`,
  enough: (names) => `Es sind genug, also jetzt auf der Liste: ${names}`,
  enoughAlready: (people) => `Es sind schon ${people}, also bleibst du auf der Liste.`,
  ifRange: (most) => `Nenne, wie viele es mit dir sein müssen: 2 bis ${most}.`,
  ifWithGuests: 'Damit fielen deine Gäste weg. Wenn du das willst, sende zuerst /q guests 0.',
  ifAfterTurn: 'Du stehst schon als fertig oder abwesend auf der Liste. Frag die Organisation.',
  team: (number, people) => `Mannschaft ${number} (${people})`,
  teamCount: (most) =>
    `Diese Liste reicht für 2 bis ${most} Mannschaften. Gäste bleiben bei dem, der sie mitbringt.`,
  tooFewForTeams: 'Für Mannschaften braucht es mindestens zwei Mitglieder mit Platz.',
  tooManyForTeams: (most) =>
    `In eine Nachricht passen Mannschaften mit höchstens ${most} Personen.`,
  stillTelling:
    'Die letzte Mitteilung wird noch verschickt. Sende dies in einer Minute noch einmal.',
  nobodyToTell: 'Auf dieser Liste steht noch niemand.',
  toldUnmentioned: (most) =>
    `Auf der Liste stehen mehr als ${most} Personen, daher erwähnt die Mitteilung niemanden.`,
};
