import type { ListWords } from '../en/lists.js';
import { plural } from '../plural.js';

const count = plural('uk');

export const lists: ListWords = {
  post: {
    places: (taken, capacity) =>
      `${taken} з ${count(capacity, { one: '# місця', other: '# місць' })}`,
    signedUp: (people) => `у списку: ${people}`,
    missing: (people) => `потрібно ще ${people}`,
    waiting: 'Очікують',
    maybe: 'Можливо',
    no: 'Не прийдуть',
    closesAt: (when) => `Кінець запису: ${when}`,
    closed: 'Запис закрито',
    drawAt: (when) => `Жеребкування: ${when}. Ранній запис не дає переваги.`,
    drawn: 'Порядок визначено жеребкуванням',
    drawnFairly: 'Порядок визначено жеребкуванням; попереду ті, хто чекав раніше',
    cancelled: 'Скасовано',
    ended: 'Список завершено',
    continued: 'Список продовжується в новішому повідомленні нижче',
    unshared: 'Цей список більше не спільний із цією групою',
    shared: 'Один список на кілька груп',
    emptyPage: 'У цій частині списку зараз нікого немає',
    carried: (no) => `Усі в списку зберігають місця. Щоб вийти, поставте ${no}`,
    carriedVotes: 'Попередні відповіді враховано',
  },
  failed: {
    meaningless: (emoji, join) => `${emoji} не записує до списку. Щоб записатися, поставте ${join}`,
    customEmoji: (join) => `Власний емодзі не записує до списку. Щоб записатися, поставте ${join}`,
    afterClose: 'Після закриття записатися не можна. Зверніться до організатора',
    started: 'Подія вже почалася, тож прибрати вас або гостя зі списку може лише організатор',
    noRoom: (emoji) => `Немає місця для ${emoji}: приберіть реакції, які тут нічого не означають`,
    noGuests: 'До цього списку не можна з гостями',
    mostGuests: (most) => `Гостей на людину: не більше ніж ${most}`,
  },
  legend: {
    join: 'записатися',
    skip: 'пропустити інших',
    done: 'готово',
    guest: 'з гостем',
    maybe: 'можливо',
    no: 'не прийду',
    leave: 'щоб вийти, приберіть реакцію',
  },
  poll: {
    choose: 'Поставте реакцію з емодзі дати, яка вам підходить',
    suits: 'підходить',
    best: 'поки найкраща',
    more: (people) => `і ще ${people}`,
    picked: (when) => `Обрано: ${when}`,
    ended: 'Опитування завершено',
  },
  notice: {
    start: 'Починаємо.',
    turn: (name) => `${name}, ваша черга.`,
    next: (name) => `Далі: ${name}`,
    placed: (names) => `Для вас є місце: ${names}`,
    guestPlaced: (names) => `Для вашого гостя є місце: ${names}`,
    displaced: (names) => `Місця для вас зараз немає, ви в списку очікування: ${names}`,
    guestDisplaced: (names) => `Місця для вашого гостя зараз немає: ${names}`,
    attention: (names) => `Зверніть увагу: ${names}`,
    reminder: 'Нагадування.',
    decide: (join, no) => `Ще вагаєтеся? Поставте ${join} чи ${no}.`,
    missing: (people) =>
      count(people, {
        one: 'Потрібна ще # людина.',
        few: 'Потрібні ще # людини.',
        other: 'Потрібно ще # людей.',
      }),
    moved: 'Перенесено на цей час.',
    cancelled: 'Скасовано.',
    resumed: 'Подія все ж відбудеться.',
    placesKept: 'Усі зберігають свої місця.',
    swap: (name, asker, from, to, emoji) =>
      `${name}, поміняєтеся місцями? Просить ${asker}. Ваш номер буде ${to} замість ${from}. Щоб погодитися, поставте тут ${emoji}.`,
  },
};
