import type { ConfigWords } from '../en/configs.js';
import { plural } from '../plural.js';

const count = plural('ru');

export const configs: ConfigWords = {
  config: {
    accepted: 'Расписание сохранено. Ближайшие даты:',
    noDates: 'дат впереди нет',
    moreEvents: (events) =>
      count(events, {
        one: '…и ещё # событие',
        few: '…и ещё # события',
        other: '…и ещё # событий',
      }),
    refused: 'В конфигурации есть ошибки:',
    line: (line) => `Строка ${line}`,
    moreProblems: (problems) => `…и ещё ${problems}`,
    lastGood: 'Продолжает действовать прежняя конфигурация.',
    repost: 'Если её уже нельзя изменить, отправьте её заново и закрепите новое сообщение.',
    unpinned:
      'Конфигурация откреплена, поэтому новых постов не будет. Закрепите её, чтобы продолжить.',
    pleasePin:
      'Я не могу здесь закреплять. Закрепите это сообщение, чтобы оно стало конфигурацией.',
    needsFile: 'Отправьте /configure как подпись к файлу конфигурации.',
    noTopic: (event, topic) =>
      `${event}: темы «${topic}» нет, поэтому пост будет здесь. Проверьте название или укажите ссылку на тему.`,
    notShared: (event, group) =>
      `${event}: список пока не общий с ${group}. Ту группу должен обслуживать этот же аккаунт, а в её конфигурации нужна строка «accepts:» с этой группой.`,
  },
};
