/** The lists that a question can be about. Unlike a change, it reaches any that has ended. */
import type { OccurrenceRecord } from '../../store/state.js';
import { refuse } from '../typed/refusal.js';
import { echo, type Term } from '../typed/terms.js';
import { openLists } from './answers.js';
import { readingOf } from './arguments.js';
import type { StoreCall } from './call.js';
import type { Shape } from './parameters.js';
import { peopleOn } from './people.js';
import { matches } from './choosable.js';
import { repliedTo } from './which-list.js';

/** How many of a group's lists a name or a date can choose from, and how many of those are given. */
const MOST_SEARCHED = 100;
const MOST_GIVEN = 20;

/** The open ones, and then the others from the latest back. `terms` are the words left for `shape`. */
export async function listsAskedAbout(
  call: StoreCall,
  shape: Shape,
): Promise<{ lists: OccurrenceRecord[]; terms: Term[] }> {
  const { store, groupId, locale, message, words } = call;
  const replied = await repliedTo(call, store);
  if (replied?.poll) refuse(words.reply.isPoll);
  const open = openLists(call).filter(({ ended }) => !ended);
  const stored = replied ? [] : await store.occurrences({ groupId, limit: MOST_SEARCHED });
  const all = replied
    ? [replied]
    : [...open, ...stored.filter(({ ended }) => ended)].filter(({ poll }) => !poll);
  const names = [...new Set(all.map(({ settings }) => settings.name))];
  const choosable = { names, timezone: locale.timezone, now: message.date };
  const { choice, given } = readingOf(
    call,
    [{ ...shape, optional: true }],
    peopleOn(all),
    choosable,
  );
  const lists = all.filter((list) => !choice || matches(choice, list));
  if (lists.length === 0)
    refuse(choice ? words.reply.noSuchList(echo(choice.terms)) : words.reply.noHistory);
  return { lists: lists.slice(0, MOST_GIVEN), terms: given[0] ?? [] };
}
