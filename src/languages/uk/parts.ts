import type { PartWords } from '../en/parts.js';

export const parts: PartWords = {
  free: 'вільно',
  left: (places) => `вільно: ${places}`,
  break: 'перерва',
  nobody: 'Поки нікого',
  anyRole: 'будь-яка роль',
  earliest: 'найближчий вільний час',
  replyWith: (time) => `щоб обрати, дайте відповідь із часом, наприклад ${time}`,
  roles: 'Ролі',
  slots: (length, people) => `Запис за часом: по ${length}, місць у слоті: ${people}`,
  placed: (part, names) => `Вам дісталося місце (${part}): ${names}`,
  newTime: (time, names) => `Ваш час тепер ${time}: ${names}`,
  newRole: (role, names) => `Ваша роль тепер ${role}: ${names}`,
  reminder: (time, names) => `Нагадування, ваш час ${time}: ${names}`,
  swap: (name, asker, from, to, emoji) =>
    `${name}, поміняєтеся з ${asker}? Ви перейдете з ${from} на ${to}. Поставте тут ${emoji}, якщо згодні.`,
  noSlots: 'У цьому списку немає запису за часом.',
  noSuchTime: (time) => `Часу ${time} у цьому списку немає.`,
  passed: (time) => `Час ${time} уже минув.`,
  taken: (time) => `Час ${time} зайнято.`,
  notForYou: (time, join) =>
    `Час ${time} зараз не можна дати цьому запису. Поставте ${join}, щоб отримати найближче можливе місце.`,
  nearest: (times) => `Найближчий вільний: ${times}.`,
  noneFree: 'Вільного часу немає.',
  toWait: (join) => `Поставте ${join} на список, щоб чекати.`,
  roleFull: (role) =>
    `${role}: місць немає. Спершу перемістіть когось або вкажіть рядок, чиє місце зайняти.`,
  noSuchRole: (name, roles) => `Ролі «${name}» немає, тож її не прибрати. Є такі ролі: ${roles}`,
  noShuffle: 'Зайнятий час не перемішується. Змінити його можна через /q move.',
  swapPassed: 'Часом, що минув, помінятися не можна.',
};
