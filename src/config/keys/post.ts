/** The keys that say what a post shows, where it goes and who looks after it. */
import { z } from 'zod';
import { MAX_DESCRIPTION } from '../limits.js';
import { withinLength } from '../text.js';
import { Locale } from '../value-types.js';
import {
  readGroups,
  readHeading,
  readLanguage,
  readLine,
  readText,
  readTopic,
  readUsernames,
  readYesNo,
} from '../values/simple.js';
import { haveSameClocks, readTimezone, UTC } from '../values/timezone.js';
import { setting, written, type Naming } from './declare.js';
import { each, one, oneOrEmpty, several, textOf } from './entries.js';

const distinct = (values: string[]) => [...new Set(values)];

const ownWords = {
  form: 'text',
  schema: z.string().optional(),
  forget: (text: string, { certain }: Naming) => text.replace(certain, '…'),
} as const;

/** Groups as typed: `@name`, id, link or title. */
const groups = { form: 'text', listed: true, read: several(readGroups, distinct) } as const;

export const POST_KEYS = {
  event: setting({
    setting: 'name',
    schema: z.string(),
    usual: '',
    form: 'text',
    read: one(readLine),
  }),
  description: setting({
    ...ownWords,
    setting: 'description',
    read: (entries) =>
      withinLength(readText(entries.map(textOf).join('\n')), 'description', MAX_DESCRIPTION) ||
      null,
  }),
  where: setting({
    ...ownWords,
    setting: 'where',
    read: oneOrEmpty(readLine),
    json: (where) => ({ where: where ?? null }),
  }),
  heading: setting({ ...ownWords, setting: 'heading', read: oneOrEmpty(readHeading) }),
  timezone: setting({
    setting: 'timezone',
    schema: Locale.shape.timezone,
    usual: UTC,
    // A zone can be said again in each `when`.
    read(entries, errors) {
      const [first, ...more] = each(entries, errors, (...given) => [readTimezone(...given)]);
      for (const { value, line } of more) {
        if (!haveSameClocks(value, first?.value ?? value))
          errors.push({ line, code: 'repeated-key', key: 'timezone' });
      }
      return first?.value;
    },
    json: (timezone) => ({ timezone }),
  }),
  language: setting({
    setting: 'language',
    schema: Locale.shape.language,
    usual: 'en',
    read: one(readLanguage),
  }),
  pin: setting({
    setting: 'pin',
    schema: z.boolean(),
    usual: false,
    form: 'symbols',
    read: one(readYesNo),
  }),
  /** A forum topic's title, or its id if it was given as a link. */
  topic: setting({
    setting: 'topic',
    schema: z.union([z.string(), z.number()]).optional(),
    form: 'text',
    read: oneOrEmpty(readTopic),
  }),
  /** Usernames in lower case, without the `@`. */
  organizers: setting({
    setting: 'organizers',
    schema: z.array(z.string()),
    usual: [],
    listed: true,
    read: several(readUsernames, distinct),
    forget: (names, { usernames }) => names.filter((name) => !usernames.includes(name)),
  }),
  'also in': setting({ ...groups, setting: 'alsoIn', schema: z.array(z.string()), usual: [] }),
  accepts: written(groups),
};
