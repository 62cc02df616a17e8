/* The files that take typed text share these declarations. A step that returns false has put the
 * reason in why. */
#pragma once

#include "../kinds/kind.h"

/* An edit is made on a copy of the text and the caret, which is kept only if all of it went in. */
typedef struct {
    sp_text text;
    sp_caret caret;
    sp_doubt doubt;
    bool is_changed;
    int today; /* today is a day number. */
    sp_unseen unseen;
} sp_edit;

/* The functions below are in edit.c. */
sp_edit sp_edit_of(const sp_item *item, const sp_caret *caret, int today);
/* The item takes ownership of the edit's text. The result is always true. */
bool sp_edit_keep(sp_item *item, sp_caret *caret, sp_edit *edit);
bool sp_is_not_forbidden(const sp_item *item, int typed, int point, sp_message *why);
bool sp_type_in_mask(const sp_item *item, sp_edit *edit, int typed, sp_message *why);

static inline bool sp_refuse_century(const sp_item *item, sp_message *why) {
    return sp_say(why, item->locale, SP_SAY_YEAR_BETWEEN, "min", "1969", "max", "2068");
}

/* The functions below are in lookalikes.c. */
int sp_plain_of(int point);
/* Invisible marks, of direction or of where a line may break, come along with a copied value. */
bool sp_is_invisible(int point);
/* Dashes of any length count. A date takes fewer separators, since 12:30:45 is not a date. */
bool sp_is_separator(int point, bool is_in_date);

/* The functions below are in typed_number.c. */
/* sp_number_may_grow tells whether the text is at least the start of a number that the field can
 * hold. */
bool sp_number_may_grow(const sp_item *item, sp_text text, sp_message *why);
/* The result is a number as sp_number_parse gives it. It is empty unless the text means exactly one
 * number, with decimals that fit. */
sp_text sp_typed_number(const sp_item *item);
/* The check passes if the finished text is a number that the field can hold. */
bool sp_check_number(const sp_item *item, sp_message *why);
/* A number is full when it has all its digits. 1,23 is not full where it may yet become 1,234. */
bool sp_number_is_full(const sp_item *item);

/* The functions below are in dates/typed_date.c. */
/* sp_may_be_century tells whether a two-digit year may yet be the start of a four-digit one. */
bool sp_may_be_century(const sp_item *item, sp_text text, const sp_run *run);
/* sp_is_in_part tells whether the caret is between two digits of one number in a date or a
 * time. */
bool sp_is_in_part(const sp_item *item, const sp_caret *caret);
/* A third digit shows that the 19 or 20 before it was the century. */
bool sp_year_goes_on(const sp_item *item, const sp_edit *edit);
void sp_extend_year(const sp_item *item, sp_edit *edit, int digit);
/* sp_fill_slot puts a suitable character in the slot at the caret. It serves every mask, not only
 * dates. */
bool sp_fill_slot(const sp_item *item, sp_edit *edit, int point, sp_message *why);
/* After 2027 and a separator, the month and the day follow, whatever the picture's order.
 * sp_iso_year returns that year, or 0. */
int sp_iso_year(const sp_item *item, const sp_edit *edit, int separator);
bool sp_begin_iso(const sp_item *item, sp_edit *edit, int year, sp_message *why);
/* sp_close_part pads the day, month or year that the caret is in. */
bool sp_close_part(const sp_item *item, sp_edit *edit, bool is_own, sp_message *why);
/* sp_close_last_part pads the last part when the field is left. */
void sp_close_last_part(const sp_item *item, sp_edit *edit);
/* A German who types 5.1.27 into MM/DD/YY may well mean the 5th of January. sp_check_order follows
 * each character that went in, and leaves such a date in doubt. */
void sp_check_order(const sp_item *item, const sp_caret *before, sp_edit *edit, int typed);
