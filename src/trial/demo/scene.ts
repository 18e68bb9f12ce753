/** The people and groups of the demo, in a world of the sandbox. */
import { randomUUID } from 'node:crypto';
import { isConfigText } from '../../config/recognise.js';
import { LONGEST_MESSAGE } from '../../render/signs.js';
import {
  type Chat,
  createWorld,
  type Message,
  ShiftableClock,
  type User,
  type World,
} from '../sandbox/index.js';
import type { Script } from './script.js';

export interface Scene {
  /** Tells the page that the demo has started afresh. */
  id: string;
  world: World;
  /** In the order of the page. */
  people: User[];
  organizer: User;
  /** Whom a visitor is at first. Not among `early`, so that their first reaction joins. */
  visitor: User;
  /** Who has signed up when the page is first seen. */
  early: User[];
  /** Who has done so in the first partner group. */
  abroad: User;
  host: Chat;
  partners: Chat[];
  /** The host first. */
  groups: Chat[];
  configs: Map<Chat, Message>;
  fileName: string;
}

export function createScene({ host: script, partners: others, begins }: Script): Scene {
  const world = createWorld({
    clock: new ShiftableClock(begins),
    owner: { name: 'Olive' },
    reactionNotifications: 'everyone',
  });
  const organizer = world.user('Ann Lee', { username: 'ann' });
  const bohdan = world.user('Bohdan', { username: 'bohdan' });
  const chen = world.user('Chen Wei', { username: 'chen', premium: true });
  const visitor = world.user('Dana', { username: 'dana' });
  const emil = world.user('Emil');
  const abroad = world.user('Lucía');
  const people = [organizer, bohdan, chen, visitor, emil, world.user('Farah'), abroad];

  const shared = { admins: [organizer], members: people, ownerIsAdmin: true };
  const { title, username, topics, fileName } = script;
  const host = world.group(title, { ...shared, username, forum: topics.length > 0 });
  for (const topic of topics) host.createTopic(topic);
  const partners = others.map(({ title, username }) => world.group(title, { ...shared, username }));
  // The journal would grow for as long as the demo runs.
  world.journal.recording = false;
  return {
    id: randomUUID(),
    world,
    people,
    organizer,
    visitor,
    early: [bohdan, chen, emil],
    abroad,
    host,
    partners,
    groups: [host, ...partners],
    configs: new Map(),
    fileName,
  };
}

const attached = ({ fileName }: Scene, content: string) => ({ file: { name: fileName, content } });

/** As text where an organizer could pin it as text, and otherwise as a file. */
export function pinConfig(scene: Scene, group: Chat, text: string): void {
  const message =
    isConfigText(text) && text.length <= LONGEST_MESSAGE
      ? group.say(scene.organizer, text)
      : group.say(scene.organizer, '#queue', attached(scene, text));
  scene.configs.set(group, message.pin());
}

export function editConfig(scene: Scene, config: Message, text: string): void {
  if (config.file) config.edit(config.text, attached(scene, text));
  else config.edit(text);
}

export const configText = ({ file, text }: Message): string => file?.bytes.toString() ?? text;
