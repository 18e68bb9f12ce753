/** Tries what queuebot relies on in Saved Messages, and takes away what it put there. */
import { randomBytes } from 'node:crypto';
import type { Gateway } from '../../chat/gateway.js';
import { SAVED_MESSAGES } from '../../chat/group.js';
import { MINUTE, SECOND, sleep, type Timer } from '../../time.js';
import { newDraft, plain, refusal, yesNo } from './trial.js';

/** Under 10 s ahead, Telegram would send it at once. */
const RING_AFTER = 20 * SECOND;
const POLL = 5 * SECOND;
const MOST_POLLS = 12;

interface Trial {
  gateway: Gateway;
  clock: Timer;
  /** A word of this run's own. Each of its messages holds it, and only those are deleted. */
  mark: string;
}

const randomFile = () => ({
  name: 'test.bin',
  mimeType: 'application/octet-stream',
  content: randomBytes(1024),
});

async function tryFile({ gateway, mark }: Trial): Promise<string> {
  const caption = `A test file of queuebot, with nothing in it (${mark}).`;
  const { id } = await gateway.send(SAVED_MESSAGES, { ...newDraft(caption), file: randomFile() });
  const second = randomFile();
  await gateway.replaceFile(id, plain(caption), second);
  const [message] = await gateway.messages(SAVED_MESSAGES, [id]);
  const same = message?.file && second.content.equals(await gateway.download(message.file));
  return same ? 'works' : 'the new file did not come back';
}

async function tryScheduling({ gateway, clock, mark }: Trial): Promise<string> {
  const draft = newDraft(`A test of queuebot. This should have rung your phone (${mark}).`);
  const { serverTime } = await gateway.limits();
  const id = await gateway.schedule(draft, serverTime + 2 * MINUTE);
  if (id === undefined) return 'it was sent at once';
  const due = (await gateway.limits()).serverTime + RING_AFTER;
  await gateway.reschedule(id, draft, due);
  const waiting = async () => (await gateway.scheduled()).find((message) => message.id === id);
  if ((await waiting())?.date !== due) return 'it could not be moved';
  for (let polls = 0; polls < MOST_POLLS && (await waiting()); polls++) await sleep(clock, POLL);
  const { messages } = await gateway.history(SAVED_MESSAGES, {});
  return messages.some(({ text }) => text === draft.text)
    ? 'works'
    : 'it did not go out in a minute';
}

/** It goes by the mark, since a write whose answer was lost has left no id. */
async function cleanUp({ gateway, mark }: Trial): Promise<string> {
  const marked = (messages: { id: number; text: string }[]) =>
    messages.filter(({ text }) => text.includes(mark)).map(({ id }) => id);
  const queued = marked(await gateway.scheduled());
  if (queued.length > 0) await gateway.unschedule(queued);
  const ids = marked((await gateway.history(SAVED_MESSAGES, {})).messages);
  await gateway.deleteSaved(ids);
  return yesNo((await gateway.messages(SAVED_MESSAGES, ids)).length === 0);
}

/** Resolves to each question with what was seen. */
export async function probeSaved(gateway: Gateway, clock: Timer): Promise<Record<string, string>> {
  const trial = { gateway, clock, mark: `test${randomBytes(4).toString('hex')}` };
  return {
    'Replacing a file in Saved Messages': await tryFile(trial).catch(refusal),
    'A scheduled message, moved and sent': await tryScheduling(trial).catch(refusal),
    // Telegram's index has had the time of that wait.
    'A search finds the file': await gateway
      .findSaved(trial.mark)
      .then((found) => yesNo(found.length > 0), refusal),
    'Both were deleted again': await cleanUp(trial).catch(refusal),
  };
}
