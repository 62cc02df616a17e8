/* bin/message-tables.mjs in scrpaint writes this file from its catalogue. */
#pragma once

enum { SP_LANGUAGE_COUNT = 6 };

typedef enum {
    SP_SAY_REQUIRED,
    SP_MESSAGE_COUNT
} sp_message_key;
