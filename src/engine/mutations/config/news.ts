/** What a new version of the config has to tell its group. */
import type { Message } from '../../../chat/message.js';
import type { Config, Event } from '../../../config/types.js';
import { looksLikePost } from '../../../render/own-posts.js';
import { understood } from '../../../render/understood.js';

/** The events whose dates or read-back differ. A new name or description alone is no news. */
export function changesOf(config: Config, previous: Config | undefined) {
  const gist = (event: Event) => [event.key, ...understood(event, config.language)].join();
  const unmatched = (previous?.events ?? []).map((event) => ({ event, gist: gist(event) }));
  const take = (fits: (old: (typeof unmatched)[number]) => boolean) => {
    const index = unmatched.findIndex(fits);
    return index >= 0 && unmatched.splice(index, 1).length > 0;
  };
  const fresh = config.events.map((event) => ({ event, gist: gist(event) }));
  const events = fresh
    .filter(
      (now) =>
        !take(
          (old) => old.gist === now.gist && old.event.settings.name === now.event.settings.name,
        ),
    )
    .filter((now) => !take((old) => old.gist === now.gist))
    .map(({ event }) => event);
  const names = new Set(config.events.map(({ settings }) => settings.name));
  const removed = unmatched
    .map(({ event }) => event.settings.name)
    .filter((name) => !names.has(name));
  const empty = config.events.length === 0 && previous?.events.length !== 0;
  return { events, removed, empty, accepts: config.accepts.length > 0 };
}

/**
 * Whether the group's history shows that a config was accepted before the database was lost: it has
 * a post or an acceptance from after the last edit, or the read-back of every event.
 */
export function wasAnswered(strays: Message[], config: Config, editedAt: number): boolean {
  const isLater = ({ text, date }: Message) =>
    looksLikePost(text) ? date > editedAt : date >= editedAt && text.startsWith('📅');
  const isReadBack = (event: Event) => {
    const facts = understood(event, config.language);
    return strays.some(({ text }) => facts.every((fact) => `${text}\n`.includes(`${fact}\n`)));
  };
  return strays.some(isLater) || (config.events.length > 0 && config.events.every(isReadBack));
}
