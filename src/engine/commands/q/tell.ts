import type { Sentence } from '../../../render/mentions.js';
import { MOST_TOLD, peopleToTell } from '../../../render/notices.js';
import { WORDS } from '../../../render/words/index.js';
import { isTelling, tell } from '../../changes/tell.js';
import { refuse } from '../../typed/refusal.js';
import { INFO } from '../answers.js';
import { changesList, withList } from '../command.js';
import { freeText } from '../parameters.js';

const LONGEST = 500;

/** In a reply the list is known, so a day or an event's name at the start is part of the text. */
const textToTell = freeText('TEXT', ({ message }) => message.replyTo !== undefined);

export const tellCommand = changesList('list', {
  who: 'organizers',
  offered: withList(({ list }) => list.entries.length > 0),
  takes: [textToTell],
  run({ tx, occurrence, message, words }, typed) {
    if (Array.from(typed).length > LONGEST) refuse(words.lab.tooLong(LONGEST));
    if (isTelling(tx, occurrence)) refuse(words.game.stillTelling);
    // An @name in the text would use up the few mentions that notify.
    const text = typed.replace(/(?<!\w)@/g, '＠').replace(/(?!\n)\p{Cc}/gu, ' ');
    const audiences = occurrence.copies
      .filter(({ withdrawn }) => !withdrawn)
      .map((copy) => ({
        copy,
        people: peopleToTell(occurrence, (via = occurrence.groupId) => via === copy.groupId),
      }))
      .filter(({ people }) => people.length > 0);
    if (audiences.length === 0) refuse(words.game.nobodyToTell);

    for (const { copy, people } of audiences) {
      const { attention } = WORDS[copy.language].notice;
      const sentence: Sentence = {
        people: people.length <= MOST_TOLD ? people : [],
        say: (names) => (names === '' ? text : `${text}\n${attention(names)}`),
      };
      tell(tx, occurrence, copy, [sentence], { causedAt: message.date });
    }
    const isCrowd = audiences.some(({ people }) => people.length > MOST_TOLD);
    return isCrowd ? { answer: { text: `${INFO} ${words.game.toldUnmentioned(MOST_TOLD)}` } } : {};
  },
});
