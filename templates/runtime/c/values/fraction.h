/* This header declares exact numbers of any size. The caller frees what a function returns. */
#pragma once

#include "../text/text.h"

/* A fraction is a number in an expression. over is the numerator and under the denominator, which
 * is never zero. Both are decimal digits, the lowest first, with no zero at the high end. The
 * fraction is not reduced. */
typedef struct {
    sp_text over, under;
    bool is_negative;
} sp_fraction;

/* The text is a decimal such as -12.50. The empty text is 0. */
sp_fraction sp_fraction_of(sp_text decimal);
sp_fraction sp_fraction_of_int(int number);
void sp_fraction_free(sp_fraction *number);
/* The sign is -1, 0 or 1. */
int sp_fraction_sign(sp_fraction number);

/* These three share the digits of their argument. */
sp_fraction sp_fraction_negated(sp_fraction number);
sp_fraction sp_fraction_absolute(sp_fraction number);
/* The number must not be zero. */
sp_fraction sp_fraction_inverted(sp_fraction number);

sp_fraction sp_fraction_copy(sp_fraction number);
sp_fraction sp_fraction_add(sp_fraction a, sp_fraction b);
sp_fraction sp_fraction_multiply(sp_fraction a, sp_fraction b);
int sp_fraction_compare(sp_fraction a, sp_fraction b);

/* Each of these rounds half away from zero. */
sp_fraction sp_fraction_round(sp_fraction number, int decimals);
sp_text sp_fraction_text(sp_fraction number, int decimals);
/* A number of more than nine digits gives nine nines. */
int sp_fraction_int(sp_fraction number);
