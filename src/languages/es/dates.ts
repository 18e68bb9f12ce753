import type { DateWords } from '../en/dates.js';

export const dates: DateWords = {
  changed: 'Cambiado solo para esta fecha',
  movedFrom: (when: string) => `Trasladado desde el ${when}`,
  opensAt: (when: string) => `Inscripción desde el ${when}`,
  newPlace: (where: string) => `Nuevo lugar: ${where}.`,
  noPlace: 'El lugar anunciado ya no vale.',
  sayWhat:
    'Indica qué cambia, por ejemplo «/q change when: jue 20:00» o «/q change where: Sala 9». «/q change none» lo deshace.',
  notChanged: 'Esa fecha no se ha cambiado.',
  taken: (date: string) => `${date} es otra fecha de este evento. Elige otra hora.`,
  posted: (key: string) => `La lista ya está publicada, así que «${key}» no puede cambiar.`,
  same: 'Esa fecha ya está así.',
};
