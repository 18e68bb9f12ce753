import type { RuleWords } from '../en/rules.js';

export const rules: RuleWords = {
  lateLeaving: {
    lateFrom: (when) => `Wer seinen Platz nach ${when} aufgibt, sagt spät ab`,
    stillPays: 'Du zahlst dann trotzdem, außer jemand übernimmt den Platz',
    leftLate: 'spät abgesagt',
    label: 'spät abgesagt',
    late: 'Absagen gelten als spät ab',
  },
  guests: {
    hostPays: (typed, host, amount) =>
      `„${typed}“ ist ein Gast, für den ${host} zahlt. Um diesen Anteil einzutragen, sende /q paid ${host} ${amount}`,
    whose: (host, names) =>
      `Für einen Gast von ${host} sende /q guests ${host}: ${names}. Für deinen eigenen sende /q guests "${host} ${names}".`,
    several: (typed, host) =>
      `Mehrere Gäste heißen „${typed}“. Nenne, wer sie mitbringt und wer bleibt, etwa so: /q guests ${host}: Tom oder /q guests ${host} 0.`,
  },
  offers: {
    onOffer: (join) =>
      `Ein freier Platz wird angeboten. Gilt das dir, reagiere mit ${join} auf das Angebot.`,
    offer: (names, join, no, when) =>
      `Für dich ist ein Platz frei: ${names}\nReagiere hier mit ${join}, um ihn zu nehmen, oder mit ${no}, um dich auszutragen. Nach ${when} geht er an die nächste Person, falls jemand wartet.`,
    offeredToYou: (join) =>
      `Dir wird ein Platz angeboten: Reagiere mit ${join} auf das Angebot, um ihn zu nehmen.`,
    confirm: 'Zeit, einen frei gewordenen Platz zu nehmen',
  },
  regulars: {
    keptUntil: (when) =>
      `Die Plätze sind bis ${when} für Stammgäste reserviert. Andere können sich schon eintragen und warten.`,
    regulars: 'Stammgäste',
    came: (times, lists) => `wer bei ${times} der letzten ${lists} Termine dabei war`,
    regularsUntil: 'Plätze für sie reserviert bis',
    halfway: 'zur Hälfte der Zeit zwischen Beitrag und Beginn',
  },
  goNoGo: {
    decision: 'Entscheidung, ob es stattfindet',
    decidesAt: (people, when) => `Fällt aus, wenn es nicht ${people} sind. Entscheidung: ${when}`,
    deadlinePassed: 'Diese Frist ist vorbei. Gib bei „decide“ eine kürzere Zeit vor dem Beginn an.',
    isOn: 'Findet statt',
    declaredOn: 'Es findet statt: Es kommen genug Leute.',
    tooFew: 'zu wenige Leute',
    short: (people, minimum) =>
      `An die Organisation: Es wurde zugesagt, aber es sind nur noch ${people} von ${minimum}. Es findet statt, außer ihr antwortet mit /q cancel.`,
  },
  desks: {
    desks: 'Gleichzeitig dran',
  },
  teams: {
    team: (number, people) => `Mannschaft ${number} (${people})`,
    teamCount: (most) =>
      `Diese Liste reicht für 2 bis ${most} Mannschaften. Gäste bleiben bei dem, der sie mitbringt.`,
    tooFewForTeams: 'Für Mannschaften braucht es mindestens zwei Mitglieder mit Platz.',
    tooManyForTeams: (most) =>
      `In eine Nachricht passen Mannschaften mit höchstens ${most} Personen.`,
  },
  odds: {
    odds: (position, placed, lists) =>
      `Position ${position} der Warteliste bekam auf ${placed} von ${lists} früheren Listen einen Platz.`,
  },
};
