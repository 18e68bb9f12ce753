/** The part of a group's history that a command asks about. */
import { dayRange } from '../../history/range.js';
import { namesLike } from '../../history/select.js';
import { clipped } from '../../render/head.js';
import { configOf } from '../state/lookup.js';
import { refuse } from '../typed/refusal.js';
import { misused, type TellCall } from './call.js';

/** The group's history, narrowed by an event's name and by `FROM..UNTIL` in the argument. */
export async function historyOf(call: TellCall, argument: string) {
  const { store, groupId, locale, words } = call;
  const [typed = '', from, until] = /(\S*)\.\.(\S*)/.exec(argument) ?? [];
  const range = dayRange(from, until, locale.timezone) ?? misused(call);
  const all = await store.occurrences({ groupId, ...range });
  const events = configOf(call.known.state, groupId)?.events ?? [];
  const everyName = [...new Set([...events, ...all].map(({ settings }) => settings.name))];
  const names = namesLike(argument.replace(typed, ''), everyName);
  if (names.length === 0 && everyName.length > 0 && typed === '')
    refuse(words.reply.noEvent(clipped(everyName.join(', '), 300)));
  const named = all.filter(({ settings }) => names.includes(settings.name));
  return named.some(({ list }) => list.entries.length > 0) ? named : refuse(words.reply.noHistory);
}
