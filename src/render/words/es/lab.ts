import type { LabWords } from '../en/lab.js';

export const lab: LabWords = {
  desks: 'Turnos a la vez',
  notAtDesk: (name, others) => `No es el turno de ${name}. Ahora es el turno de: ${others}`,
  whoseTurn: (names) =>
    `¿Quién ha terminado? Envía /q next NAME con uno de estos nombres: ${names}`,
  tooLong: (most) => `Es demasiado largo. Envíalo de nuevo con ${most} caracteres como máximo.`,
  noText: 'No se puede mostrar nada de eso. Usa letras o cifras.',
  nothingToClear: (name) =>
    `No hay nada que borrar de ${name}. Si era tu propio texto, ponlo entre "comillas".`,
  named: (name) => `En las listas de este grupo aparecerás como ${name}.`,
  unnamed: (name) => `Las listas de este grupo muestran el nombre de Telegram: ${name}`,
  whoseName: (people) =>
    `Eso coincide con varias personas: ${people}. Envíalo de nuevo con una mención.`,
  whichKnown: (typed, people) =>
    `«${typed}» coincide con más de una persona: ${people}. Envíalo de nuevo con el nombre completo o una mención, o entre "comillas" si es otra persona.`,
  nameTaken: (name) =>
    `Otra persona ya aparece aquí como ${name}. Añade un apellido o una inicial.`,
};
