import { expect } from 'chai';
import { LANGUAGES, WORDS } from '../../src/languages/index.js';

const leaves = (tree, path = '') =>
  Object.entries(tree).flatMap(([key, value]) =>
    typeof value === 'object' ? leaves(value, `${path}${key}.`) : [[path + key, value]],
  );
const ARGUMENTS = [701, 702, 703, 704, 705];
const said = (value) => (typeof value === 'function' ? value(...ARGUMENTS) : value);
const english = new Map(leaves(WORDS.en).map(([key, value]) => [key, said(value)]));

/** For 1, 2, 5, 11 and 21: places, missing people, guests, events. */
const PLURALS = {
  en: [
    'place places places places places',
    'person people people people people',
    'guest guests guests guests guests',
    'event events events events events',
  ],
  uk: [
    'місця місць місць місць місця',
    'людина людини людей людей людина',
    'гість гості гостей гостей гість',
    'подія події подій подій подія',
  ],
  ru: [
    'места мест мест мест места',
    'человек человека человек человек человек',
    'гостя гостей гостей гостей гостя',
    'событие события событий событий событие',
  ],
  de: [
    'Platz Plätzen Plätzen Plätzen Plätzen',
    'Person Personen Personen Personen Personen',
    'Gast Gäste Gäste Gäste Gäste',
    'Veranstaltung Veranstaltungen Veranstaltungen Veranstaltungen Veranstaltungen',
  ],
  es: [
    'plaza plazas plazas plazas plazas',
    'persona personas personas personas personas',
    'acompañante acompañantes acompañantes acompañantes acompañantes',
    'evento eventos eventos eventos eventos',
  ],
  it: [
    'posto posti posti posti posti',
    'persona persone persone persone persone',
    'ospite ospiti ospiti ospiti ospiti',
    'evento eventi eventi eventi eventi',
  ],
};

for (const language of LANGUAGES) {
  describe(`the words in ${language}`, () => {
    const words = WORDS[language];

    it('have the right plurals', () => {
      const phrases = [
        (number) => words.post.places(0, number),
        words.notice.missing,
        words.reply.mostGuests,
        words.config.moreEvents,
      ];
      phrases.forEach((phrase, index) => {
        const forms = PLURALS[language][index].split(' ');
        [1, 2, 5, 11, 21].forEach((number, at) => {
          expect(phrase(number).split(/[ .]/)).to.include.members([String(number), forms[at]]);
        });
      });
    });

    if (language === 'en') return;

    it('translate every phrase, and keep its values, commands and keys', () => {
      const KEPT = /70\d|\/q \w+(?: NAME| N\b)?(?: all\b)?|\/configure|#queue|accepts:|timezone:/g;
      const kept = (text) => (text.match(KEPT) ?? []).sort().join();
      const own = new Map(leaves(words).map(([key, value]) => [key, said(value)]));
      expect([...own.keys()]).to.have.members([...english.keys()]);
      for (const [key, text] of own) {
        // A key can go by its English name alone.
        if (!key.startsWith('keyNames.')) expect(text, key).to.not.equal(english.get(key));
        expect(kept(text), key).to.equal(kept(english.get(key)));
      }
    });
  });
}
