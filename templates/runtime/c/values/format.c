/* This file tests a value against a format's patterns and checksum. */
#include "format.h"
#include "pattern.h"

const sp_format *sp_format_named(const char *name) {
    for (const sp_format *format = sp_formats; format->name; format++)
        if (sp_names_match(format->name, name)) return format;
    return NULL;
}

/* The first four characters move to the end, and a letter counts from 10 to 35. */
static bool passes_mod97(sp_text text) {
    int rest = 0;
    for (int i = 0; i < text.count; i++) {
        int point = text.at[(i + 4) % text.count];
        rest = (sp_is_digit(point) ? rest * 10 + point - '0' : rest * 100 + point - 'A' + 10) % 97;
    }
    return rest == 1;
}

static bool passes_luhn(sp_text text) {
    int sum = 0, place = 0;
    for (int i = text.count - 1; i >= 0; i--) {
        if (text.at[i] == '-') continue;
        int value = (text.at[i] - '0') * (place++ % 2 + 1);
        sum += value > 9 ? value - 9 : value;
    }
    return sum % 10 == 0;
}

static sp_text compacted(sp_text value) {
    sp_text text = {0};
    for (int i = 0; i < value.count; i++) {
        int point = value.at[i];
        if (point != ' ' && point != 0xa0 && point != 0x202f)
            sp_text_add(&text, point < 0x80 ? sp_upper(point) : point);
    }
    return text;
}

bool sp_is_in_format(const sp_format *format, sp_text value) {
    sp_text text = format->checksum == SP_NO_CHECKSUM ? sp_text_copy(value) : compacted(value);
    bool passes = true;
    for (int i = 0; passes && format->patterns[i]; i++) {
        sp_text pattern = sp_text_of(format->patterns[i]);
        passes = sp_pattern_matches(pattern, text);
        sp_text_free(&pattern);
    }
    if (passes && format->checksum == SP_MOD97_CHECKSUM) passes = passes_mod97(text);
    if (passes && format->checksum == SP_LUHN_CHECKSUM) passes = passes_luhn(text);
    sp_text_free(&text);
    return passes;
}
