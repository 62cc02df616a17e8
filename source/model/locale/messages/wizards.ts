// A wizard says which of its pages is in sight.
import {area} from '../catalogue.ts';

export const wizardMessages = area(() => ({
  wizard_page: {
    en: '{page} of {pages}',
    de: '{page} von {pages}',
    fr: '{page} sur {pages}',
    es: '{page} de {pages}',
    pt: '{page} de {pages}',
    it: '{page} di {pages}',
  },
}));
