import { kindOf } from '../../../list/kinds.js';
import { losersOfSwap } from '../../../list/organizer-edits.js';
import { hasParts, partOf } from '../../../list/seating/parts.js';
import { shownRows } from '../../../list/seating/places.js';
import { hasPassed } from '../../../list/seating/slot-clock.js';
import { rowNumbers, rowWith } from '../../../list/shared-rows.js';
import type { Entry } from '../../../list/types.js';
import { shownName } from '../../../render/direction.js';
import { mentioning } from '../../../render/mentions.js';
import { noticeHead } from '../../../render/notices.js';
import { partLabel } from '../../../render/parts.js';
import type { Question } from '../../../store/state.js';
import { MINUTE } from '../../../time.js';
import { agreeEmoji } from '../../mutations/questions/questions.js';
import { canSwap } from '../../mutations/questions/swap.js';
import { refuse } from '../../typed/refusal.js';
import type { ListCall } from '../call.js';
import { changesList, withList } from '../command.js';
import { afterWith, listedPerson, type Parameter } from '../parameters.js';
import { entryNamed, needsFreedomToLeave, needsOrder, ownEntry } from '../people.js';
import { checkNotReplacing } from '../replacing.js';
import { answerReason } from '../reply.js';

const REQUEST_STANDS = 30 * MINUTE;

const partner: Parameter<Entry, ListCall> = {
  ...listedPerson('NAME'),
  read(terms, call) {
    if (call.organizer) checkNotReplacing(terms, call);
    return entryNamed(terms, call);
  },
};

export const swapCommand = changesList('list', {
  who: 'anyone',
  inShortHelp: withList((list) => kindOf(list.settings).takesTurns || hasParts(list)),
  takes: [afterWith(partner)],
  run(call, other) {
    const { known, tx, occurrence, message, groupId, words, locale } = call;
    const asker = ownEntry(call);
    needsOrder(call);
    if (
      rowWith(occurrence.list.entries, asker).includes(other) ||
      !canSwap(asker) ||
      !canSwap(other)
    )
      refuse(words.reply.cannotSwap);
    if ([asker, other].some((one) => hasPassed(occurrence, one, known.clock.now())))
      refuse(words.parts.swapPassed);
    for (const one of losersOfSwap(asker, other)) needsFreedomToLeave(call, one);
    const request: Question = {
      kind: 'swap',
      askerId: asker.person.id,
      otherId: other.person.id,
      groupId,
      expires: known.clock.now() + REQUEST_STANDS,
      reason: answerReason(call),
      messageIds: [message.id],
    };
    tx.editOccurrence(occurrence.id, (draft) => {
      const isEarlier = ({ kind, askerId }: Question) =>
        kind === 'swap' && askerId === request.askerId;
      draft.questions = [...draft.questions.filter((one) => !isEarlier(one)), request];
    });

    const rows = rowNumbers(shownRows(occurrence));
    const [from, to] = [rows.get(request.otherId) ?? 0, rows.get(request.askerId) ?? 0];
    const emoji = agreeEmoji(tx, groupId, occurrence);
    const [own, theirs] = [other, asker].map((one) => partLabel(occurrence, partOf(one), locale));
    const by = shownName(asker.person);
    const { waiting } = words.post;
    const say = (name: string) =>
      own === theirs
        ? words.notice.swap(name, by, from, to, emoji)
        : words.parts.swap(name, by, own ?? `“${waiting}”`, theirs ?? `“${waiting}”`, emoji);
    const [answer] = mentioning(noticeHead(occurrence, locale), [{ people: [other.person], say }]);
    return answer ? { answer } : {};
  },
});
