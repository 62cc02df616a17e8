/* This header declares the values that compiled code works on, and the tables of its words. */
#pragma once

#include "../locale/locale.h"
#include "../values/fraction.h"

/* An operand is a number, a text or the locale. One that is all zeros is unknown. */
typedef struct {
    enum { SP_NO_OPERAND, SP_NUMBER_OPERAND, SP_TEXT_OPERAND, SP_LOCALE_OPERAND } kind;
    sp_fraction number;
    sp_text text;
    const sp_locale *locale;
} sp_operand;

/* A word takes its operands from the stack, and gives a new one. Each letter of takes is an
 * operand: n for a number, t for a text, v for either, ? for one that may also be unknown, and l
 * for the locale. A word that is given anything else is not run, and its result is unknown. Words
 * that are alike share a function, which is told the name. A table ends with a null name. */
typedef struct {
    const char *name, *takes;
    sp_operand (*run)(const char *name, const sp_operand *taken);
} sp_word;

extern const sp_word sp_number_words[], sp_text_words[], sp_date_words[], sp_picture_words[];

static inline sp_operand sp_no_operand(void) { return (sp_operand){.kind = SP_NO_OPERAND}; }

/* These two take ownership of their argument. */
static inline sp_operand sp_number_operand(sp_fraction number) {
    return (sp_operand){.kind = SP_NUMBER_OPERAND, .number = number};
}
static inline sp_operand sp_text_operand(sp_text text) {
    return (sp_operand){.kind = SP_TEXT_OPERAND, .text = text};
}

static inline sp_operand sp_int_operand(int number) {
    return sp_number_operand(sp_fraction_of_int(number));
}

/* A count loses its decimals, and stops at nine digits. */
int sp_count_of(sp_fraction number);
sp_fraction sp_floor_of(sp_fraction number);
/* The datetime is that many seconds into that day. */
sp_fraction sp_moment_at(int day, int second);
