import type { ConfigWords } from '../en/configs.js';
import { plural } from '../plural.js';

const count = plural('uk');

export const configs: ConfigWords = {
  config: {
    accepted: 'Розклад збережено. Найближчі дати:',
    noDates: 'дат попереду немає',
    moreEvents: (events) =>
      count(events, { one: '…і ще # подія', few: '…і ще # події', other: '…і ще # подій' }),
    refused: 'У конфігурації є помилки:',
    line: (line) => `Рядок ${line}`,
    moreProblems: (problems) => `…і ще ${problems}`,
    lastGood: 'Далі діє попередня конфігурація.',
    repost: 'Якщо її вже не можна редагувати, надішліть її знову й закріпіть нове повідомлення.',
    unpinned: 'Конфігурацію відкріплено, тож нових дописів не буде. Закріпіть її, щоб продовжити.',
    pleasePin:
      'Я не можу тут закріплювати. Закріпіть це повідомлення, щоб воно стало конфігурацією.',
    needsFile: 'Надішліть /configure як підпис до файлу конфігурації.',
    noTopic: (event, topic) =>
      `${event}: гілки «${topic}» немає, тож допис буде тут. Перевірте назву або вкажіть посилання на гілку.`,
    notShared: (event, group) =>
      `${event}: список ще не спільний із ${group}. Ту групу має обслуговувати цей самий акаунт, а в її конфігурації потрібен рядок «accepts:» із цією групою.`,
  },
};
