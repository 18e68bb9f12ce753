/** What has happened before the page is first seen: configs pinned, a post out, people on it. */
import { currentPost, openIn } from '../../engine/engine.js';
import type { Chat, User } from '../sandbox/index.js';
import type { State } from '../../store/state.js';
import { SECOND } from '../../time.js';
import { pinConfig } from './scene.js';
import type { Script } from './script.js';
import { hasSentAll, moveTimeTo, waitForState, type Stage } from './stage.js';
import { waitFor } from './wait.js';

/** Past this the page is shown as it is, and the rest happens in view. */
const PATIENCE = 10 * SECOND;

function firstPost(state: State, group: Chat) {
  for (const { occurrence, copy } of openIn(state, group.id)) {
    const message = group.message(currentPost(copy)?.messageId ?? 0);
    if (message) return { message, join: occurrence.settings.reactions.join };
  }
  return undefined;
}

async function signUp(stage: Stage, group: Chat, people: User[]): Promise<void> {
  await waitForState(stage, (state) => firstPost(state, group) !== undefined, PATIENCE);
  const post = firstPost(await stage.machine.state(), group);
  for (const person of people) post?.message.react(person, post.join);
}

export async function playOpening(stage: Stage, script: Script): Promise<void> {
  const { host, partners, early, abroad } = stage;
  const hasRead = (groups: Chat[]) => (state: State) =>
    groups.every(({ id }) => state.configs[id]) && hasSentAll(state);
  // The partners agree first, or the host's config would be answered with a warning.
  await waitForState(stage, hasRead(partners), PATIENCE);
  pinConfig(stage, host, script.host.config);
  await waitForState(stage, hasRead([host]), PATIENCE);
  if (script.firstPost === undefined) return;

  await moveTimeTo(stage, script.firstPost);
  await signUp(stage, host, early);
  const state = await stage.machine.state();
  const partner = partners.find(({ id }) => openIn(state, id).length > 0);
  if (partner) await signUp(stage, partner, [abroad]);
  const shown = firstPost(state, host)?.message;
  const rows = [...early, ...(partner ? [abroad] : [])].map(
    ({ name }) => new RegExp(String.raw`^\d+\. .*${name}`, 'm'),
  );
  await waitFor(() => rows.every((row) => row.test(shown?.text ?? '')), PATIENCE, stage.stopped);
}
