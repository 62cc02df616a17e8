/* These words of compiled code show a value by a picture. Each takes the value as the record has it,
 * the picture, and the locale. */
#include <stdlib.h>

#include "../dates/dates.h"
#include "../values/number_picture.h"
#include "words.h"

static sp_operand number_in_picture(const char *name, const sp_operand *taken) {
    (void)name;
    sp_number_marks marks = {taken[2].locale->decimal, taken[2].locale->group};
    char *picture = sp_text_utf8(taken[1].text);
    sp_text shown = sp_number_format(taken[0].text, picture, marks);
    free(picture);
    return sp_text_operand(shown);
}

/* The value is shown as a field with that picture would show it. */
static sp_operand moment_in_picture(const char *name, const sp_operand *taken) {
    char *picture = sp_text_utf8(taken[1].text);
    sp_type type = sp_is(name, "show_date") ? SP_DATE : sp_is(name, "show_time") ? SP_TIME : SP_DATETIME;
    sp_field field = {.type = type, .picture = picture};
    sp_locale locale = *taken[2].locale;
    sp_item item = {.field = &field, .locale = &locale};
    sp_moment_complete(&item);
    sp_text shown = sp_moment_shown(&item, taken[0].text);
    sp_mask_free(&item.mask);
    free(picture);
    return sp_text_operand(shown);
}

const sp_word sp_picture_words[] = {
    {"show_number", "ttl", number_in_picture},
    {"show_date", "ttl", moment_in_picture},
    {"show_time", "ttl", moment_in_picture},
    {"show_datetime", "ttl", moment_in_picture},
    {NULL, NULL, NULL},
};
