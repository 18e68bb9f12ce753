import type { Sentence } from '../../../render/mentions.js';
import { MOST_TOLD, peopleToTell } from '../../../render/notices.js';
import { WORDS } from '../../../languages/index.js';
import { isTelling, tell } from '../../mutations/announcements.js';
import { refuse } from '../../typed/refusal.js';
import { INFO } from '../answers.js';
import { changesList, withList } from '../command.js';
import { freeText } from '../parameters.js';

const LONGEST = 500;

/** In a reply the list is known, so a day or an event's name at the start is part of the text. */
const textToTell = freeText('TEXT', ({ message }) => message.replyTo !== undefined);

export const tellCommand = changesList('list', {
  who: 'organizers',
  inShortHelp: withList(({ list }) => list.entries.length > 0),
  takes: [textToTell],
  run({ tx, occurrence, message, words }, typed) {
    if (Array.from(typed).length > LONGEST) refuse(words.names.tooLong(LONGEST));
    if (isTelling(tx, occurrence)) refuse(words.tell.stillTelling);
    // An @name in the text would use up the few mentions that notify.
    const text = typed.replace(/(?<!\w)@/g, '＠').replace(/(?!\n)\p{Cc}/gu, ' ');
    const audiences = occurrence.copies
      .filter(({ withdrawn }) => !withdrawn)
      .map((copy) => ({
        copy,
        people: peopleToTell(occurrence, (via = occurrence.groupId) => via === copy.groupId),
      }))
      .filter(({ people }) => people.length > 0);
    if (audiences.length === 0) refuse(words.tell.nobodyToTell);

    for (const { copy, people } of audiences) {
      const { attention } = WORDS[copy.language].notice;
      const sentence: Sentence = {
        people: people.length <= MOST_TOLD ? people : [],
        say: (names) => (names === '' ? text : `${text}\n${attention(names)}`),
      };
      tell(tx, occurrence, copy, [sentence], { causedAt: message.date });
    }
    const isCrowd = audiences.some(({ people }) => people.length > MOST_TOLD);
    return isCrowd ? { answer: { text: `${INFO} ${words.tell.toldUnmentioned(MOST_TOLD)}` } } : {};
  },
});
