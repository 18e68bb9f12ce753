import type { DateWords } from '../en/dates.js';

export const dates: DateWords = {
  changed: 'Modificato solo per questa data',
  movedFrom: (when: string) => `Spostato da ${when}`,
  opensAt: (when: string) => `Iscrizioni da ${when}`,
  newPlace: (where: string) => `Nuovo luogo: ${where}.`,
  noPlace: 'Il luogo annunciato non vale più.',
  sayWhat:
    'Scrivi che cosa cambia, per esempio «/q change when: gio 20:00» o «/q change where: Sala 9». «/q change none» annulla la modifica.',
  notChanged: 'Quella data non è stata modificata.',
  taken: (date: string) => `${date} è un’altra data di questo evento. Scegli un altro orario.`,
  posted: (key: string) => `La lista è già pubblicata, quindi «${key}» non può cambiare.`,
  same: 'Quella data è già così.',
};
