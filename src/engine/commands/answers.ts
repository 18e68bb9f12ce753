/** Pieces that several answers share. */
import { spanOf } from '../../render/dates.js';
import { clipped } from '../../render/head.js';
import type { Occurrence } from '../../list/types.js';
import { openIn } from '../state/lookup.js';
import type { Answer, Call } from './call.js';

export const MOST_LISTS = 15;

export const INFO = 'ℹ️';

export const nameAndDate = (
  {
    settings,
    starts,
    poll,
    wholeDay,
  }: Pick<Occurrence, 'settings' | 'starts' | 'poll' | 'wholeDay'>,
  { locale }: Call,
) => `${clipped(settings.name, 60)}${poll ? ' 🗳' : `, ${spanOf({ starts, wholeDay }, locale)}`}`;

export const openLists = ({ known, groupId }: Call) =>
  openIn(known.state, groupId)
    .map(({ occurrence }) => occurrence)
    .sort((a, b) => a.starts - b.starts);

export const asFile = ({ words }: Call, caption: string, file: Answer['file']): Answer => ({
  text: `${INFO} ${caption}`,
  file,
  withoutFile: `${INFO} ${words.reply.noFiles}`,
});
