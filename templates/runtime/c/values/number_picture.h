/* A number's picture, such as $99,999.99 or Clarion's @N$10.2, says how the number is shown. */
#pragma once

#include "value.h"

/* A picture's '.' and ',' stand for these two code points of the locale. */
typedef struct {
    int decimal, group;
} sp_number_marks;

/* The text stands before and after the digits. */
typedef struct {
    sp_text before, after;
} sp_affixes;

typedef struct {
    int width, whole_digits, decimals;
    int least_digits; /* Zeros make up this many digits before the point. */
    int group_size;   /* The last group has three digits, and each other this many, or else 0. */
    sp_number_marks own_marks; /* A mark that is 0 follows the locale. */
    bool is_signed;            /* Without a place for the sign, a minus takes that of a digit. */
    sp_affixes positive, negative;
    int fill; /* fill takes the cells that the digits leave. If it is 0, the currency floats. */
    bool is_blank_at_zero;
} sp_number_picture;

/* The result is false if the text is null or no number's picture. Free the picture either way. */
bool sp_number_picture_read(const char *text, sp_number_picture *picture);
void sp_number_picture_free(sp_number_picture *picture);

/* sp_number_format shows a plain number, rounded to the picture's decimals. It keeps every whole
 * digit and the sign, even if it is then wider than the picture. With no picture, only the decimal
 * mark changes. Text that is no number stays as it is. */
sp_text sp_number_format(sp_text number, const char *picture, sp_number_marks marks);
/* sp_number_fit rounds nothing. If the result would be wider than width, it is the number with no
 * picture, which may be too wide as well. */
sp_text sp_number_fit(sp_text number, const char *picture, sp_number_marks marks, int width);
