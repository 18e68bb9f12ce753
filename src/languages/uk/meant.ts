import type { meant as english } from '../en/meant.js';

export const meant: typeof english = {
  join: 'записати вас?',
  leave: 'прибрати вас зі списку?',
  maybe: 'записати вас як «можливо»?',
  done: 'ви вже пройшли свою чергу?',
  skip: 'ви пропускаєте інших уперед?',
  moreGuests: (guests) => `записати вас із гостями (+${guests})?`,
  fewerGuests: (guests) => `з вами буде менше гостей (−${guests})?`,
  tap: (emoji) => `Якщо так, поставте тут ${emoji}.`,
  notAReply: (join) =>
    `+ у чаті не записує до списку. Поставте ${join} або надішліть його у відповідь на цей допис`,
};
