/* bin/message-tables.mjs in scrpaint writes this file from its catalogue. */
#include "locale.h"

const char *const sp_languages[SP_LANGUAGE_COUNT] = {"en", "de", "fr", "es", "pt", "it"};

const sp_translations sp_catalogue[SP_MESSAGE_COUNT] = {
    {"required", {
        "{field} is required.",
        "{field} muss ausgefüllt werden.",
        "{field} est obligatoire.",
        "El campo {field} es obligatorio.",
        "O campo {field} é obrigatório.",
        "Il campo {field} è obbligatorio.",
    }},
};
