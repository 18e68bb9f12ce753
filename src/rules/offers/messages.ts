/** The messages that offer freed places. They say nothing else, so each can be written anew. */
import type { Locale } from '../../config/types.js';
import { deadline } from './offers.js';
import type { Entry, Occurrence } from '../../list/types.js';
import { dateOf } from '../../render/dates.js';
import { mentioning, MOST_MENTIONS, type Sentence } from '../../render/mentions.js';
import { noticeHead } from '../../render/notices.js';
import { partLabel } from '../../render/parts.js';
import { WORDS } from '../../languages/index.js';

/** Offers that read the same share a sentence. Each names its time or role, if it has one. */
function sentencesOf(occurrence: Occurrence, offered: Entry[], locale: Locale, now: number) {
  const words = WORDS[locale.language].offers;
  const { join, no } = occurrence.settings.reactions;
  const until = dateOf(deadline(occurrence, now), locale);
  const sentences = new Map<string, Sentence>();
  for (const { person, part } of offered) {
    const label = partLabel(occurrence, part, locale);
    const say = (names: string) =>
      words.offer(label ? `${names} · ${label}` : names, join, no, until);
    sentences.set(say(''), { people: [...(sentences.get(say(''))?.people ?? []), person], say });
  }
  return [...sentences.values()];
}

/** The messages as they read if sent `now`, each with the tickets of its people. */
export function offerMessages(
  occurrence: Occurrence,
  offered: Entry[],
  locale: Locale,
  now: number,
) {
  const batches = Array.from({ length: Math.ceil(offered.length / MOST_MENTIONS) }, (_, index) =>
    offered.slice(index * MOST_MENTIONS, (index + 1) * MOST_MENTIONS),
  );
  return batches.flatMap((batch) =>
    mentioning(noticeHead(occurrence, locale), sentencesOf(occurrence, batch, locale, now)).map(
      (message) => ({ ...message, tickets: batch.map(({ ticket }) => ticket) }),
    ),
  );
}
