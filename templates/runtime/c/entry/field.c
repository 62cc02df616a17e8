/* Field definitions by key, and their copies. */
#include <stdlib.h>

#include "entry.h"

typedef enum { TEXT_KEY, NUMBER_KEY, FLAG_KEY, LETTER_KEY } member_kind;

#define MEMBER(name, kind) {#name, offsetof(sp_field, name), kind}
static const struct {
    const char *key;
    size_t offset;
    member_kind kind;
} members[] = {
    MEMBER(name, TEXT_KEY),       MEMBER(row, NUMBER_KEY),    MEMBER(col, NUMBER_KEY),
    MEMBER(order, NUMBER_KEY),    MEMBER(length, NUMBER_KEY), MEMBER(width, NUMBER_KEY),
    MEMBER(decimals, NUMBER_KEY), MEMBER(style, LETTER_KEY),  MEMBER(picture, TEXT_KEY),
    MEMBER(display, FLAG_KEY),    MEMBER(required, FLAG_KEY), MEMBER(clamp, FLAG_KEY),
    MEMBER(secret, FLAG_KEY),     MEMBER(min, TEXT_KEY),      MEMBER(max, TEXT_KEY),
    MEMBER(choices, TEXT_KEY),    MEMBER(forbid, TEXT_KEY),   MEMBER(initial, TEXT_KEY),
    MEMBER(help, TEXT_KEY),       MEMBER(when, TEXT_KEY),     MEMBER(rule, TEXT_KEY),
    MEMBER(formula, TEXT_KEY),    MEMBER(error, TEXT_KEY),    MEMBER(dupe, FLAG_KEY),
    MEMBER(color, TEXT_KEY),      MEMBER(height, NUMBER_KEY), MEMBER(label, TEXT_KEY),
    MEMBER(editable, FLAG_KEY),   MEMBER(step, NUMBER_KEY),   MEMBER(key, TEXT_KEY),
    MEMBER(hot, FLAG_KEY),        MEMBER(hidden, FLAG_KEY),   MEMBER(dimmed, FLAG_KEY),
    MEMBER(on_select, TEXT_KEY),  MEMBER(on_deselect, TEXT_KEY), MEMBER(image, FLAG_KEY),
};
enum { MEMBER_COUNT = sizeof members / sizeof *members };

static void *member_of(sp_field *field, int index) { return (char *)field + members[index].offset; }

sp_field *sp_field_new(void) { return sp_zeroed(sizeof(sp_field)); }

sp_field *sp_field_copy(const sp_field *field) {
    sp_field *copy = sp_field_new();
    *copy = *field;
    for (int i = 0; i < MEMBER_COUNT; i++) {
        const char **text = members[i].kind == TEXT_KEY ? member_of(copy, i) : NULL;
        if (text) *text = sp_duplicate(*text);
    }
    return copy;
}

void sp_field_free(sp_field *field) {
    for (int i = 0; field && i < MEMBER_COUNT; i++)
        if (members[i].kind == TEXT_KEY) free((void *)*(const char **)member_of(field, i));
    free(field);
}

/* The first stands for any word that is not among them. */
static int place_of(const char *word, const char *const *words) {
    for (int i = 0; words[i]; i++)
        if (sp_is(word, words[i])) return i;
    return 0;
}

int sp_field_set(sp_field *field, const char *key, const char *value) {
    static const char *const types[] = {"character", "long", "double", "checkbox", "radio", "cycle",
                                        "list", "slider", "palette", "memo", "button", NULL};
    static const char *const ends[] = {"accept", "cancel", "none", NULL};
    if (sp_is(key, "type")) {
        field->type = (sp_type)place_of(value, types);
        if (field->type == SP_CHARACTER && sp_upper(*value) == 'L') field->type = SP_LONG;
        if (field->type == SP_CHARACTER && sp_upper(*value) == 'D') field->type = SP_DOUBLE;
        return 1;
    }
    if (sp_is(key, "end")) {
        field->end = (sp_end)place_of(value, ends);
        return 1;
    }
    for (int i = 0; i < MEMBER_COUNT; i++) {
        if (!sp_is(key, members[i].key)) continue;
        void *member = member_of(field, i);
        switch (members[i].kind) {
        case NUMBER_KEY: *(int *)member = atoi(value); break;
        case FLAG_KEY: *(int *)member = sp_is(value, "true"); break;
        case LETTER_KEY: *(int *)member = *value; break;
        case TEXT_KEY:
            free((void *)*(const char **)member);
            *(const char **)member = sp_duplicate(value);
        }
        return 1;
    }
    return 0;
}
