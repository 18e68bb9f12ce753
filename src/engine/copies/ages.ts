/** How old each copy is, for `status` and `doctor`. */
import { Duration } from 'luxon';
import type { State } from '../../store/state.js';
import type { Store } from '../../store/store.js';
import { isoSecond, MINUTE } from '../../time.js';

/** When each was last made, or null if there is none. */
export interface CopyAges {
  disk: string | null;
  savedMessages: string | null;
  /** `current`: nothing has changed since the copy in Saved Messages. */
  cloud: 'current' | 'behind' | 'off';
  /** By Telegram's clock if queuebot runs, as the other two are. */
  now: string;
}

const iso = (at: number | undefined) => (at === undefined ? null : isoSecond(at));

export function copyAges(
  { account }: State,
  store: Pick<Store, 'copiedAt' | 'revision'>,
  inSavedMessages: boolean,
  now: number,
): CopyAges {
  const { at, revision } = account.copied ?? {};
  const cloud = !inSavedMessages ? 'off' : revision === store.revision ? 'current' : 'behind';
  return {
    disk: iso(store.copiedAt),
    savedMessages: iso(at),
    cloud,
    now: new Date(now).toISOString(),
  };
}

export function describeCopies({ disk, savedMessages, cloud, now }: CopyAges): string[] {
  function age(at: string): string {
    const ms = Math.max(0, Date.parse(now) - Date.parse(at));
    const span = Duration.fromMillis(ms, { locale: 'en' });
    const unit = (['days', 'hours'] as const).find((one) => span.as(one) >= 2) ?? 'minutes';
    const rounded = span.shiftTo(unit).mapUnits(Math.floor);
    return ms < MINUTE ? 'under a minute old' : `${rounded.toHuman()} old`;
  }
  const since = cloud === 'current' ? 'and nothing has changed since' : 'and lacks later changes';
  return [
    disk ? `The latest copy on disk is ${age(disk)}.` : 'There is no copy on disk yet.',
    cloud === 'off'
      ? 'No copy is kept in Saved Messages, since QUEUEBOT_CLOUD_BACKUP is off.'
      : savedMessages
        ? `The copy in Saved Messages is ${age(savedMessages)}, ${since}.`
        : 'There is no copy in Saved Messages yet.',
  ];
}
