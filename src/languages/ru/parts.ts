import type { PartWords } from '../en/parts.js';

export const parts: PartWords = {
  free: 'свободно',
  left: (places) => `свободно: ${places}`,
  break: 'перерыв',
  nobody: 'Пока никого',
  anyRole: 'любая роль',
  earliest: 'ближайшее свободное время',
  replyWith: (time) => `чтобы выбрать, ответьте временем, например ${time}`,
  roles: 'Роли',
  slots: (length, people) => `Запись по времени: по ${length}, мест в слоте: ${people}`,
  placed: (part, names) => `Вам досталось место (${part}): ${names}`,
  newTime: (time, names) => `Ваше время теперь ${time}: ${names}`,
  newRole: (role, names) => `Ваша роль теперь ${role}: ${names}`,
  reminder: (time, names) => `Напоминание, ваше время ${time}: ${names}`,
  swap: (name, asker, from, to, emoji) =>
    `${name}, поменяетесь с ${asker}? Вы перейдёте с ${from} на ${to}. Поставьте здесь ${emoji}, если согласны.`,
  noSlots: 'В этом списке нет записи по времени.',
  noSuchTime: (time) => `Времени ${time} в этом списке нет.`,
  passed: (time) => `Время ${time} уже прошло.`,
  taken: (time) => `Время ${time} занято.`,
  notForYou: (time, join) =>
    `Время ${time} сейчас нельзя дать этой записи. Поставьте ${join}, чтобы получить ближайшее возможное место.`,
  nearest: (times) => `Ближайшее свободное: ${times}.`,
  noneFree: 'Свободного времени нет.',
  toWait: (join) => `Поставьте ${join} на список, чтобы ждать.`,
  roleFull: (role) =>
    `${role}: мест нет. Сначала переместите кого-нибудь или укажите строку, чьё место занять.`,
  noSuchRole: (name, roles) =>
    `Роли «${name}» нет, поэтому её не убрать. Есть такие роли: ${roles}`,
  noShuffle: 'Занятое время не перемешивается. Изменить его можно через /q move.',
  swapPassed: 'Прошедшим временем поменяться нельзя.',
};
