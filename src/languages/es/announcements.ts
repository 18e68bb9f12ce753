import { inUnits } from '../plural.js';
import type { Cues, Writing } from '../vocabulary.js';

export const cues: Cues = {
  each: 'cada un[oa]|c/u|(por|/) ?(persona|cabeza|jugadora?|plaza|alumn[oa]|estudiante)',
  inAll:
    '(en )?total|entre tod[oa]s|a (repartir|dividir)( entre tod[oa]s)?|(por )?la (pista|cancha)',
  perVisit: '(por|la|/) ?(sesión|clase|partido)|entrada',
  perPeriod: '(por|al|la|/) ?(hora|mes|trimestre|año|temporada)',
  free: 'gratis|gratuit[oa]',
  price: 'precio|coste|costo|cuota|cuesta|entrada|aporte|valor',
  holidays: 'festiv[oa]s?|feriados?|vacaciones|puentes?|navidad(es)?|semana santa',
  termTime: '(periodo|días?) lectivos?|durante el curso',
  condition:
    'lectiv[oa]s?|[a-z]+mestre|verano|invierno|primavera|otoño|temporada|si|solo|o|normalmente|veces',
  cancelled: 'no|sin|salvo|excepto|cancelad[oa]|suspend[a-z]+|descanso|pausa|cerrado',
  firstDate: 'primera?|empieza|empezamos|comienza|inicio|periodo|temporada',
  lastDate: 'últim[oa]|termina|acaba',
  placeLead: 'en',
  venue:
    'aula|sala|salón|pista|cancha|campo|pabellón|polideportivo|parque|calle|biblioteca|gimnasio|centro|edificio|laboratorio',
  people:
    'personas|plazas|cupos|lugares|jugador(es|as)|participantes|alumn[oa]s|voluntari[oa]s|niños|estudiantes|vacantes',
  groups: 'equipos?|parejas?|mesas?|pistas?|canchas?|grupos?|suplentes?|reservas?|espera|turnos?',
  staff: 'profesor(es|as)?|ayudantes|tutores',
  most: 'máx|máximo|hasta|aforo|cupo|límite|solo|somos',
  least: 'mín|mínimo|al menos',
  signUp: 'inscri[a-z]+|apunt[a-z]+|anot[a-z]+|lista|confirm[a-z]+|reservas?',
  opens: 'abren?|desde|a partir|apertura',
  closes: 'cierran?|cierre|hasta|antes del?|plazo|límite',
  remind: 'record[a-z]+',
  takesPlace: 'será|es|tendrá lugar',
  greeting: 'hola|buenas|buenos|chic[oa]s|atención|aviso|horarios?|gracias',
  activity:
    'fútbol( sala| \\d+(?![:.\\d]))?|pachanga|baloncesto|básquet|voleibol|vóley|tenis|pádel|yoga|ajedrez|senderismo|ruta|ensayo|entrenamiento|entreno|tutorías?|taller|club de lectura|juegos de mesa|salsa|bachata|prácticas|teoría',
  turns:
    '(?<!coca.)cola|(por|su|tu|cada) turnos?|laboratorios?|(?<!auto)defensas?(?! personal)|examen|tutorías?|horario de (atención|consultas?)',
  missed:
    'sin (su )?turno|pierdan? (su|el) turno|no les? (toque|dé tiempo|llegue)|no (lleguen?|alcancen?|pasen?)',
  carried: '(?<! no ([a-z]+ )?)(primeros?|pasan? a la (próxima|siguiente))',
  pay: 'pag(o|ar|a|ad|an)|págale|bizum|efectivo|transferencia',
  but: 'sin|a excepción de|aparte de|quitando a',
};

export const writing: Writing = {
  weekly: (weekdays) => `cada ${weekdays}`,
  every: (count, period) => `cada ${inUnits('es', count, period).replace(/^1\s/, '')}`,
  cycle: ['semana 1', 'semana 2'],
  parity: ['semanas del año pares', 'semanas del año impares'],
  nth: (nth, name) => `${['primer', 'segundo', 'tercer', 'cuarto'][nth - 1] ?? 'último'} ${name}`,
  dateOfMonth: (date) => `el día ${date}`,
  before: (span) => `${span} antes`,
  after: (span) => `${span} después del inicio`,
  until: 'hasta',
  sameDay: 'el mismo día',
  each: 'por persona',
  inAll: 'en total',
  attendance: 'asistencia',
};
