import type { PartWords } from '../en/parts.js';

export const parts: PartWords = {
  free: 'libre',
  left: (places) => `quedan ${places}`,
  break: 'descanso',
  nobody: 'Nadie todavía',
  anyRole: 'cualquier rol',
  earliest: 'primera hora libre',
  replyWith: (time) => `responde con una hora, como ${time}, para elegir`,
  roles: 'Roles de la lista',
  slots: (length, people) => `Horas para reservar: ${length} cada una, para un máximo de ${people}`,
  placed: (part, names) => `Tienes plaza (${part}): ${names}`,
  newTime: (time, names) => `Tu hora es ahora ${time}: ${names}`,
  newRole: (role, names) => `Tu rol es ahora ${role}: ${names}`,
  reminder: (time, names) => `Recordatorio, tu hora es ${time}: ${names}`,
  swap: (name, asker, from, to, emoji) =>
    `${name}, ¿te cambiarías con ${asker}? Pasarías de ${from} a ${to}. Reacciona aquí con ${emoji} para aceptar.`,
  noSlots: 'Esa lista no tiene horas que reservar.',
  noSuchTime: (time) => `${time} no es una de las horas de esta lista.`,
  passed: (time) => `La hora ${time} ya pasó.`,
  taken: (time) => `La hora ${time} está ocupada.`,
  notForYou: (time, join) =>
    `La hora ${time} no se puede dar ahora a esta inscripción. Reacciona con ${join} para recibir la próxima plaza posible.`,
  nearest: (times) => `Las libres más cercanas: ${times}.`,
  noneFree: 'No hay ninguna hora libre.',
  toWait: (join) => `Reacciona a la lista con ${join} para esperar una.`,
  roleFull: (role) =>
    `${role} no tiene sitio. Mueve antes a alguien, o indica una fila para ocupar su plaza.`,
  noSuchRole: (name, roles) => `No hay ningún rol «${name}» que quitar. Los roles son: ${roles}`,
  noShuffle: 'Las horas reservadas no se mezclan. Usa /q move para cambiar una.',
  swapPassed: 'Una hora que ya pasó no se puede intercambiar.',
};
