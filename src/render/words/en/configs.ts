import { plural } from '../plural.js';

const count = plural('en');

/** What the reply to a config says, but for its errors and warnings. The other languages follow this shape. */
export const configs = {
  config: {
    accepted: 'Schedule saved. Next dates:',
    noDates: 'no dates ahead',
    moreEvents: (events: number) =>
      count(events, { one: '…and # more event', other: '…and # more events' }),
    refused: 'The config has mistakes:',
    line: (line: number) => `Line ${line}`,
    moreProblems: (problems: number) => `…and ${problems} more`,
    lastGood: 'The previous config keeps running.',
    repost: 'If you can no longer edit it, send it again and pin the new message.',
    unpinned: 'The config is not pinned any more, so nothing new will be posted. Pin it to go on.',
    pleasePin: 'I may not pin here. Please pin this message to use it as the config.',
    needsFile: 'Send /configure as the caption of a config file.',
    noTopic: (event: string, topic: string) =>
      `${event}: there is no topic “${topic}”, so it is posted here. Check the title, or use the topic’s link.`,
    notShared: (event: string, group: string) =>
      `${event} is not shared with ${group} yet. That group must be served by the same account, and its config needs “accepts:” with this group.`,
  },
};

export type ConfigWords = typeof configs;
