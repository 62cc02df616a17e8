/* This header declares what a kind of field supplies. The rest of the engine asks a field's kind,
 * and never compares its type. */
#pragma once

#include "../entry/entry.h"

typedef enum {
    SP_HOLDS_TEXT, SP_HOLDS_NUMBER, SP_HOLDS_TRUTH, SP_HOLDS_NOTHING,
    SP_HOLDS_DATE, SP_HOLDS_TIME, SP_HOLDS_DATETIME, SP_HOLDS_ROWS
} sp_holding;
typedef enum { SP_LABEL_BEFORE, SP_LABEL_AFTER, SP_LABEL_INSIDE } sp_label_side;

/* A spot is a place in a field. It counts from the first row, and from the first cell after any
 * label on the left. */
typedef struct {
    int row, cell;
} sp_spot;

/* view/face.h defines the pen. */
typedef struct sp_pen sp_pen;

/* A kind is all that sets one type of field apart: its value, its size, its keys and its face.
 * Each is a constant in a file of this folder, and table.c lists them. A function that is null
 * does what a line of text does, so a kind names only what differs. A function that takes an entry
 * acts on the entry's current field. */
typedef struct {
    const char *name; /* This is the type's name in the screen file. */
    sp_holding holds;
    sp_label_side label;
    bool is_control; /* A control takes no picture, and never counts as full. */
    bool is_typed;   /* The value is edited as text. */
    bool is_instant; /* An instant field always has a value, and each change is an event. */
    bool has_lines;  /* The text may hold line ends. */
    /* These say which keys of the definition count. */
    bool takes_mask, takes_decimals, takes_editable, takes_image, takes_choices;
    /* A kind that is not typed shows this message for a key that it cannot use. */
    sp_message_key refusal;

    /* complete fills in the length, the width and the height, and whatever else the definition left
     * out. */
    void (*complete)(sp_item *item);
    /* hold converts a given value to the form that the field holds. */
    void (*hold)(const sp_item *item, sp_text *value);
    /* place finds a value that was just given among the choices, and scrolls to it. */
    void (*place)(sp_item *item);

    /* press returns false for a key that does the same as in any field. It may set the ending. */
    bool (*press)(sp_entry *entry, const char *key, int *ending);
    /* type takes typed or pasted text, in a field whose value is not edited as text. */
    void (*type)(sp_entry *entry, sp_text typed);
    /* activate answers Space, a click and the hot key, and returns an sp_ending or SP_READING. */
    int (*activate)(sp_entry *entry);
    /* click returns false where a click should only place the caret. */
    bool (*click)(sp_entry *entry, sp_spot spot);
    /* drag follows the mouse after a click that has set is_dragging. */
    void (*drag)(sp_entry *entry, int cell);
    /* wheel handles the wheel over an item, which need not be the current one. */
    void (*wheel)(sp_entry *entry, sp_item *item, int step);
    /* reveal brings the caret into sight. */
    void (*reveal)(sp_item *item, const sp_caret *caret);

    /* draw draws every row of the field, but not a label that stands beside it. */
    void (*draw)(sp_pen pen);
    sp_spot (*cursor)(const sp_item *item, const sp_caret *caret);
    /* add_help changes the help that the message line shows. */
    void (*add_help)(const sp_item *item, sp_text *help);
} sp_kind;

/* The functions below are in table.c. */
const sp_kind *sp_kind_of(const sp_field *field);
/* A name that no kind has gives SP_CHARACTER, unless it starts as "long" or "double" does. */
sp_type sp_type_named(const char *name);

static inline bool sp_holds(const sp_item *item, sp_holding holding) {
    return sp_kind_of(item->field)->holds == holding;
}
static inline bool sp_is_number(const sp_item *item) { return sp_holds(item, SP_HOLDS_NUMBER); }
static inline bool sp_is_number_line(const sp_item *item) {
    return sp_is_number(item) && !sp_kind_of(item->field)->is_control;
}
static inline bool sp_is_moment(const sp_item *item) {
    return sp_holds(item, SP_HOLDS_DATE) || sp_holds(item, SP_HOLDS_TIME) ||
           sp_holds(item, SP_HOLDS_DATETIME);
}
static inline bool sp_takes_choices(const sp_field *field) {
    return !sp_kind_of(field)->is_control || sp_kind_of(field)->takes_choices;
}
/* A field with the key editable is typed, and no longer instant. */
static inline bool sp_is_typed(const sp_field *field) {
    return sp_kind_of(field)->is_typed || field->editable;
}
static inline bool sp_is_instant(const sp_field *field) {
    return sp_kind_of(field)->is_instant && !field->editable;
}

/* This function is in checkbox.c. */
bool sp_item_is_checked(const sp_item *item);
