/* The files that show and take dates and times share these declarations. A part is one of Y, M, D,
 * h, m and s, or p for the A or P of a 12-hour clock. */
#pragma once

#include "../typing/edit.h"

/* The functions below are in picture.c. */
/* The month is from 1 to 12, and the weekday from 0, which is Monday, to 6. */
sp_text sp_month_name(const sp_locale *locale, int month, bool is_long);
sp_text sp_weekday_name(const sp_locale *locale, int weekday);
/* sp_moment_complete gives the item its mask, and the field its length. */
void sp_moment_complete(sp_item *item);
/* The value is shown in the field's picture. One that is no real moment comes back as it is. */
sp_text sp_moment_shown(const sp_item *item, sp_text value);

/* The functions below are in moment_text.c. They take the item's text apart from it, since an edit
 * works on a copy. */
typedef struct {
    int start, end;
} sp_slots;
/* A part that the mask lacks has no slots, and starts at -1. */
sp_slots sp_slots_of(const sp_mask *mask, int part);
static inline bool sp_has_slots(const sp_mask *mask, int part) {
    return sp_text_find(mask->kinds, part) >= 0;
}
/* The result counts the part's filled slots. Unless it is null, number receives their digits. */
int sp_typed_for(const sp_mask *mask, sp_text text, int part, int *number);
/* sp_write_parts writes some parts of a moment into their slots. It serves a date picture too. */
void sp_write_parts(const sp_mask *mask, sp_text text, sp_moment moment, const char *parts);
sp_unseen sp_unseen_of(sp_moment moment);
/* These two return false while the text is incomplete. What they give need not be real. */
bool sp_typed_date(const sp_mask *mask, sp_text text, sp_unseen unseen, sp_moment *date);
bool sp_typed_moment(const sp_item *item, sp_moment *moment);
/* The value is empty unless the text is a real moment. */
sp_text sp_moment_value(const sp_item *item);
/* sp_moment_hold gives a real moment the record's own spelling, and leaves any other text. */
void sp_moment_hold(const sp_item *item, sp_text *value);
/* sp_moment_lay_out fills the item's text from a value, or blanks it if that is no real moment. */
void sp_moment_lay_out(sp_item *item, sp_text value);
/* The result is the value that a min, max or initial stands for now. Only a moment's may be today
 * or now. */
sp_text sp_value_of_key(const sp_item *item, const char *written, bool is_max);

/* The functions below are in date_keys.c. */
typedef struct {
    int first, last;
} sp_day_range;
/* A record that has only two digits of the year holds only a hundred years. */
sp_day_range sp_days_held_by(const sp_item *item);
/* The result is false unless the edit's text has a real date. */
bool sp_day_in(const sp_item *item, const sp_edit *edit, int *day);
/* A datetime keeps its time, or gets midnight if it has none. */
void sp_put_day(const sp_item *item, sp_edit *edit, int day);
/* The result is false for a key that is to be typed in the usual way. */
bool sp_press_date_key(const sp_item *item, sp_edit *edit, int typed);

/* The functions below are in typed_moment.c. */
/* The result is true if the letters that were typed last fit no month, or several. */
bool sp_is_month_open(const sp_item *item, const sp_caret *caret);
/* A field is not full while PM, its M, or a digit of the seconds may yet follow. */
bool sp_is_awaiting_more(const sp_run *run);
/* sp_type_in_mask takes each character that means nothing special in a moment. */
bool sp_type_in_moment(const sp_item *item, sp_edit *edit, int typed, sp_message *why);
