import type { ConfigWords } from '../en/configs.js';
import { plural } from '../plural.js';

const count = plural('es');

export const configs: ConfigWords = {
  config: {
    accepted: 'Horario guardado.',
    next: 'Próximas fechas',
    removed: 'Eliminado',
    fixed: 'La configuración vuelve a estar bien, con el mismo horario de antes.',
    noDates: 'no quedan fechas',
    onlyShared: 'Aquí aparecerán las listas que otros grupos compartan con este.',
    moreEvents: (events) => count(events, { one: '…y # evento más', other: '…y # eventos más' }),
    refused: 'La configuración tiene errores:',
    draft:
      'Así la entendería yo. Si es correcto, tócala para copiarla y ponla en lugar de la configuración.',
    draftLines: 'Así la entendería yo. Si es correcto, sustituye estas líneas.',
    fillIn: 'Antes, rellena cada «…».',
    forAll: 'Para todos estos eventos',
    line: (line) => `Línea ${line}`,
    moreProblems: (problems) => `…y ${problems} más`,
    lastGood: 'Sigue vigente la configuración anterior.',
    repost: 'Si ya no puedes editarla, envíala de nuevo y fija el mensaje nuevo.',
    unpinned:
      'La configuración ya no está fijada, así que no se publicará nada nuevo. Fíjala para continuar.',
    noTag:
      'Este mensaje fijado parece una configuración, pero no tiene la línea #queue, así que no se usa. Si lo es, añade #queue como primera línea.',
    notConfig:
      'El mensaje fijado ya no es una configuración, así que no se publicará nada nuevo. Una configuración tiene la línea #queue.',
    outOfSight:
      'Ya no veo la configuración: se borró o está en el historial que tengo oculto. No se publicará nada nuevo hasta que un administrador la envíe y la fije de nuevo.',
    hiddenPin:
      'No puedo leer el mensaje fijado, porque el historial anterior a mi llegada está oculto. Si es la configuración, envíala de nuevo y fija el mensaje nuevo.',
    unsupportedPin:
      'No puedo leer este tipo de mensaje. Si es la configuración, envíala como texto normal y fíjala.',
    pleasePin: 'No puedo fijar mensajes aquí. Fija este para usarlo como configuración.',
    needsFile: 'Envía /configure como comentario de un archivo de configuración.',
    noTopic: (event, topic) =>
      `${event}: no existe el tema «${topic}», así que se publica aquí. Revisa el título o usa el enlace del tema.`,
    notShared: (event, group) =>
      `${event} aún no se comparte con ${group}. La misma cuenta debe atender ese grupo, y su configuración necesita «accepts:» con este grupo.`,
  },
  understood: {
    everyDays: (n) => (n === 1 ? 'Cada día' : `Cada ${n} días`),
    everyWeeks: (n) => (n === 1 ? 'Cada semana' : `Cada ${n} semanas`),
    everyMonths: (n) => (n === 1 ? 'Cada mes' : `Cada ${n} meses`),
    everyYears: (n) => (n === 1 ? 'Cada año' : `Cada ${n} años`),
    oddWeeks: 'En las semanas impares del año',
    evenWeeks: 'En las semanas pares del año',
    once: 'Una vez',
    lastDay: 'el último día',
    dayOfMonth: (date) => `el día ${date}`,
    nth: {
      first: (weekday) => `el primer ${weekday}`,
      second: (weekday) => `el segundo ${weekday}`,
      third: (weekday) => `el tercer ${weekday}`,
      fourth: (weekday) => `el cuarto ${weekday}`,
      last: (weekday) => `el último ${weekday}`,
    },
    first: 'Primera fecha',
    step: 'Tiempo entre fechas',
    from: 'Desde',
    until: 'Hasta',
    skip: 'Excepto',
    zone: 'Zona horaria',
    opens: 'La inscripción abre',
    closes: 'La inscripción cierra',
    reminders: 'Recordatorios',
    places: 'Plazas',
    guests: 'Invitados por persona',
    order: { random: 'Orden: sorteo al azar', fair: 'Orden: sorteo equitativo' },
    noLimit: 'sin límite',
    atStart: 'al inicio',
    onTheDay: 'el mismo día',
    minimum: (people) => `mínimo ${people}`,
    before: (span) => `${span} antes del inicio`,
    after: (span) => `${span} después del inicio`,
    daysBefore: (span) => `${span} antes`,
    units: {
      months: (n) => count(n, { one: '# mes', other: '# meses' }),
      days: (n) => count(n, { one: '# día', other: '# días' }),
      hours: (n) => count(n, { one: '# hora', other: '# horas' }),
      minutes: (n) => count(n, { one: '# minuto', other: '# minutos' }),
      seconds: (n) => count(n, { one: '# segundo', other: '# segundos' }),
    },
  },
};
