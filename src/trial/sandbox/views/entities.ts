import { Api } from 'telegram';
import type { Span } from '../model/text.js';
import { long } from '../tl.js';

const STYLES = {
  bold: Api.MessageEntityBold,
  italic: Api.MessageEntityItalic,
  underline: Api.MessageEntityUnderline,
  strike: Api.MessageEntityStrike,
  spoiler: Api.MessageEntitySpoiler,
  code: Api.MessageEntityCode,
  quote: Api.MessageEntityBlockquote,
};

const FOUND = {
  username: Api.MessageEntityMention,
  url: Api.MessageEntityUrl,
  command: Api.MessageEntityBotCommand,
  hashtag: Api.MessageEntityHashtag,
};

const BARE = { ...STYLES, ...FOUND };

export function entityView(span: Span): Api.TypeMessageEntity {
  const { type, offset, length, language = '', url = '', userId = 0 } = span;
  switch (type) {
    case 'pre':
      return new Api.MessageEntityPre({ offset, length, language });
    case 'link':
      return new Api.MessageEntityTextUrl({ offset, length, url });
    case 'mention':
      return new Api.MessageEntityMentionName({ offset, length, userId: long(userId) });
    default:
      return new BARE[type]({ offset, length });
  }
}

/** The server drops what it finds by itself, and a mention that is not in its input form. */
export function spansOf(
  entities: Api.TypeMessageEntity[],
  idOf: (user: Api.TypeInputUser) => string,
): Span[] {
  const styles = Object.keys(STYLES) as (keyof typeof STYLES)[];
  return entities.flatMap((entity): Span | [] => {
    const { offset, length } = entity;
    switch (entity.className) {
      case 'InputMessageEntityMentionName':
        return { type: 'mention', offset, length, userId: idOf(entity.userId) };
      case 'MessageEntityPre':
        return { type: 'pre', offset, length, language: entity.language };
      case 'MessageEntityTextUrl':
        return { type: 'link', offset, length, url: entity.url };
      default: {
        const type = styles.find((style) => STYLES[style].className === entity.className);
        return type ? { type, offset, length } : [];
      }
    }
  });
}
