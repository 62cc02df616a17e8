/* This file turns a locale's name into its marks, its order of dates and its language. */
#include <stdio.h>
#include <stdlib.h>

#include "locale.h"

/* The language is in lower case and the region in upper case. Either may be empty. */
typedef struct {
    char language[4], region[4];
} locale_parts;

#define ASCII_LETTERS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"

/* The result counts the characters of that set after a hyphen or an underscore. */
static size_t subtag_size(const char *rest, const char *set) {
    return sp_is_among(*rest, "-_") ? strspn(rest + 1, set) : 0;
}

static const char *past_suffix(const char *rest, char lead) {
    size_t size = *rest == lead ? strspn(rest + 1, ASCII_LETTERS "0123456789_-") : 0;
    return size > 0 ? rest + 1 + size : rest;
}

/* A name has a language, then perhaps a script, a region, a charset and a modifier. */
static locale_parts locale_parts_of(const char *name) {
    locale_parts parts = {"", ""}, none = parts;
    char first[8] = "";
    size_t size = strspn(name, ASCII_LETTERS);
    if (size >= sizeof first) return none;
    for (size_t i = 0; i < size; i++) first[i] = (char)sp_lower(name[i]);
    const char *rest = name + size;
    if ((sp_is(first, "c") || sp_is(first, "posix")) && !*past_suffix(rest, '.'))
        return (locale_parts){"en", "US"};
    if (size < 2 || size > 3) return none;
    memcpy(parts.language, first, size);
    if (subtag_size(rest, ASCII_LETTERS) == 4) rest += 5;
    size = subtag_size(rest, ASCII_LETTERS) == 2 ? 2 : subtag_size(rest, "0123456789") == 3 ? 3 : 0;
    for (size_t i = 0; i < size; i++) parts.region[i] = (char)sp_upper(rest[1 + i]);
    if (size > 0) rest += 1 + size;
    return *past_suffix(past_suffix(rest, '.'), '@') ? none : parts;
}
#undef ASCII_LETTERS

bool sp_is_locale_name(const char *name) {
    return name && (sp_names_match(name, "auto") || locale_parts_of(name).language[0]);
}

static const char *listed_under(const char *language, const char *region) {
    char tag[16];
    snprintf(tag, sizeof tag, " %s%s%s ", language, *language && *region ? "-" : "", region);
    const sp_region *row = sp_regions;
    while (row->tags && !strstr(row->tags, tag)) row++;
    return row->conventions;
}

/* The result is null for a region that the table lacks. */
static const char *conventions_of(locale_parts parts) {
    const char *found = listed_under(parts.language, parts.region);
    return found ? found : listed_under("", parts.region);
}

static locale_parts parts_for(const char *category, const char *name) {
    if (sp_names_match(name, "auto")) {
        name = getenv("LC_ALL");
        if (!sp_is_set(name)) name = getenv(category);
        if (!sp_is_set(name)) name = getenv("LANG");
    }
    return locale_parts_of(sp_is_set(name) ? name : "en-US");
}

sp_locale sp_locale_named(const char *name) {
    locale_parts spoken = parts_for("LC_MESSAGES", name), counted = parts_for("LC_NUMERIC", name);
    const char *numbers = conventions_of(counted);
    const char *dates = conventions_of(parts_for("LC_TIME", name));
    /* A region that the table lacks gets ISO dates, and the marks of its language. */
    if (!numbers) numbers = listed_under(counted.language, "");
    if (!numbers) numbers = ".,";
    if (!dates) dates = ".,YMD-1H";
    sp_locale locale = {0, numbers[0], numbers[1], {dates[2], dates[3], dates[4], 0},
                        dates[5], dates[6] - '0', dates[7] == 'h', NULL};
    for (int i = 0; i < SP_LANGUAGE_COUNT; i++)
        if (sp_is(spoken.language, sp_languages[i])) locale.language = i;
    return locale;
}
