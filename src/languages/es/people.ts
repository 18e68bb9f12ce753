import type { PeopleWords } from '../en/people.js';

export const people: PeopleWords = {
  conditions: {
    conditional: 'Vienen si hay suficientes',
    onlyIf: (people) => `si hay ${people}`,
    youIf: (people) => `vienes si hay ${people}`,
    enough: (names) => `Ya hay suficientes, así que ahora en la lista: ${names}`,
    enoughAlready: (people) => `Ya hay ${people}, así que sigues en la lista.`,
    ifRange: (most) => `Indica cuántas personas necesitas, contándote a ti: de 2 a ${most}.`,
    ifWithGuests:
      'Así se quitarían tus acompañantes. Si es lo que quieres, envía antes /q guests 0.',
    ifAfterTurn: 'En la lista ya constas como atendido o ausente. Habla con la organización.',
  },
  turns: {
    notTheirs: (name, others) => `No es el turno de ${name}. Ahora es el turno de: ${others}`,
    whose: (names) => `¿Quién ha terminado? Envía /q next NAME con uno de estos nombres: ${names}`,
  },
  tell: {
    stillTelling: 'El último aviso aún se está enviando. Envía esto de nuevo en un minuto.',
    nobodyToTell: 'Aún no hay nadie en esa lista.',
    toldUnmentioned: (most) =>
      `La lista tiene más de ${most} personas, así que el aviso no menciona a nadie.`,
  },
  names: {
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
  },
};
