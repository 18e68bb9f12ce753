import type { PeopleWords } from '../en/people.js';

export const people: PeopleWords = {
  conditions: {
    conditional: 'Dabei, wenn genug kommen',
    onlyIf: (people) => `ab ${people}`,
    youIf: (people) => `du kommst, wenn es ${people} sind`,
    enough: (names) => `Es sind genug, also jetzt auf der Liste: ${names}`,
    enoughAlready: (people) => `Es sind schon ${people}, also bleibst du auf der Liste.`,
    ifRange: (most) => `Nenne, wie viele es mit dir sein müssen: 2 bis ${most}.`,
    ifWithGuests: 'Damit fielen deine Gäste weg. Wenn du das willst, sende zuerst /q guests 0.',
    ifAfterTurn: 'Du stehst schon als fertig oder abwesend auf der Liste. Frag die Organisation.',
  },
  turns: {
    notTheirs: (name, others) => `${name} ist nicht dran. Gerade dran: ${others}`,
    whose: (names) => `Wer ist fertig? Sende /q next NAME mit einem dieser Namen: ${names}`,
  },
  tell: {
    stillTelling:
      'Die letzte Mitteilung wird noch verschickt. Sende dies in einer Minute noch einmal.',
    nobodyToTell: 'Auf dieser Liste steht noch niemand.',
    toldUnmentioned: (most) =>
      `Auf der Liste stehen mehr als ${most} Personen, daher erwähnt die Mitteilung niemanden.`,
  },
  names: {
    tooLong: (most) => `Das ist zu lang. Sende es noch einmal mit höchstens ${most} Zeichen.`,
    noText: 'Davon lässt sich nichts anzeigen. Verwende Buchstaben oder Ziffern.',
    nothingToClear: (name) =>
      `Bei ${name} gibt es nichts zu löschen. Wenn es dein eigener Text sein soll, setze ihn in "Anführungszeichen".`,
    named: (name) => `In den Listen dieser Gruppe stehst du als ${name}.`,
    unnamed: (name) => `Die Listen dieser Gruppe zeigen den Namen aus Telegram: ${name}`,
    whoseName: (people) =>
      `Das passt auf mehrere Personen: ${people}. Sende es noch einmal mit einer Erwähnung.`,
    whichKnown: (typed, people) =>
      `„${typed}“ passt auf mehrere Personen: ${people}. Schick es noch einmal mit vollem Namen oder einer Erwähnung, für jemand anderen in "Anführungszeichen".`,
    nameTaken: (name) =>
      `Jemand anderes heißt hier schon ${name}. Ergänze einen Nachnamen oder eine Initiale.`,
  },
};
