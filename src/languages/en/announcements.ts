import type { Cues, Writing } from '../vocabulary.js';

export const cues: Cues = {
  each: 'each|apiece|p[./]? ?p|(per|a|/) ?(person|head|player|place|pers|p|student|member|child|adult|ticket)',
  inAll:
    '(in )?total|in all|altogether|(split|shared|divided)( (evenly|equally))?( (between|among|amongst|by) [a-z ]+)?|between (us|everyone)( all)?|for (all|everyone)|(for the|per) (court|pitch|hall|room|field|table|lane)|(court|pitch|hall|room) hire',
  perVisit:
    '(per|an?|each|/) ?(session|class|lesson|game|match|visit|night|time|week|slot)|entry|on the door|drop[ -]in',
  perPeriod: '(per|an?|/) ?(hour|hr|h|month|term|season|year)',
  free: 'free',
  price: 'costs?|price|fees?|entry|subs|tickets?|dues',
  holidays:
    'holidays?|vacations?|half[ -]term|christmas|easter|(spring|winter|summer|fall) break|reading week|exams',
  termTime: 'term[ -]?time|(during|in) (the )?(school )?(term|semester)',
  condition:
    'term([ -]?time)?|semester|summer|winter|spring|autumn|fall|season|if|unless|only|or|sometimes|usually|permitting|tb[cad]|twice|alternat[a-z]+',
  cancelled:
    'no|not|cancell?ed|(?<!(kick|sign|drop|one).)off|except|closed|break|skip(ping)?|without',
  firstDate:
    'first|start(s|ing)?|begins|runs|period|term|season|semester|back|next (one|session|game)',
  lastDate: 'last|final|ends|finishes',
  placeLead: 'at|in|on|outside|@',
  venue:
    'rooms?|rm|hall|gym|park|pitch|court|field|building|library|studio|cent(re|er)|church|pub|cafe|street|st|road|rd|zoom|online|pool|school|theat(re|er)|auditorium|campus|station|club|house|bar|arena|stadium|gates?|square|lane|beach|floor',
  people:
    'people|persons|ppl|pax|players|places|spots|spaces|seats|students|participants|volunteers|kids|children|runners|riders|singers|dancers|swimmers|helpers|drivers|adults|attendees',
  groups:
    'teams?|pairs?|couples?|tables?|courts?|groups?|boats?|cars?|lanes?|side|dozen|hundred|thousand|reserves?|subs|waiting|waitlist|shifts?|doubles',
  staff: 'tas?|tutors?|teachers?|examiners?|demonstrators?|assistants?',
  most: 'max|maximum|up to|limit(ed)?( to)?|capacity|cap(ped)?( at)?|first|only|room for|space for|wait(ing )?list after',
  least: 'min|minimum|at least',
  signUp:
    'sign[ -]?ups?|signing up|regist(er|ration)|rsvps?|book(ings?)?|list|reply|confirm|names|let (me|us) know',
  opens: 'opens?|from|starts?|posted',
  closes: 'clos(es?|ing)|by|until|till|deadline|before|cut[ -]?off',
  remind: 'remind(ers?)?',
  takesPlace: 'is( on)?|are|will be( held)?|takes place|starts|meets|happens',
  greeting:
    'hi|hello|hey|dear|welcome|good (morning|evening|news)|guys|folks|everyone|reminder|attention|announcement|timetable|schedule|thanks|see you',
  activity:
    '(5|five|6|six|7|seven)[ -]a[ -]side|football|footy|soccer|futsal|basketball|volleyball|netball|badminton|(table )?tennis|padel|pickleball|squash|cricket|rugby|hockey|frisbee|yoga|pilates|climbing|swim(ming)?|run(ning)?( club)?|hike|ride|chess( club)?|board games?( night)?|(pub )?quiz|book club|choir( practice)?|rehearsal|office hours|lab|seminar|workshop|training|practice|meetup|salsa|poker|lecture|tutorial|class(?=:)|course(?=:)|session(?=:)|beginners|advanced',
  turns:
    'queue(s|ing)?|(takes?|taking|in) turns|(your|their|a|each|per) turn|one (at a time|by one)|labs?|laboratory|(?<!self.)defen[cs]es?|vivas?|exam(ination)?|orals|office hours?|consultations?',
  missed:
    'miss(es|ed)? (their|your|a|the) turn|(no|(not|[dw]ont|doesnt|didnt) (get|have) (a|their|your)) turn|not (reached|called|seen)|left (over|waiting)|still waiting|runs? out of time',
  carried:
    '(?<! (not|dont|doesnt|wont|never) ([a-z]+ )?)(first (the )?next|first the following|(carr(y|ies|ied)|roll(s|ed)?) (over|forward)|moves? to the next)',
  pay: 'pay(ments?|able)?|paid|cash|transfer|paypal|revolut|venmo|iban',
  but: 'but( not)?|except for|apart from|other than|besides|without|minus',
};

export const writing: Writing = {
  weekly: (weekdays) => `every ${weekdays}`,
  every: (count, period) => (count === 1 ? `every ${period}` : `every ${count} ${period}s`),
  cycle: ['week 1', 'week 2'],
  parity: ['even calendar weeks', 'odd calendar weeks'],
  nth: (nth, name) => `${['first', 'second', 'third', 'fourth'][nth - 1] ?? 'last'} ${name}`,
  dateOfMonth: (date) => `day ${date}`,
  before: (span) => `${span} before`,
  after: (span) => `${span} after the start`,
  until: 'to',
  sameDay: 'on the day',
  each: 'each',
  inAll: 'total',
  attendance: 'attendance',
};
