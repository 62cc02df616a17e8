/* Field definitions by key, and their copies. */
#include <stdlib.h>

#include "sp_entry.h"

typedef enum { TEXT, NUMBER, FLAG, LETTER } member_kind;

#define MEMBER(name, kind) {#name, offsetof(sp_field, name), kind}
static const struct {
    const char *key;
    size_t offset;
    member_kind kind;
} members[] = {
    MEMBER(name, TEXT),       MEMBER(row, NUMBER),    MEMBER(col, NUMBER),
    MEMBER(order, NUMBER),    MEMBER(length, NUMBER), MEMBER(width, NUMBER),
    MEMBER(decimals, NUMBER), MEMBER(style, LETTER),  MEMBER(picture, TEXT),
    MEMBER(display, FLAG),    MEMBER(required, FLAG), MEMBER(clamp, FLAG),
    MEMBER(secret, FLAG),     MEMBER(min, TEXT),      MEMBER(max, TEXT),
    MEMBER(choices, TEXT),    MEMBER(forbid, TEXT),   MEMBER(initial, TEXT),
    MEMBER(help, TEXT),       MEMBER(when, TEXT),     MEMBER(rule, TEXT),
    MEMBER(formula, TEXT),    MEMBER(error, TEXT),    MEMBER(dupe, FLAG),
    MEMBER(color, TEXT),      MEMBER(height, NUMBER), MEMBER(label, TEXT),
    MEMBER(editable, FLAG),   MEMBER(step, NUMBER),   MEMBER(key, TEXT),
    MEMBER(hot, FLAG),        MEMBER(hidden, FLAG),   MEMBER(dimmed, FLAG),
    MEMBER(on_select, TEXT),  MEMBER(on_deselect, TEXT), MEMBER(image, FLAG),
};
enum { MEMBER_COUNT = sizeof members / sizeof *members };

static void *member_of(sp_field *field, int index) { return (char *)field + members[index].offset; }

sp_field *sp_field_new(void) { return sp_zeroed(sizeof(sp_field)); }

sp_field *sp_field_copy(const sp_field *field) {
    sp_field *copy = sp_field_new();
    *copy = *field;
    for (int i = 0; i < MEMBER_COUNT; i++) {
        const char **text = members[i].kind == TEXT ? member_of(copy, i) : NULL;
        if (text) *text = sp_duplicate(*text);
    }
    return copy;
}

void sp_field_free(sp_field *field) {
    for (int i = 0; field && i < MEMBER_COUNT; i++)
        if (members[i].kind == TEXT) free((void *)*(const char **)member_of(field, i));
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
        case NUMBER: *(int *)member = atoi(value); break;
        case FLAG: *(int *)member = sp_is(value, "true"); break;
        case LETTER: *(int *)member = *value; break;
        case TEXT:
            free((void *)*(const char **)member);
            *(const char **)member = sp_duplicate(value);
        }
        return 1;
    }
    return 0;
}
