import type { ProblemWords } from '../en/problems.js';

export const problems: ProblemWords = {
  'did-you-mean': 'War „{suggestion}“ gemeint?',
  'one-or-two':
    '„{value}“ kann ein Termin mit Ende sein oder zwei Termine. Schreib für einen „bis“ statt des Strichs, für zwei ein Komma.',
  holidays:
    'queuebot kennt keine Ferien und Feiertage und kann „{value}“ nicht befolgen. Trag die Daten in „skip“ ein.',
  'no-end':
    '„closes“ zählt vom Ende, aber „{name}“ hat keine feste Dauer. Gib eine an, etwa „18:00-20:00“, oder zähl vom Beginn.',
  'guests-no-place':
    'Ein Gast bekommt bei „{name}“ nie einen Platz, weil nur einer zu buchen ist. Erlaube mehr oder entferne „guests“.',
  'too-large': 'Die Konfiguration überschreitet die Grenze von {limit} KiB. Kürze sie.',
  'file-encoding':
    'Die Datei ist nicht in UTF-8, vermutlich in einer alten Windows-Codepage; Namen würden entstellt. Speichere sie mit der Kodierung UTF-8.',
  'file-format':
    'Diese Datei hat das Format {format}. Speichere sie als reinen Text (.txt oder .json) in UTF-8.',
  'file-binary':
    'Die Datei enthält Binärdaten oder ein Steuerzeichen, oder sie ist UTF-16 ohne BOM. Speichere die Konfiguration als reinen Text (.txt oder .json) in UTF-8.',
  'too-deep':
    'Die Klammern sind tiefer als {limit} Ebenen verschachtelt. Entferne die überzähligen.',
  'too-many-events': 'Es sind mehr als die erlaubten {limit} Veranstaltungen. Entferne einige.',
  'too-many-dates':
    'Eine Veranstaltung kann in „when“ bis zu {limit} Daten und Uhrzeiten haben. Teile sie auf.',
  'too-many-members': '„members“ nimmt bis zu {limit} Personen auf. Entferne einige.',
  'too-many-reminders': '„remind“ nimmt bis zu {limit} Zeiten. Entferne einige.',
  'too-long': '{key}: „{value}“ überschreitet die Grenze von {limit} Zeichen. Kürze es.',
  'no-events':
    'Es gibt keine Veranstaltung. Ergänze eine Zeile wie „event: Fußball“ und darunter „when: jeden Sonntag 18:00“.',
  'json-missing': 'Im JSON fehlt ein {expected} bei „{value}“. Ergänze es.',
  'json-syntax':
    'Das JSON ist bei „{value}“ nicht lesbar. Prüfe dort Anführungszeichen, Kommas und Klammern.',
  'unknown-key': 'Den Schlüssel „{value}“ gibt es nicht. Korrigiere ihn oder entferne die Zeile.',
  'ignored-key':
    'Der Schlüssel „{value}“ ist unbekannt und bewirkt nichts. Korrigiere oder entferne ihn.',
  'repeated-key':
    '„{key}“ kommt mehrmals vor. Behalte einen Wert oder beginne davor eine neue Veranstaltung.',
  'empty-value': '„{key}“ hat keinen Wert. Gib einen an oder entferne den Schlüssel.',
  'missing-name':
    'Diese Veranstaltung hat keinen Namen. Ergänze „event: Fußball“ (in JSON: "name": "Fußball").',
  'missing-key': 'Bei „{name}“ fehlt „{key}“. Ergänze zum Beispiel {example}',
  conflict: '„{key}“ geht nicht zusammen mit „{other}“. Entferne eines davon.',
  'bad-value': '{key}: „{value}“ ist nicht lesbar. Schreibe es so: {example}',
  'bad-choice': '{key}: „{value}“ ist unbekannt. Möglich sind: {choices}.',
  'bad-number': '{key}: „{value}“ muss eine ganze Zahl von {min} bis {max} sein.',
  'bad-amount':
    '„{value}“ ist kein Betrag mit Währung. Schreibe „{key}: 90 EUR“, um ihn zu teilen, oder „{key}: 4,50 EUR pro Person“.',
  'price-doubt':
    'Zahlt jede Person „{key}: {value}“? Ergänze dann „pro Person“, oder „insgesamt“, um den Betrag zu teilen.',
  'bad-timezone':
    '„{value}“ ist keine Zeitzone. Schreibe einen Namen wie Europe/Berlin oder UTC+2.',
  'bad-duration':
    '{key}: „{value}“ ist keine Dauer. Nimm Minuten, Stunden, Tage oder Wochen, etwa „10 Min“ oder „2 Tage“.',
  'duration-range': '{key}: „{value}“ muss zwischen {min} und {max} liegen.',
  'bad-date':
    '„{value}“ ist nicht als Datum lesbar. Schreibe 2027-03-01 oder 1. März 2027; ein Zeitraum in „skip“ ist 2026-12-24..2027-01-06.',
  'no-such-date':
    'Das Datum in „{value}“ gibt es nicht. Prüfe Tag und Monat: Der Tag steht vorn, außer das Jahr steht dort.',
  'ambiguous-date':
    '„{value}“ ist mehrdeutig: Beide Zahlen könnten der Monat sein. Schreibe es mit Punkten, den Tag zuerst: {dayFirst} oder {monthFirst}.',
  'wrong-weekday':
    'In „{value}“ fällt das Datum auf einen anderen Wochentag. Korrigiere eines von beiden.',
  'missing-year': 'In „{value}“ fehlt das Jahr. Ergänze es, wie in 1. März 2027.',
  'bad-time': '„{value}“ ist keine Uhrzeit. Schreibe eine von 0:00 bis 24:00.',
  'missing-time': 'In „{value}“ fehlt die Uhrzeit. Ergänze eine, etwa 18:00.',
  'bad-when':
    '„{value}“ ist nicht als Zeitplan lesbar. Schreibe „jeden Di, Do 12:30“, „jeden letzten Fr 19:00“ oder „2027-03-01 18:00“.',
  'needs-from':
    '„{value}“ braucht ein Datum, ab dem gezählt wird. Ergänze eine Zeile wie „from: 2027-03-01“.',
  backwards: '„{value}“ endet vor seinem Beginn. Prüfe die Daten und ihre Jahre.',
  'minimum-over-capacity':
    '„minimum“ ist {minimum}, „capacity“ aber nur {capacity}. Ändere eines davon.',
  'decide-needs-minimum':
    '„decide“ braucht eine Mindestzahl. Gib „{name}“ eine Zeile wie „minimum: 10“, oder schreibe „decide: none“.',
  'desks-need-queue':
    '„desks“ bewirkt bei „{name}“ nichts, denn nur in einer Warteschlange wird aufgerufen. Entferne die Zeile, oder schreibe „kind: queue“.',
  'idle-without':
    '„{key}“ bewirkt bei „{name}“ allein nichts. Ergänze eine Zeile wie „{example}“, oder entferne es.',
  'needs-slots': '„{key}“ bewirkt hier nichts. Entferne die Zeile oder schreibe „kind: slots“.',
  'slots-hours':
    'Die Zeitfenster von „{name}“ brauchen ein Ende, höchstens einen Tag nach dem Beginn. Schreibe es so: when: jeden Di 14:00-16:00',
  'slot-length':
    'Das Zeitfenster von „{name}“ muss ganze Minuten dauern und darf nicht länger als die Veranstaltung sein. Schreibe es so: slot: 15 min',
  'break-outside':
    'Die Pause {value} liegt außerhalb der Veranstaltung und bewirkt nichts. Korrigiere oder entferne sie.',
  'too-many-roles':
    'Eine Liste kann höchstens {limit} Rollen haben. Entferne einige oder lege zwei Veranstaltungen an.',
  'role-twice': 'Zwei Rollen heißen „{name}“. Gib einer davon einen anderen Namen.',
  'role-no-emoji':
    'Für die Rolle „{name}“ ist keine Reaktion übrig. Erlaube in den Gruppeneinstellungen weitere.',
  'role-emoji-taken':
    '{value} steht für „{other}“ und für „{name}“. Gib der Rolle ein anderes Emoji oder keines, dann wird eines gewählt.',
  'role-emoji-off':
    '{value} ({name}) ist in dieser Gruppe keine mögliche Reaktion. Lass es weg, dann wird eines gewählt, oder nimm ein anderes, etwa {allowed}',
  'role-number-doubt':
    'Meint die Zahl in „{value}“ die Plätze? Dann schreibe „{other}“. Gehört sie zum Namen, ergänze „, no limit“.',
  'roles-no-turns':
    'Eine Liste mit Rollen ist eine Teilnahmeliste, niemand wird aufgerufen. Entferne „kind: queue“ oder die Rollen.',
  'before-opens':
    'Bei „{name}“ liegt „{key}“ nicht nach dem Beitrag selbst. Verlängere „opens“ oder verkürze „{key}“.',
  'skip-replaced':
    'Soll „{name}“ auch an den oben genannten Daten ausfallen? Dann wiederhole sie hier; sonst setze „skip: none“ vor die eigenen.',
  'not-a-reaction':
    '{value} ist keine Telegram-Reaktion. Wähle für „{meaning}“ eine andere, etwa {allowed}',
  'reaction-off':
    '{value} ({meaning}) ist in dieser Gruppe ausgeschaltet. Erlaube es in den Gruppeneinstellungen oder schreibe „reactions: {meaning}“ mit einem anderen Emoji, etwa {allowed}',
  'reactions-off':
    'Reaktionen sind in dieser Gruppe ausgeschaltet, also könnte sich niemand eintragen. Erlaube sie in den Gruppeneinstellungen.',
  'reaction-shared':
    '{value} steht für „{meaning}“ und für „{other}“. Gib einem davon in „reactions“ ein anderes Emoji.',
  'reactions-limit':
    'Eine Liste nutzt {count} Emojis, doch die Grenze dieser Gruppe je Nachricht ist {limit}. Erhöhe sie in den Gruppeneinstellungen.',
  'formula-syntax':
    'Die Formel „{value}“ ist nicht lesbar. Prüfe die Klammern und schreibe jeden Operator aus, wie in 2 + 3 * (n % 2).',
  'formula-name': '„{word}“ in der Formel „{value}“ ist unbekannt. Möglich sind nur: {choices}.',
  'formula-logic':
    'In der Formel „{value}“ gelten & | ~ nur für Vergleiche in Klammern, wie in (t > 1) & (t < 4).',
  'formula-value':
    'Die Formel „{value}“ hat für den ersten Termin (t = {t}) keinen endlichen Wert. Suche nach einer Division durch null oder einem ungültigen log oder sqrt.',
  'series-ended':
    'Die Reihe „{name}“ endet bei t = {t}, wo „{value}“ keinen endlichen Wert hat. Ändere die Formel, wenn sie weitergehen soll.',
  'step-range':
    'Die Reihe „{name}“ endet bei t = {t}, wo der Schritt „{value}“ unter 1 Minute oder über 2 Jahren liegt. Ändere „periodicity“, wenn sie weitergehen soll.',
  'offset-range':
    'Bei t = {t} liegt der Vorlauf „{value}“ von „{name}“ unter 0 oder über 2 Jahren, daher erscheint der Beitrag erst zum Beginn. Ändere „offset“, damit er früher erscheint.',
  'too-many-steps':
    '„{name}“ braucht bis heute mehr als die erlaubten {limit} Formelschritte. Rücke „initial_date“ näher und erhöhe „times_occurred“ entsprechend.',
  'too-much-work':
    'Bei „{name}“ überschreiten die Formeln dieser Konfiguration die Rechengrenze: {limit} Schritte je Reihe, weniger bei vielen oder langen Formeln. Rücke „initial_date“ näher oder kürze sie.',
  'too-many-skips':
    'Bei „{name}“ überschreitet die Konfiguration die Rechengrenze: zu viele Daten in „when“ und „skip“. Entferne einige.',
  'no-future':
    '„{name}“ hat keinen Termin in der Zukunft. Prüfe die Daten oder entferne die Veranstaltung.',
  'not-once':
    '„{value}“ passt hier nicht: Gib ein Datum mit Uhrzeit an, etwa „Sa 18:00“. Was sich wiederholt, gehört in die angeheftete Konfiguration.',
  'past-date': '„{value}“ ist vorbei. Gib Datum und Uhrzeit in der Zukunft an.',
  'one-event': 'Hier passt nur eine Veranstaltung. Sende die nächste in einer eigenen Nachricht.',
  'no-tag':
    'Die Zeile #queue fehlt, daher gilt diese Nachricht in einer Gruppe nicht als Konfiguration. Setze #queue in die erste Zeile.',
  'ignored-line':
    '„{value}“ hat keinen Schlüssel und bewirkt nichts. Beginne die Zeile mit einem, etwa „description:“, oder mit # als Kommentar.',
  'when-above':
    'Gilt jedes „when“ für den Termin darüber oder darunter? Schreibe „event“ jeweils zuerst.',
  'ambiguous-timezone':
    '„{value}“ kann mehrere Zeitzonen meinen. Schreibe deine Stadt oder eine wie: {choices}.',
  'fill-in': '„{key}“ ist noch nicht ausgefüllt. Schreibe den Wert an die Stelle von „…“.',
  'unclear-line':
    'Was soll „{value}“ bewirken? Die Zeile hat keinen bekannten Schlüssel. Beginne sie mit einem, oder mit „Beschreibung:“, um sie nur zu zeigen.',
  'no-timezone':
    'In welcher Zeitzone gelten die Zeiten? Ergänze oben deine Stadt, etwa „timezone: Berlin“.',
  'in-utc':
    'Es ist keine Zeitzone angegeben, daher gilt UTC. Ergänze oben deine Stadt, etwa „timezone: Berlin“.',
  'zone-doubt': 'Ist „{value}“ die Zeitzone {read} oder {other}? Schreibe die gemeinte.',
  'time-range': '„{value}“ braucht einen Beginn und ein anderes Ende, etwa „18:00-20:00“.',
  'value-doubt': 'Meint „{value}“ {read} oder {other}? Schreibe das Gemeinte.',
  'time-or-date':
    'Ist „{value}“ eine Uhrzeit oder ein Datum? Schreibe {read} für die Uhrzeit, oder ergänze zum Datum eine, etwa {value}. 18:00',
  'midnight-doubt':
    'Meint „{value}“ die Nacht am Anfang des Tages oder an seinem Ende? Schreibe 00:00 für die erste, sonst 24:00.',
  'nth-doubt':
    'Meint „{value}“ einmal im Monat oder alle {nth} Wochen? Ergänze „im Monat“, oder schreibe „alle {nth} Wochen“ mit einem Datum in „from“.',
  'parity-doubt':
    'Zählt „{value}“ Kalenderwochen oder die Wochen eines Semesters? Schreibe „Kalenderwochen“, oder „alle 2 Wochen“ mit dem ersten Datum in „from“.',
  'relative-date':
    'Meint „{value}“ einmalig {read}? Ein Pin wird auch an anderen Tagen gelesen. Schreibe das Datum, oder einen Tag, der wiederkehrt, etwa „jeden Freitag“.',
  'reminders-doubt':
    'Sind „{value}“ zwei Erinnerungen oder eine? Setze für zwei ein Komma dazwischen; lass für eine das „und“ weg.',
  'minutes-doubt':
    'Meint {value} die Minuten pro Person oder die Plätze? Schreibe „slot: {value} min“ oder „capacity: {value}“.',
  'after-start':
    'Bei „{name}“ liegt die Uhrzeit in „{key}“ nach dem Beginn. Ist der Vortag gemeint? Dann setze „1 Tag vorher“ davor.',
  'lasts-twice':
    '„{name}“ endet, wie es in „when“ steht, daher bewirkt dieses „lasts“ nichts. Entferne es oder das Ende in „when“.',
  'bounds-differ':
    'Das erste oder letzte Datum in „{value}“ gälte für den ganzen Termin, dessen andere Zeilen abweichen. Nenne es einmal in „from“ oder „until“, oder lege zwei Termine an.',
};
