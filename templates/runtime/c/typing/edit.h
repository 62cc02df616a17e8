/* What the files that take typed text share. A step that returns false has said why. */
#pragma once

#include "../kinds/kind.h"

/* An edit is made on a copy of the text and the caret, which is kept only if all of it went in. */
typedef struct {
    sp_text text;
    sp_caret caret;
    sp_doubt doubt;
    bool is_changed;
    int today; /* A day number. */
} sp_edit;

#define SP_FULL "The field is full."
#define SP_OUT_OF_CENTURY "The year must be from 1969 to 2068."

/* lookalikes.c */
int sp_plain_of(int point);
/* Invisible marks, of direction or of where a line may break, come along with a copied value. */
bool sp_is_invisible(int point);
/* Dashes of any length count. A date takes fewer, since 12:30:45 is none. */
bool sp_is_separator(int point, bool is_in_date);

/* typed_number.c */
/* Whether the text is at least the start of a number that the field holds. */
bool sp_number_may_grow(const sp_item *item, sp_text text, sp_message *why);
/* Gives the number as sp_number_parse does. It is empty unless the text means one number, with
 * decimals that fit. */
sp_text sp_typed_number(const sp_item *item);
/* Whether the finished text is a number that the field holds. */
bool sp_check_number(const sp_item *item, sp_message *why);
/* Whether it has all its digits. 1,23 has not, where it may be on its way to 1,234. */
bool sp_number_is_full(const sp_item *item);

/* typed_date.c */
/* Whether a two-digit year may yet be the start of a four-digit one. */
bool sp_may_be_century(const sp_item *item, sp_text text, const sp_run *run);
/* Whether the cursor is between two digits of one part. */
bool sp_is_in_part(const sp_item *item, const sp_caret *caret);
/* A third digit shows that the 19 or 20 before it was the century. */
bool sp_year_goes_on(const sp_item *item, const sp_edit *edit);
void sp_extend_year(const sp_item *item, sp_edit *edit, int digit);
/* Puts a character that suits it in the slot at the cursor, of any mask. */
bool sp_fill_slot(const sp_item *item, sp_edit *edit, int point, sp_message *why);
/* After 2027 and a separator, the month and the day follow, whatever the picture's order. The
 * first gives that year, or 0. */
int sp_iso_year(const sp_item *item, const sp_edit *edit, int separator);
bool sp_begin_iso(const sp_item *item, sp_edit *edit, int year, sp_message *why);
/* Pads the part that the cursor is in. */
bool sp_close_part(const sp_item *item, sp_edit *edit, bool is_own, sp_message *why);
/* Pads the last part, as the field is left. */
void sp_close_last_part(sp_item *item, sp_caret caret, int today);
