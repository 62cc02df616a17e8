/* This header declares the formats, such as email, that a field may ask for by name. */
#pragma once

#include "../locale/locale.h"

/* A value must match all the patterns. One with a checksum is first put in capitals and loses its
 * blanks. The table in format_table.c ends with a null name. */
typedef struct {
    const char *name;
    sp_message_key message;
    enum { SP_NO_CHECKSUM, SP_MOD97_CHECKSUM, SP_LUHN_CHECKSUM } checksum;
    const char *patterns[4];
} sp_format;
extern const sp_format sp_formats[];

/* The result is null for an unknown name. */
const sp_format *sp_format_named(const char *name);
bool sp_is_in_format(const sp_format *format, sp_text value);
