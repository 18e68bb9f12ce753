import { Api } from 'telegram';
import type { Entity } from '../chat/message.js';
import { long } from './peers.js';

const STYLES = {
  bold: Api.MessageEntityBold,
  italic: Api.MessageEntityItalic,
  code: Api.MessageEntityCode,
  pre: Api.MessageEntityPre,
  strike: Api.MessageEntityStrike,
  spoiler: Api.MessageEntitySpoiler,
};
const STYLE_NAMES = Object.keys(STYLES) as (keyof typeof STYLES)[];

/** Links, hashtags and the like are left out: the text says as much. */
export function readEntities(entities: Api.TypeMessageEntity[] | undefined): Entity[] {
  return (entities ?? []).flatMap((entity): Entity[] => {
    const { offset, length } = entity;
    if (entity instanceof Api.MessageEntityMentionName) {
      return [{ type: 'mention', offset, length, userId: entity.userId.toString() }];
    }
    const type = STYLE_NAMES.find((name) => entity instanceof STYLES[name]);
    return type ? [{ type, offset, length }] : [];
  });
}

/** A mention with no access hash stays plain text, since it would fail the whole message. */
export function writeEntities(entities: Entity[]): Api.TypeMessageEntity[] {
  return entities.flatMap((entity): Api.TypeMessageEntity[] => {
    const { offset, length } = entity;
    if (entity.type === 'pre') return [new STYLES.pre({ offset, length, language: '' })];
    if (entity.type === 'folded')
      return [new Api.MessageEntityBlockquote({ offset, length, collapsed: true })];
    if (entity.type !== 'mention') return [new STYLES[entity.type]({ offset, length })];
    if (entity.accessHash === undefined) return [];
    const userId = new Api.InputUser({
      userId: long(entity.userId),
      accessHash: long(entity.accessHash),
    });
    return [new Api.InputMessageEntityMentionName({ offset, length, userId })];
  });
}
