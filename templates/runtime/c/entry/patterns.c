/* This file obeys a field's format, pattern and only. */
#include "../values/format.h"
#include "../values/pattern.h"
#include "entry.h"

/* A number is matched as the record has it, with all its decimals. */
static sp_text matched_value(const sp_item *item) {
    sp_text value = sp_item_value(item);
    if (sp_is_number(item)) sp_text_set(&value, sp_number_pad(value, item->field->decimals));
    return value;
}

bool sp_check_format(sp_item *item, sp_message *why) {
    if (!sp_is_set(item->field->format)) return true;
    const sp_format *format = sp_format_named(item->field->format);
    if (!format) return sp_say_about(why, item, SP_SAY_BAD_PATTERN);
    sp_text value = matched_value(item);
    bool passes = sp_is_in_format(format, value);
    sp_text_free(&value);
    return passes || sp_say_about(why, item, format->message);
}

bool sp_check_pattern(sp_item *item, sp_message *why) {
    if (!sp_is_set(item->field->pattern)) return true;
    sp_text pattern = sp_text_of(item->field->pattern), value = matched_value(item);
    bool passes = sp_pattern_matches(pattern, value);
    if (!passes)
        sp_say_about(why, item, sp_pattern_is_valid(pattern) ? SP_SAY_NO_MATCH : SP_SAY_BAD_PATTERN);
    sp_text_free(&pattern);
    sp_text_free(&value);
    return passes;
}

bool sp_only_allows(const sp_field *field, int typed, int point) {
    bool is_caseless = field->style == 'U' || field->style == 'L';
    if (!sp_is_set(field->only) || typed == '\n') return true;
    for (const char *next = field->only; *next;) {
        int listed = sp_utf8_read(&next);
        if (listed == typed || listed == point) return true;
        if (is_caseless && sp_lower(listed) == sp_lower(point)) return true;
    }
    return false;
}
