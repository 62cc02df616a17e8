// Only the target cobol-screen says these, since it checks afterwards what the engines refuse as it
// is typed.
import {area} from '../catalogue.ts';

export const screenSectionMessages = area(() => ({
  must_be_number: {
    en: '{field} must be a number.',
    de: '{field} muss eine Zahl sein.',
    fr: '{field} doit être un nombre.',
    es: '{field} debe ser un número.',
    pt: '{field} deve ser um número.',
    it: '{field} deve essere un numero.',
  },
  must_be_whole: {
    en: '{field} must be a whole number.',
    de: '{field} muss eine ganze Zahl sein.',
    fr: '{field} doit être un nombre entier.',
    es: '{field} debe ser un número entero.',
    pt: '{field} deve ser um número inteiro.',
    it: '{field} deve essere un numero intero.',
  },
  has_many_decimals: {
    en: '{field} has too many decimals.',
    de: '{field} hat zu viele Nachkommastellen.',
    fr: '{field} a trop de décimales.',
    es: '{field} tiene demasiados decimales.',
    pt: '{field} tem casas decimais demais.',
    it: '{field} ha troppi decimali.',
  },
  has_many_digits: {
    en: '{field} has too many digits before the point.',
    de: '{field} hat zu viele Stellen vor dem Komma.',
    fr: '{field} a trop de chiffres avant la virgule.',
    es: '{field} tiene demasiadas cifras enteras.',
    pt: '{field} tem dígitos demais antes da vírgula.',
    it: '{field} ha troppe cifre prima della virgola.',
  },
  has_character: {
    en: '{character} is not allowed in {field}.',
    de: '{character} ist in {field} nicht erlaubt.',
    fr: "{character} n'est pas autorisé dans {field}.",
    es: '{character} no se permite en {field}.',
    pt: '{character} não é permitido em {field}.',
    it: '{character} non è consentito in {field}.',
  },
  has_a_character: {
    en: 'A character is not allowed in {field}.',
    de: '{field} enthält ein Zeichen, das nicht erlaubt ist.',
    fr: '{field} contient un caractère non autorisé.',
    es: '{field} contiene un carácter no permitido.',
    pt: '{field} contém um caractere não permitido.',
    it: '{field} contiene un carattere non consentito.',
  },
}));
