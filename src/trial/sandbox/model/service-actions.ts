import { Api } from 'telegram';
import { long, seconds } from '../tl.js';

export const TOPIC_COLOR = 0x6fb9f0;

/** What service messages say. */
export const action = {
  pin: new Api.MessageActionPinMessage(),
  createBasic: (title: string) => new Api.MessageActionChatCreate({ title, users: [] }),
  createChannel: (title: string) => new Api.MessageActionChannelCreate({ title }),
  upgradeTo: (id: number) => new Api.MessageActionChatMigrateTo({ channelId: long(id) }),
  upgradeFrom: (title: string, id: number) =>
    new Api.MessageActionChannelMigrateFrom({ title, chatId: long(id) }),
  add: (id: string) => new Api.MessageActionChatAddUser({ users: [long(id)] }),
  remove: (id: string) => new Api.MessageActionChatDeleteUser({ userId: long(id) }),
  autoDelete: (ms: number) => new Api.MessageActionSetMessagesTTL({ period: seconds(ms) }),
  createTopic: (title: string) =>
    new Api.MessageActionTopicCreate({ title, iconColor: TOPIC_COLOR }),
  closeTopic: (closed: boolean) => new Api.MessageActionTopicEdit({ closed }),
};
