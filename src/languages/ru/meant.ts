import type { meant as english } from '../en/meant.js';

export const meant: typeof english = {
  join: 'записать вас?',
  leave: 'убрать вас из списка?',
  maybe: 'записать вас как «возможно»?',
  done: 'вы уже прошли свою очередь?',
  skip: 'вы пропускаете других вперёд?',
  moreGuests: (guests) => `записать вас с гостями (+${guests})?`,
  fewerGuests: (guests) => `с вами будет меньше гостей (−${guests})?`,
  tap: (emoji) => `Если да, поставьте здесь ${emoji}.`,
  notAReply: (join) =>
    `+ в чате не записывает в список. Поставьте ${join} или отправьте его в ответ на это сообщение`,
};
