import type { ListWords } from '../en/lists.js';
import { plural } from '../plural.js';

const count = plural('ru');

export const lists: ListWords = {
  post: {
    places: (taken, capacity) =>
      `${taken} из ${count(capacity, { one: '# места', other: '# мест' })}`,
    signedUp: (people) => `в списке: ${people}`,
    missing: (people) => `нужно ещё ${people}`,
    waiting: 'Ожидают',
    maybe: 'Возможно',
    no: 'Не придут',
    closesAt: (when) => `Конец записи: ${when}`,
    closed: 'Запись закрыта',
    drawAt: (when) => `Жеребьёвка: ${when}. Ранняя запись не даёт преимущества.`,
    drawn: 'Порядок определён жеребьёвкой',
    drawnFairly: 'Порядок определён жеребьёвкой; впереди те, кто ждал раньше',
    cancelled: 'Отменено',
    ended: 'Список завершён',
    continued: 'Список продолжается в новом сообщении ниже',
    unshared: 'Этот список больше не общий с этой группой',
    shared: 'Один список на несколько групп',
    emptyPage: 'В этой части списка сейчас никого нет',
    carried: (no) => `Все в списке сохраняют места. Чтобы выйти, поставьте ${no}`,
    carriedVotes: 'Прежние ответы учтены',
  },
  failed: {
    meaningless: (emoji, join) =>
      `${emoji} не записывает в список. Чтобы записаться, поставьте ${join}`,
    customEmoji: (join) =>
      `Особый эмодзи не записывает в список. Чтобы записаться, поставьте ${join}`,
    afterClose: 'После закрытия записаться нельзя. Обратитесь к организатору',
    started:
      'Событие уже началось, поэтому убрать вас или гостя из списка может только организатор',
    noRoom: (emoji) => `Нет места для ${emoji}: уберите реакции, которые здесь ничего не значат`,
    noGuests: 'В этот список нельзя с гостями',
    mostGuests: (most) => `Гостей на человека: не больше ${most}`,
  },
  legend: {
    join: 'записаться',
    skip: 'пропустить других',
    done: 'готово',
    guest: 'с гостем',
    maybe: 'возможно',
    no: 'не приду',
    leave: 'чтобы выйти, уберите реакцию',
  },
  poll: {
    choose: 'Поставьте реакцию с эмодзи даты, которая вам подходит',
    suits: 'подходит',
    best: 'пока лучшая',
    more: (people) => `и ещё ${people}`,
    picked: (when) => `Выбрано: ${when}`,
    ended: 'Опрос завершён',
  },
  notice: {
    start: 'Начинаем.',
    turn: (name) => `${name}, ваша очередь.`,
    next: (name) => `Далее: ${name}`,
    placed: (names) => `Для вас есть место: ${names}`,
    guestPlaced: (names) => `Для вашего гостя есть место: ${names}`,
    displaced: (names) => `Места для вас сейчас нет, вы в листе ожидания: ${names}`,
    guestDisplaced: (names) => `Места для вашего гостя сейчас нет: ${names}`,
    attention: (names) => `Обратите внимание: ${names}`,
    reminder: 'Напоминание.',
    decide: (join, no) => `Ещё думаете? Поставьте ${join} или ${no}.`,
    missing: (people) =>
      count(people, {
        one: 'Нужен ещё # человек.',
        few: 'Нужно ещё # человека.',
        other: 'Нужно ещё # человек.',
      }),
    moved: 'Перенесено на это время.',
    cancelled: 'Отменено.',
    resumed: 'Событие всё же состоится.',
    placesKept: 'Все сохраняют свои места.',
    swap: (name, asker, from, to, emoji) =>
      `${name}, поменяетесь местами? Просит ${asker}. Ваш номер будет ${to} вместо ${from}. Чтобы согласиться, поставьте здесь ${emoji}.`,
  },
};
