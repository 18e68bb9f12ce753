import type { PlaceWords } from '../en/places.js';

export const places: PlaceWords = {
  keptUntil: (when) =>
    `Las plazas se guardan para los habituales hasta el ${when}. Los demás pueden apuntarse y esperar.`,
  onOffer: (join) => `Se ofrece una plaza libre. Si es para ti, reacciona con ${join} a la oferta.`,
  lateFrom: (when) => `Dejar una plaza después del ${when} cuenta como baja tardía`,
  offer: (names, join, no, when) =>
    `Hay una plaza libre para ti: ${names}\nReacciona aquí con ${join} para ocuparla, o con ${no} para salir de la lista. Después del ${when} pasa a la siguiente persona, si alguien espera.`,
  offeredToYou: (join) =>
    `Se te ofrece una plaza: reacciona con ${join} a la oferta para ocuparla.`,
  odds: (position, placed, lists) =>
    `El puesto ${position} de la espera consiguió plaza en ${placed} de ${lists} listas anteriores.`,
  leftLate: 'bajas tardías',
  regulars: 'Habituales',
  came: (times, lists) => `quien vino a ${times} de las últimas ${lists}`,
  regularsUntil: 'Se les guardan las plazas hasta',
  halfway: 'la mitad del tiempo entre la publicación y el inicio',
  confirm: 'Tiempo para ocupar una plaza liberada',
  late: 'La baja es tardía desde',
};
