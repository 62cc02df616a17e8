// These messages serve dates, times and the calendar. `short_months` and `weekdays` are lists with
// blanks between the names, and the week starts on Monday there.
import {area} from '../catalogue.ts';

export const dateMessages = area(() => ({
  january: {en: "January", de: "Januar", fr: "janvier", es: "enero", pt: "janeiro", it: "gennaio"},
  february: {en: "February", de: "Februar", fr: "février", es: "febrero", pt: "fevereiro", it: "febbraio"},
  march: {en: "March", de: "März", fr: "mars", es: "marzo", pt: "março", it: "marzo"},
  april: {en: "April", de: "April", fr: "avril", es: "abril", pt: "abril", it: "aprile"},
  may: {en: "May", de: "Mai", fr: "mai", es: "mayo", pt: "maio", it: "maggio"},
  june: {en: "June", de: "Juni", fr: "juin", es: "junio", pt: "junho", it: "giugno"},
  july: {en: "July", de: "Juli", fr: "juillet", es: "julio", pt: "julho", it: "luglio"},
  august: {en: "August", de: "August", fr: "août", es: "agosto", pt: "agosto", it: "agosto"},
  september: {en: "September", de: "September", fr: "septembre", es: "septiembre", pt: "setembro", it: "settembre"},
  october: {en: "October", de: "Oktober", fr: "octobre", es: "octubre", pt: "outubro", it: "ottobre"},
  november: {en: "November", de: "November", fr: "novembre", es: "noviembre", pt: "novembro", it: "novembre"},
  december: {en: "December", de: "Dezember", fr: "décembre", es: "diciembre", pt: "dezembro", it: "dicembre"},
  short_months: {en: "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec", de: "Jan Feb Mär Apr Mai Jun Jul Aug Sep Okt Nov Dez", fr: "jan fév mar avr mai jun jul aoû sep oct nov déc", es: "ene feb mar abr may jun jul ago sep oct nov dic", pt: "jan fev mar abr mai jun jul ago set out nov dez", it: "gen feb mar apr mag giu lug ago set ott nov dic"},
  weekdays: {en: "Mo Tu We Th Fr Sa Su", de: "Mo Di Mi Do Fr Sa So", fr: "lu ma me je ve sa di", es: "lu ma mi ju vi sá do", pt: "2ª 3ª 4ª 5ª 6ª sá do", it: "lu ma me gi ve sa do"},
  calendar_help: {en: "Arrows: day   PgUp/PgDn: month   T: today   Enter: pick   Esc: close", de: "Pfeile: Tag   Bild↑/↓: Monat   T: heute   Enter: wählen   Esc: schließen", fr: "Flèches : jour   Page↑/↓ : mois   T : aujourd'hui   Entrée : choisir   Échap", es: "Flechas: día   RePág/AvPág: mes   T: hoy   Intro: elegir   Esc: cerrar", pt: "Setas: dia   PgUp/PgDn: mês   T: hoje   Enter: escolher   Esc: fechar", it: "Frecce: giorno   Pag↑/↓: mese   T: oggi   Invio: scegli   Esc: chiudi"},
  hour_letter: {en: "H", de: "H", fr: "H", es: "H", pt: "H", it: "H"},
  minute_letter: {en: "M", de: "M", fr: "M", es: "M", pt: "M", it: "M"},
  second_letter: {en: "S", de: "S", fr: "S", es: "S", pt: "S", it: "S"},
  not_a_time: {en: "{field} is not a real time.", de: "{field} ist keine gültige Uhrzeit.", fr: "{field} n'est pas une heure valide.", es: "{field} no es una hora válida.", pt: "{field} não é uma hora válida.", it: "{field} non è un orario valido."},
  check_year: {en: "The year was taken as {year}. Check the date.", de: "Als Jahr wurde {year} gelesen. Bitte prüfen Sie das Datum.", fr: "L'année lue est {year}. Vérifiez la date.", es: "El año leído es {year}. Compruebe la fecha.", pt: "O ano lido foi {year}. Verifique a data.", it: "L'anno letto è {year}. Controlli la data."},
  am_or_pm: {en: "Type A for AM or P for PM, after an hour from 1 to 12.", de: "Geben Sie nach einer Stunde von 1 bis 12 A für AM oder P für PM ein.", fr: "Tapez A pour AM ou P pour PM, après une heure de 1 à 12.", es: "Escriba A para AM o P para PM, tras una hora de 1 a 12.", pt: "Digite A para AM ou P para PM, após uma hora de 1 a 12.", it: "Digiti A per AM o P per PM, dopo un'ora da 1 a 12."},
  no_seconds: {en: "This field takes no seconds.", de: "Dieses Feld nimmt keine Sekunden an.", fr: "Ce champ n'accepte pas les secondes.", es: "Este campo no admite segundos.", pt: "Este campo não aceita segundos.", it: "Questo campo non accetta i secondi."},
  type_month: {en: "Type the name or the number of a month.", de: "Geben Sie den Namen oder die Nummer eines Monats ein.", fr: "Tapez le nom ou le numéro d'un mois.", es: "Escriba el nombre o el número de un mes.", pt: "Digite o nome ou o número de um mês.", it: "Digiti il nome o il numero di un mese."},
}));
