/* This header declares exact decimal numbers, dates and masks. */
#pragma once

#include "../text/text.h"

/* A number is text: an optional minus, digits, and a point with more digits. */

/* The result has no needless zero, point or sign. It is empty if the text has no digit or is not a
 * number. */
sp_text sp_number_parse(sp_text text);
/* These take what sp_number_parse gives. */
bool sp_number_is_zero(sp_text number);
int sp_number_compare(sp_text a, sp_text b);
/* The result has at least that many decimals. The empty number counts as 0. */
sp_text sp_number_pad(sp_text number, int decimals);
/* The result has exactly that many decimals, and a half rounds away from zero. */
sp_text sp_number_round(sp_text number, int decimals);
/* These two take any text. What comes before the point includes the sign. */
int sp_number_whole_size(sp_text number);
int sp_number_decimals(sp_text number);

/* A date is the number YYYYMMDD, or 0 where there is no such day in the years 1 to 9999. In day
 * numbers, 1970-01-01 is 0. */
int sp_date_of(int year, int month, int day);
/* Two digits stand for a year from 1969 to 2068. */
int sp_full_year(int digits);
int sp_days_in_month(int year, int month);
int sp_date_of_day(int day);
int sp_day_of_date(int date);

/* A mask is a field's picture, parsed into slots and punctuation. The item owns it. A masked text
 * has one code point for each position, and a slot that is not filled holds 0. */
typedef struct {
    sp_text kinds; /* A slot is 9, A, ! or X, or in a date Y, M or D. Punctuation is 0. */
    sp_text blank; /* blank is the text with no slot filled. */
    bool is_date, is_zip;
    /* Only the mask of a date, time or datetime field has these. Its slots may be h, m, s and p
     * too, and its picture is the one that is shown at rest. */
    sp_text picture;
    bool has_month_name;
} sp_mask;

static inline bool sp_is_date_part(int kind) { return kind == 'Y' || kind == 'M' || kind == 'D'; }

/* With neither a picture nor one of the styles D, S, P and Z, the mask has no positions. */
sp_mask sp_mask_of(const sp_field *field);
void sp_mask_free(sp_mask *mask);
/* The result is the first slot from index on, or else the end. */
int sp_mask_slot_from(const sp_mask *mask, int index);
/* The result is the last slot before index, or else -1. */
int sp_mask_slot_before(const sp_mask *mask, int index);
/* The result is the index after the last filled slot, or 0. */
int sp_mask_filled_end(const sp_mask *mask, sp_text text);
bool sp_mask_accepts(const sp_mask *mask, int index, int point);
/* The value may be written with or without punctuation. The result is empty if it does not fit. */
sp_text sp_mask_lay_out(const sp_mask *mask, sp_text value);
sp_text sp_mask_value(const sp_mask *mask, sp_text text);
bool sp_mask_is_complete(const sp_mask *mask, sp_text text);
/* The result is 0 unless the text is complete and a real date. */
int sp_mask_date(const sp_mask *mask, sp_text text);
/* The result is 0 unless the value has every position of the mask and is a real date. */
int sp_mask_read_date(const sp_mask *mask, sp_text value);
/* Slots that are no part of the date are blanks. */
sp_text sp_mask_write_date(const sp_mask *mask, int date);
