import type { ConfigWords } from '../en/configs.js';
import { plural } from '../plural.js';

const count = plural('uk');

/** An ordinal takes the gender of its weekday. */
const agreeing = (masculine: string, feminine: string) => (weekday: string) =>
  `${/[ая]$/.test(weekday) ? feminine : masculine} ${weekday}`;

export const configs: ConfigWords = {
  config: {
    accepted: 'Розклад збережено.',
    next: 'Найближчі дати',
    removed: 'Вилучено',
    fixed: 'Конфігурація знову без помилок, розклад той самий.',
    noDates: 'дат попереду немає',
    moreEvents: (events) =>
      count(events, { one: '…і ще # подія', few: '…і ще # події', other: '…і ще # подій' }),
    refused: 'У конфігурації є помилки:',
    line: (line) => `Рядок ${line}`,
    moreProblems: (problems) => `…і ще ${problems}`,
    lastGood: 'Далі діє попередня конфігурація.',
    repost: 'Якщо її вже не можна редагувати, надішліть її знову й закріпіть нове повідомлення.',
    unpinned: 'Конфігурацію відкріплено, тож нових дописів не буде. Закріпіть її, щоб продовжити.',
    noTag:
      'Це закріплене повідомлення схоже на конфігурацію, але не має рядка #queue, тож не діє. Якщо це вона, додайте #queue першим рядком.',
    notConfig:
      'Закріплене повідомлення більше не є конфігурацією, тож нових дописів не буде. У конфігурації має бути рядок #queue.',
    outOfSight:
      'Я більше не бачу конфігурації: її видалено або вона в прихованій від мене історії. Нових дописів не буде, доки адміністратор не надішле й не закріпить її знову.',
    hiddenPin:
      'Я не можу прочитати закріплене повідомлення, бо історію до мого приєднання приховано. Якщо це конфігурація, надішліть її знову й закріпіть нове повідомлення.',
    unsupportedPin:
      'Я не можу прочитати повідомлення такого типу. Якщо це конфігурація, надішліть її звичайним текстом і закріпіть.',
    pleasePin:
      'Я не можу тут закріплювати. Закріпіть це повідомлення, щоб воно стало конфігурацією.',
    needsFile: 'Надішліть /configure як підпис до файлу конфігурації.',
    noTopic: (event, topic) =>
      `${event}: гілки «${topic}» немає, тож допис буде тут. Перевірте назву або вкажіть посилання на гілку.`,
    notShared: (event, group) =>
      `${event}: список ще не спільний із ${group}. Ту групу має обслуговувати цей самий акаунт, а в її конфігурації потрібен рядок «accepts:» із цією групою.`,
  },
  understood: {
    everyDays: (n) =>
      n === 1
        ? 'Щодня'
        : count(n, { one: 'Раз на # день', few: 'Раз на # дні', other: 'Раз на # днів' }),
    everyWeeks: (n) =>
      n === 1
        ? 'Щотижня'
        : count(n, { one: 'Раз на # тиждень', few: 'Раз на # тижні', other: 'Раз на # тижнів' }),
    everyMonths: (n) =>
      n === 1
        ? 'Щомісяця'
        : count(n, { one: 'Раз на # місяць', few: 'Раз на # місяці', other: 'Раз на # місяців' }),
    everyYears: (n) =>
      n === 1
        ? 'Щороку'
        : count(n, { one: 'Раз на # рік', few: 'Раз на # роки', other: 'Раз на # років' }),
    oddWeeks: 'У непарні календарні тижні',
    evenWeeks: 'У парні календарні тижні',
    once: 'Одноразово',
    lastDay: 'останній день',
    dayOfMonth: (date) => `${date}-го числа`,
    nth: {
      first: agreeing('перший', 'перша'),
      second: agreeing('другий', 'друга'),
      third: agreeing('третій', 'третя'),
      fourth: agreeing('четвертий', 'четверта'),
      last: agreeing('останній', 'остання'),
    },
    first: 'Перша дата',
    step: 'Проміжок між датами',
    from: 'Від',
    until: 'До',
    skip: 'Крім',
    zone: 'Часовий пояс',
    opens: 'Запис відкривається',
    closes: 'Запис закривається',
    reminders: 'Нагадування',
    places: 'Місць',
    noLimit: 'без обмежень',
    atStart: 'у момент початку',
    atEnd: 'разом зі списком',
    onTheDay: 'того ж дня',
    minimum: (people) => `потрібно щонайменше ${people}`,
    before: (span) => `за ${span} до початку`,
    after: (span) => `через ${span} після початку`,
    daysBefore: (span) => `за ${span}`,
    units: {
      months: (n) => count(n, { one: '# місяць', few: '# місяці', other: '# місяців' }),
      days: (n) => count(n, { one: '# день', few: '# дні', other: '# днів' }),
      hours: (n) => `${n} год`,
      minutes: (n) => `${n} хв`,
      seconds: (n) => `${n} с`,
    },
  },
};
