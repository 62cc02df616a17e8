/* The kinds of field. The rest of the engine asks a field's kind, and never compares its type. */
#pragma once

#include "../entry/entry.h"

typedef enum { SP_HOLDS_TEXT, SP_HOLDS_NUMBER, SP_HOLDS_TRUTH, SP_HOLDS_NOTHING } sp_holding;
typedef enum { SP_LABEL_BEFORE, SP_LABEL_AFTER, SP_LABEL_INSIDE } sp_label_side;

/* A place in a field, from its first row and from the first cell after a label on its left. */
typedef struct {
    int row, cell;
} sp_spot;

/* view/face.h has its members. */
typedef struct sp_pen sp_pen;

/* A kind is all that sets one type of field apart: its value, its size, its keys and its face.
 * Each is a constant in a file of this folder, and table.c lists them. A function that is null
 * does what a line of text does, so a kind names only what differs. A function that takes an entry
 * acts on the entry's current field. */
typedef struct {
    const char *name; /* The screen file spells the type so. */
    sp_holding holds;
    sp_label_side label;
    bool is_control; /* A control takes no picture, and never counts as full. */
    bool is_typed;   /* Its value is edited as text. */
    bool is_instant; /* It always has a value, each change of which is an event. */
    bool has_lines;  /* Its text may hold line ends. */
    /* These say which keys of the definition count. */
    bool takes_mask, takes_decimals, takes_editable, takes_image;
    const char *refusal; /* A kind that is not typed says this of a key that it cannot use. */

    /* Fills in the length, the width and the height, and whatever else the definition left out. */
    void (*complete)(sp_item *item);
    /* Turns a value into what the field holds when it is given that. */
    void (*hold)(const sp_item *item, sp_text *value);
    /* Gives the first row to show after the field has been given a value. */
    int (*top_for_value)(const sp_item *item);

    /* Returns false for a key that does the same as in any field. It may set the ending. */
    bool (*press)(sp_entry *entry, const char *key, int *ending);
    /* Answers Space, a click and the hot key, and returns an sp_ending or SP_READING. */
    int (*activate)(sp_entry *entry);
    /* Returns false where a click only places the caret. */
    bool (*click)(sp_entry *entry, sp_spot spot);
    /* Follows the mouse after a click that has set is_dragging. */
    void (*drag)(sp_entry *entry, int cell);
    /* Turns the wheel over an item, which need not be the current one. */
    void (*wheel)(sp_entry *entry, sp_item *item, int step);
    /* Brings the caret into sight. */
    void (*reveal)(sp_item *item, const sp_caret *caret);

    /* Draws every row of the field, but not a label that stands beside it. */
    void (*draw)(sp_pen pen);
    sp_spot (*cursor)(const sp_item *item, const sp_caret *caret);
    /* Changes the help that the message line shows. */
    void (*add_help)(const sp_item *item, sp_text *help);
} sp_kind;

/* table.c */
const sp_kind *sp_kind_of(const sp_field *field);
/* A name that no kind has gives SP_CHARACTER, unless it starts as "long" or "double" does. */
sp_type sp_type_named(const char *name);

static inline bool sp_holds(const sp_item *item, sp_holding holding) {
    return sp_kind_of(item->field)->holds == holding;
}
static inline bool sp_is_number(const sp_item *item) { return sp_holds(item, SP_HOLDS_NUMBER); }
/* The key editable makes a typed field of one that is otherwise instant. */
static inline bool sp_is_typed(const sp_field *field) {
    return sp_kind_of(field)->is_typed || field->editable;
}
static inline bool sp_is_instant(const sp_field *field) {
    return sp_kind_of(field)->is_instant && !field->editable;
}

/* checkbox.c */
bool sp_item_is_checked(const sp_item *item);
