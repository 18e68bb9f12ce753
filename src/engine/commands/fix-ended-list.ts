/** Fixing a list after its end. It returns to the state until its posts show the fix. */
import type { Person } from '../../chat/person.js';
import { listed } from '../../list/rows.js';
import { unansweredOn } from '../../list/unanswered.js';
import { shownName } from '../../render/direction.js';
import { clipped } from '../../render/head.js';
import type { OccurrenceRecord } from '../../store/state.js';
import { DAY } from '../../time.js';
import { currentPost } from '../state/lookup.js';
import { hasEditLimit, wantedOf } from '../state/pages.js';
import type { Tx } from '../state/transactions.js';
import { INFO, nameAndDate } from './answers.js';
import type { Answer, ListCall } from './call.js';

export const FIXABLE_DAYS = 7;

export const isFixable = ({ ends, poll }: OccurrenceRecord, now: number): boolean =>
  !poll && now <= ends + FIXABLE_DAYS * DAY;

/** History does not keep what each post shows, but that is the list as it ended. */
export function takeFromHistory(tx: Tx, stored: OccurrenceRecord): void {
  const occurrence = tx.state.occurrences[stored.id] ?? stored;
  const copies = occurrence.copies.map((copy) => {
    const info = tx.state.groups[copy.groupId]?.info;
    const editableFrom = info && hasEditLimit(info) ? tx.clock.now() - tx.learned.editLimit : 0;
    const posts = copy.posts.map((post) => {
      const shown =
        post.versions.length === 0 &&
        wantedOf(tx.state, occurrence, copy, { ...post, frozen: false });
      const versions = shown
        ? [
            {
              hash: shown.hash,
              firstRow: shown.firstRow,
              people: shown.people,
              triedAt: 0,
              shownAt: 0,
            },
          ]
        : post.versions;
      const frozen = post.frozen === true || (post.sentAt ?? Infinity) < editableFrom;
      return { ...post, versions, frozen };
    });
    return { ...copy, posts };
  });
  tx.edit(
    ({ occurrences }) => (occurrences[stored.id] = { ...occurrence, copies, archived: false }),
  );
}

/** What was recorded, if the post can no longer show it. */
export function unseenFix(call: ListCall, about: Person[]): Answer | undefined {
  const { tx, occurrence, copy, words } = call;
  const fixed = tx.state.occurrences[occurrence.id] ?? occurrence;
  const { list, cancelled } = fixed;
  const isShown =
    currentPost(copy) && copy.posts.every(({ retired, frozen }) => retired ?? !frozen);
  if (isShown) return undefined;
  if (!cancelled !== !occurrence.cancelled) {
    const fix = words.record[cancelled ? 'calledOff' : 'tookPlace'](nameAndDate(occurrence, call));
    return { text: `${INFO} ${words.record.saved(fix)}` };
  }
  if (about.length === 0) return undefined;
  const fixes = about.map((person) => {
    const rowless = unansweredOn(fixed).find((one) => one.person.id === person.id);
    const status = rowless?.absent ? 'absent' : listed(list, person.id)?.status;
    const fix = status === undefined ? 'removed' : status === 'absent' ? 'absent' : 'present';
    return words.record[fix](shownName(person));
  });
  return { text: `${INFO} ${words.record.saved(clipped(fixes.join('; '), 1000))}` };
}
