import type { RuleWords } from '../en/rules.js';

export const rules: RuleWords = {
  lateLeaving: {
    lateFrom: (when) => `Відмова від місця вважається пізньою, щойно мине ${when}`,
    stillPays: 'За місце доведеться заплатити, якщо його ніхто не займе',
    leftLate: 'пізні відмови',
    label: 'пізня відмова',
    late: 'Відмова стає пізньою',
  },
  guests: {
    hostPays: (typed, host, amount) =>
      `«${typed}» – гість, за якого платить ${host}. Щоб записати цю частку, надішліть /q paid ${host} ${amount}`,
    whose: (host, names) =>
      `Якщо гостя приводить ${host}, надішліть /q guests ${host}: ${names}. Якщо ви, то /q guests "${host} ${names}".`,
    several: (typed, host) =>
      `Ім’я «${typed}» мають кілька гостей. Укажіть, хто їх приводить і хто лишається, наприклад: /q guests ${host}: Тарас або /q guests ${host} 0.`,
  },
  offers: {
    onOffer: (join) => `Вільне місце запропоновано. Якщо вам, поставте ${join} на пропозиції.`,
    offer: (names, join, no, when) =>
      `Для вас звільнилося місце: ${names}\nПоставте тут ${join}, щоб зайняти його, або ${no}, щоб вийти зі списку. Термін: ${when}. Потім воно перейде наступному, якщо хтось чекає.`,
    offeredToYou: (join) =>
      `Вам запропоновано місце: поставте ${join} на пропозиції, щоб зайняти його.`,
    confirm: 'Час, щоб зайняти звільнене місце',
  },
  regulars: {
    keptUntil: (when) =>
      `Місця тримаємо для постійних учасників. Решта може записатися й чекати, відкриття для всіх: ${when}.`,
    regulars: 'Постійні учасники',
    came: (times, lists) => `хто був на ${times} з останніх ${lists}`,
    regularsUntil: 'Місця для них тримаємо до',
    halfway: 'середини часу між дописом і початком',
  },
  goNoGo: {
    decision: 'Рішення, чи відбудеться',
    decidesAt: (people, when) => `Скасується, якщо не набереться ${people}. Рішення: ${when}`,
    deadlinePassed: 'Цей термін уже минув. Укажіть у «decide» менше часу до початку.',
    isOn: 'Відбудеться',
    declaredOn: 'Відбудеться: людей достатньо.',
    tooFew: 'замало людей',
    short: (people, minimum) =>
      `Організаторам: подію підтверджено, але лишилося ${people} із потрібних ${minimum}. Вона відбудеться, якщо не відповісти /q cancel.`,
  },
  desks: {
    desks: 'Приймають одночасно',
  },
  teams: {
    team: (number, people) => `Команда ${number} (${people})`,
    teamCount: (most) =>
      `Із цього списку вийде команд: від 2 до ${most}. Гості лишаються з тими, хто їх привів.`,
    tooFewForTeams: 'Для команд потрібно щонайменше двоє учасників із місцем.',
    tooManyForTeams: (most) =>
      `В одне повідомлення вміщуються команди, де людей не більше ніж ${most}.`,
  },
  odds: {
    odds: (position, placed, lists) =>
      `Позиція ${position} в очікуванні давала місце в попередніх списках: ${placed} з ${lists}.`,
  },
};
