/* scrpaint compiles an expression to words in postfix order, with a blank between them, and these
 * functions run that code. A value is an exact fraction, a text, or unknown. True and false are 1
 * and 0, and a date is its day number. A division by zero and a missing date are unknown, and so is
 * nearly all that is computed from them. */
#pragma once

#include "../kinds/kind.h"

/* A scope supplies the fields, the clock and the locale that an expression reads. */
typedef struct sp_scope {
    /* find returns the up-to-date item of that name, or null. The name has no closing zero. */
    const sp_item *(*find)(void *context, const char *name, int size);
    void *context;
    int today, second; /* The present time is that many seconds into today. */
    const sp_locale *locale;
    const struct sp_scope *outer; /* Only a row's scope has this, which is its screen's. */
} sp_scope;

/* This function is in entry/derive.c. */
sp_scope sp_entry_scope(sp_entry *entry);

typedef enum { SP_NO, SP_YES, SP_UNKNOWN } sp_truth;

sp_truth sp_expression_truth(const char *code, const sp_scope *scope);
/* sp_expression_value computes the item's formula. An unknown result gives the empty text. */
sp_text sp_expression_value(const sp_item *item, const sp_scope *scope);
/* This adds to inputs all that the code reads from the scope, in a form that serves only to tell
 * whether any of it has changed. */
void sp_expression_inputs(const char *code, const sp_scope *scope, sp_text *inputs);
