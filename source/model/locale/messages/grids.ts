// A grid says these about its rows, and about a paste of several cells.
import {area} from '../catalogue.ts';

export const gridMessages = area(() => ({
  in_row: {
    en: 'Row {row}: {reason}',
    de: 'Zeile {row}: {reason}',
    fr: 'Ligne {row} : {reason}',
    es: 'Fila {row}: {reason}',
    pt: 'Linha {row}: {reason}',
    it: 'Riga {row}: {reason}',
  },
  needs_a_row: {
    en: '{field}: at least one row is required.',
    de: '{field}: Mindestens eine Zeile ist nötig.',
    fr: '{field} : au moins une ligne est obligatoire.',
    es: '{field}: se necesita al menos una fila.',
    pt: '{field}: é necessária pelo menos uma linha.',
    it: '{field}: serve almeno una riga.',
  },
  grid_full: {
    en: '{field} has no room past row {max}.',
    de: '{field}: Nach Zeile {max} ist kein Platz.',
    fr: '{field} : pas de place après la ligne {max}.',
    es: '{field}: no hay sitio tras la fila {max}.',
    pt: '{field}: não há espaço após a linha {max}.',
    it: "{field}: non c'è posto dopo la riga {max}.",
  },
  too_many_rows: {
    en: '{field} was given {count} rows, and holds 0 to {max}.',
    de: '{field}: {count} Zeilen übergeben, möglich sind 0 bis {max}.',
    fr: '{field} : {count} lignes reçues, pour 0 à {max} permises.',
    es: '{field}: recibió {count} filas y admite de 0 a {max}.',
    pt: '{field}: recebeu {count} linhas e admite de 0 a {max}.',
    it: '{field}: ha ricevuto {count} righe e ne ammette da 0 a {max}.',
  },
  no_row_above: {
    en: 'There is no row above to copy from.',
    de: 'Darüber steht keine Zeile zum Kopieren.',
    fr: 'Aucune ligne à copier au-dessus.',
    es: 'No hay una fila encima que copiar.',
    pt: 'Não há linha acima para copiar.',
    it: "Sopra non c'è una riga da copiare.",
  },
  no_such_row: {
    en: 'No row begins with that character.',
    de: 'Keine Zeile beginnt mit diesem Zeichen.',
    fr: 'Aucune ligne ne commence par ce caractère.',
    es: 'Ninguna fila empieza por ese carácter.',
    pt: 'Nenhuma linha começa com esse caractere.',
    it: 'Nessuna riga inizia con quel carattere.',
  },
  not_pasted: {
    en: 'Nothing pasted. {reason}',
    de: 'Nichts eingefügt. {reason}',
    fr: "Rien n'est collé. {reason}",
    es: 'No se pegó nada. {reason}',
    pt: 'Nada foi colado. {reason}',
    it: 'Nulla incollato. {reason}',
  },
  too_many_cells: {
    en: 'There are more cells than columns.',
    de: 'Es gibt mehr Zellen als Spalten.',
    fr: 'Il y a plus de cellules que de colonnes.',
    es: 'Hay más celdas que columnas.',
    pt: 'Há mais células do que colunas.',
    it: 'Ci sono più celle che colonne.',
  },
}));
