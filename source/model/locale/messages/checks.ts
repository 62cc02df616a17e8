// These messages say why a field's value has stopped the record.
import {area} from '../catalogue.ts';

export const checkMessages = area(() => ({
  required: {
    en: '{field} is required.',
    de: '{field} muss ausgefüllt werden.',
    fr: '{field} est obligatoire.',
    es: 'El campo {field} es obligatorio.',
    pt: 'O campo {field} é obrigatório.',
    it: 'Il campo {field} è obbligatorio.',
  },
}));
