/** Whom a message notifies, and keeping it from notifying some of them. */
import type { RichText } from '../../chat/message.js';
import type { Person } from '../../chat/person.js';
import { isStranger, sameUsername } from '../../list/people/names.js';
import type { Outgoing } from '../../store/state.js';
import type { Known } from '../state/known.js';
import { openIn } from '../state/lookup.js';

/** Telegram makes a mention of this by itself. */
const USERNAME = /(?<!\w)@(\w{3,})/g;

/** The person's id if the name is known in the group, so that one person counts once. */
function idOf({ state, learned }: Known, groupId: string, username: string): string {
  const listed = openIn(state, groupId).flatMap(({ occurrence: { list } }) =>
    [...list.entries, ...list.aside].map(({ person }) => person),
  );
  const isMeant = (one: Person) => !isStranger(one) && sameUsername(username, one.username);
  const known = [...(learned.owner ? [learned.owner] : []), ...listed].find(isMeant);
  return known?.id ?? `@${username.toLowerCase()}`;
}

export function mentionedIn(known: Known, groupId: string, message: RichText): string[] {
  const linked = message.entities.flatMap((one) => (one.type === 'mention' ? one.userId : []));
  const named = [...message.text.matchAll(USERNAME)].map(([, name = '']) =>
    idOf(known, groupId, name),
  );
  return [...new Set([...linked, ...named])];
}

/** The message still names these people. A wide ＠ is as long as @, so the entities stay in place. */
export function withoutMentions<M extends Pick<Outgoing, 'text' | 'entities' | 'fallback'>>(
  known: Known,
  groupId: string,
  message: M,
  ids: string[],
): M {
  const quiet = (text: string) =>
    text.replace(USERNAME, (mention, name: string) =>
      ids.includes(idOf(known, groupId, name)) ? `＠${name}` : mention,
    );
  return {
    ...message,
    text: quiet(message.text),
    fallback: message.fallback && quiet(message.fallback),
    entities: message.entities.filter((one) => one.type !== 'mention' || !ids.includes(one.userId)),
  };
}
