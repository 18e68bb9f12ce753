import { refuse } from './refusal.js';

/** `mention` names a user by id. The last four are found in the text by the server. */
export interface Span {
  type:
    | 'bold'
    | 'italic'
    | 'underline'
    | 'strike'
    | 'spoiler'
    | 'code'
    | 'pre'
    | 'quote'
    | 'link'
    | 'mention'
    | 'username'
    | 'url'
    | 'command'
    | 'hashtag';
  offset: number;
  length: number;
  userId?: string;
  url?: string;
  language?: string;
}

export interface Content {
  text: string;
  entities: Span[];
}

export const LIMITS = { text: 4096, caption: 1024, entities: 100 };

const FOUND: [Span['type'], RegExp][] = [
  [
    'url',
    /(?:https?|tg):\/\/\S+|(?<![\p{L}\d@.-])(?:[a-z\d-]+\.)+(?:com|org|net|info|app|dev|io|me|ly|co|ua|ru|de|es|it|uk)(?![\p{L}\d])(?:\/\S*)?/giu,
  ],
  ['username', /(?<![\p{L}\d_])@\w{3,32}(?![\p{L}\d_])/gu],
  ['command', /(?<![\p{L}\d_/<>])\/\w{1,64}(?:@\w{3,32})?(?![\p{L}\d_/<>])/gu],
  ['hashtag', /(?<![\p{L}\d_])#\d*[\p{L}_][\p{L}\d_]*/gu],
];
const UNLINKED = new Set<Span['type']>(['code', 'pre', 'link', 'mention']);

/** A text as the server stores it: checked, trimmed, and with its links found. */
export function acceptContent(
  { text: raw, entities: given }: Content,
  options: { caption: boolean; dropExtraEntities: boolean },
): Content {
  for (const { offset, length } of given) {
    if (offset < 0 || length < 0 || offset + length > raw.length) refuse('ENTITY_BOUNDS_INVALID');
  }
  if (given.length > LIMITS.entities && !options.dropExtraEntities) refuse('ENTITIES_TOO_LONG');
  const text = raw.trim();
  if (options.caption && text.length > LIMITS.caption) refuse('MEDIA_CAPTION_TOO_LONG');
  if (text.length > LIMITS.text) refuse('MESSAGE_TOO_LONG');
  if (text === '' && !options.caption) refuse('MESSAGE_EMPTY');

  const cut = raw.length - raw.trimStart().length;
  const entities = given.slice(0, LIMITS.entities).flatMap((span) => {
    const offset = Math.max(0, span.offset - cut);
    const length = Math.min(text.length, span.offset + span.length - cut) - offset;
    return length > 0 ? [{ ...span, offset, length }] : [];
  });
  const taken = entities.filter((span) => UNLINKED.has(span.type));
  for (const [type, pattern] of FOUND) {
    for (const { index: offset, 0: found } of text.matchAll(pattern)) {
      const end = offset + found.length;
      if (taken.some((span) => span.offset < end && offset < span.offset + span.length)) continue;
      const span = { type, offset, length: found.length };
      taken.push(span);
      entities.push(span);
    }
  }
  return { text, entities: entities.sort((a, b) => a.offset - b.offset) };
}
