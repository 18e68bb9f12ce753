import type { DateWords } from '../en/dates.js';

export const dates: DateWords = {
  changed: 'Cambiado solo para esta fecha',
  movedFrom: (when: string) => `Trasladado desde el ${when}`,
  opensAt: (when: string) => `Inscripción desde el ${when}`,
  newPlace: (where: string) => `Nuevo lugar: ${where}.`,
  noPlace: 'El lugar anunciado ya no vale.',
  sayWhen: 'No entiendo la nueva hora. Escríbela así: «/q move al jue 14:30».',
  sayWhat:
    'Indica qué cambia, por ejemplo «/q change when: jue 20:00» o «/q change where: Sala 9». «/q change none» lo deshace.',
  notChanged: 'Esa fecha no se ha cambiado.',
  taken: (date: string) => `${date} es otra fecha de este evento. Elige otra hora.`,
  posted: (key: string) => `La lista ya está publicada, así que «${key}» no puede cambiar.`,
  same: 'Esa fecha ya está así.',
  calledOff: 'Fechas canceladas',
  resumed: 'Fechas recuperadas',
  needsEnd:
    'Indica el primer y el último día, con 100 fechas como mucho, por ejemplo «/q cancel 16 de febrero - 2 de marzo».',
  whichEvents: (events) =>
    `En esas fechas hay varios eventos: ${events}. Pon un nombre, o «todos», justo después del comando.`,
  whichDay: (typed) =>
    `No he hecho nada: «${typed}» puede ser el nuevo día o la fecha que cambia. Responde a la publicación de la lista, o pon primero el nombre del evento.`,
  reasonOrDate: (typed) =>
    `No he hecho nada: ¿«${typed}» es una fecha o el motivo? Pon primero las fechas, como en «/q cancel 16 de febrero - 2 de marzo». Si es el motivo, envía:`,
  reasonOrPerson: (typed) =>
    `No he hecho nada: eso cancelaría todo el evento. Para quitar a «${typed}» de la lista, usa /q remove. Si es el motivo, ponlo entre "comillas".`,
  reasonOrOther: (typed) =>
    `No he hecho nada: eso cancelaría todo el evento. Si es lo que quieres y «${typed}» es el motivo, ponlo entre "comillas".`,
};
