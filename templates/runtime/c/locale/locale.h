/* A locale gives the marks of numbers, the order of dates, and the language of messages. None of
 * this uses the C library's locales, so a program behaves alike on every machine. */
#pragma once

#include "../text/text.h"
#include "messages.h"

/* A message is UTF-8. */
typedef struct {
    char text[1024];
} sp_message;

/* A file's or a program's own messages, by key. Each is null unless it replaces the shipped one. */
typedef struct {
    char *texts[SP_MESSAGE_COUNT];
} sp_own_messages;

typedef struct {
    int language;        /* language is an index into sp_languages. */
    char decimal;        /* The decimal mark is a full stop or a comma. */
    char group;          /* The grouping mark is a full stop, a comma, a blank or an apostrophe. */
    char date_order[4];  /* The order is "MDY", "DMY" or "YMD". */
    char date_separator; /* The separator is a slash, a full stop or a hyphen. */
    int first_day;       /* The week starts on this day, where Monday is 1 and Sunday is 7. */
    bool has_twelve_hours; /* People write the time with AM and PM. */
    const sp_own_messages *messages; /* This may be null. */
} sp_locale;

/* A region's conventions are eight characters: the members of sp_locale from decimal to first_day,
 * and h for a clock of twelve hours or else H. Each of its tags has a blank on both sides. The table
 * in regions.c ends with nulls. */
typedef struct {
    const char *conventions, *tags;
} sp_region;
extern const sp_region sp_regions[];

/* These two tables are in messages.c. */
typedef struct {
    const char *key, *texts[SP_LANGUAGE_COUNT];
} sp_translations;
extern const sp_translations sp_catalogue[SP_MESSAGE_COUNT];
extern const char *const sp_languages[SP_LANGUAGE_COUNT];

/* The functions below are in locale.c. */
/* The name is such as de, de-AT, de_DE.UTF-8, C or auto. Null and "" mean en-US. */
sp_locale sp_locale_named(const char *name);
bool sp_is_locale_name(const char *name);

/* The functions below are in say.c. */
/* The program's messages come before those of any locale. */
extern sp_own_messages sp_program_messages;
/* An empty text takes the message out again. The result is false for an unknown key. */
bool sp_replace_message(sp_own_messages *messages, const char *key, const char *text);
/* What does not fit in the message is left out. */
void sp_message_add(sp_message *message, const char *text);
/* The result is the message as the catalogue has it, with no argument filled in. */
const char *sp_wording(const sp_locale *locale, sp_message_key key);
/* The arguments are pairs of a name and a text, and end with null. The result is always false, so
 * that a check can return it. */
bool sp_say_with(sp_message *said, const sp_locale *locale, sp_message_key key,
                 const char *const *arguments);
/* Call this as sp_say(why, locale, SP_SAY_AT_LEAST, "field", name, "min", min). */
#define sp_say(said, locale, ...) SP_SAY_ENDED(said, locale, __VA_ARGS__, NULL)
#define SP_SAY_ENDED(said, locale, key, ...) \
    sp_say_with(said, locale, key, (const char *const[]){__VA_ARGS__})
