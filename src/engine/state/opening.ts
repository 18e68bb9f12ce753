/** What it takes to open a list, from a config or from a command. */
import type { EventSettings } from '../../config/types.js';
import { newOccurrence } from '../../list/phases.js';
import type { Timing } from '../../schedule/types.js';
import type { AcceptedConfig, Copy, OccurrenceRecord, State } from '../../store/state.js';
import type { Upcoming } from './upcoming.js';

export type Opening = Partial<
  Pick<
    OccurrenceRecord,
    'eventKey' | 'poll' | 'signUp' | 'wholeDay' | 'list' | 'carried' | 'changed' | 'stated'
  >
> &
  Pick<Copy, 'topicId' | 'replyTo'> & { groupId: string; settings: EventSettings; timing: Timing };

export function recordOf({ settings, timing, topicId, replyTo, ...rest }: Opening, now: number) {
  const { language, timezone } = settings;
  const copy = {
    groupId: rest.groupId,
    language,
    timezone,
    topicId,
    replyTo,
    posts: [],
    notices: [],
  };
  const occurrence = newOccurrence(settings, timing, now);
  const record: OccurrenceRecord = {
    ...occurrence,
    id: '',
    copies: [copy],
    questions: [],
    ...rest,
  };
  return record;
}

export function topicOf(
  accepted: AcceptedConfig | undefined,
  { topic }: EventSettings,
  chatId?: string,
) {
  if (typeof topic === 'number') return topic;
  if (accepted?.chatId !== chatId) return undefined;
  const named = topic !== undefined && Object.hasOwn(accepted?.topics ?? {}, topic);
  return named ? accepted?.topics[topic] : accepted?.topicId;
}

export function openingOf(
  state: State,
  groupId: string,
  { event, timing, changed }: Upcoming,
): Opening {
  const { settings, key: eventKey } = event;
  const group = state.groups[groupId];
  const topic = topicOf(state.configs[groupId]?.accepted, settings, group?.chat.id);
  const topicId = group?.info?.forum ? topic : undefined;
  return { groupId, settings, eventKey, timing, changed, topicId };
}
