/* Data entry as a state machine: events in, state out. No terminal, no locale, no I/O. */
#pragma once

#include "sp_event.h"
#include "sp_value.h"

/* A field and its value. */
typedef struct {
    sp_field *field; /* With length and width filled in. */
    sp_mask mask;
    sp_encoding encoding;
    int byte_limit;
    sp_text given; /* The value as it came, exactly. It stands until the text is edited. */
    sp_text text;  /* What is shown and edited. */
    bool is_edited;
    bool is_off;   /* Its when is false. */
    bool is_stale; /* Its formula is still to be computed. */
} sp_item;

typedef struct {
    int index;  /* Into the item's text. */
    int scroll; /* The cells of the text that lie left of the field. */
    bool is_selected;
    bool follows_typing;
    int skipped; /* In a mask, the punctuation from here to index was passed and not typed. */
} sp_caret;

typedef struct {
    char text[1024];
} sp_message;

enum { SP_READING = -1, SP_NO_ITEM = -1 };

/* A value that was last entered. It is known by its place, so that it outlives a list of fields. */
typedef struct sp_previous {
    int row, col;
    sp_text value;
    struct sp_previous *next;
} sp_previous;

/* What choosing a button, menu item or end key does. Any pointer but the name may be null. */
typedef struct {
    const char *name; /* For S_Event. */
    sp_end end;
    sp_valid event;
    void *context;
    const char *links; /* Separated by '\n'. */
} sp_action;

/* The verb is in lower case. The target is empty for beep, and for a close of its own screen. */
typedef struct {
    char verb[16], target[256];
} sp_link;

/* All zeros is an entry with no fields. */
typedef struct {
    sp_item *items; /* As they were added. */
    int count;
    int options;
    /* Runs an item's valid function, if it has one. */
    const char *(*validate)(void *host, int index);
    void *host;
    int today; /* A day number. */
    sp_previous *previous;

    int *prompts; /* The items' indexes in the order of prompting, */
    int *numbers; /* and in that of field numbers. */

    sp_request request;
    sp_text message;
    bool had_event;
    bool has_focus; /* False while any key ends the read. */
    bool resumes;   /* Whether the next read of the screen keeps the cursor where it is. */
    int prompt;     /* That has the cursor, or had it last. */
    sp_caret caret;
    bool overtypes;
    sp_text arrival_text, arrival_given;
    bool arrival_was_edited;
    sp_message error; /* Until the next event. */

    /* The links that name no field, in order. The host carries them out and zeroes the count. */
    sp_link *effects;
    int effect_count;
} sp_entry;

/* sp_field.c */
sp_field *sp_field_copy(const sp_field *field);

/* sp_item.c. A capacity is the bytes of text that the record can hold. */
sp_item sp_item_of(const sp_field *field, sp_encoding encoding, int capacity);
void sp_item_free(sp_item *item);
static inline bool sp_is_number(const sp_item *item) { return item->field->type != SP_CHARACTER; }
static inline bool sp_is_masked(const sp_item *item) { return item->mask.kinds.count > 0; }
const char *sp_item_name(const sp_item *item);
/* Whether the given value does not fit the mask, and so is shown as it came. */
bool sp_item_is_misfit(const sp_item *item);
/* Takes over the value. */
void sp_item_give(sp_item *item, sp_text value);
/* Text without trailing blanks, or a number as sp_number_parse gives it. */
sp_text sp_item_value(const sp_item *item);
/* The same, but a number has its decimals, and an empty one is 0. */
sp_text sp_item_recorded(const sp_item *item);
bool sp_item_is_empty(const sp_item *item);
/* Tidies the text of a field that is being left. */
void sp_item_settle(sp_item *item);
/* The text as a person sees it. */
sp_text sp_item_shown(const sp_item *item);

/* sp_caret.c */
int sp_first_index(const sp_item *item);
int sp_index_after(const sp_item *item, sp_text text, int index);
int sp_index_before(const sp_item *item, sp_text text, int index);
void sp_caret_place(const sp_item *item, sp_caret *caret, int index);
sp_caret sp_edit_select(const sp_item *item);
/* Returns false for a key other than left, right, home and end. */
bool sp_edit_move(const sp_item *item, sp_caret *caret, const char *key);
/* Whether the key is left at the start of the value, or right at its end. */
bool sp_edit_moves_off(const sp_item *item, const sp_caret *caret, const char *key);
/* Brings the caret into sight in a field that is narrower than its length. */
void sp_edit_scroll(const sp_item *item, sp_caret *caret);
/* Whether the caret is at the end of a field that has no more room. */
bool sp_edit_is_full(const sp_item *item, const sp_caret *caret);

/* sp_edit.c. What returns false has said why, and has changed nothing. */
bool sp_refuse(sp_message *why, const char *format, ...) __attribute__((format(printf, 2, 3)));
bool sp_number_fits(const sp_item *item, sp_text text, sp_message *why);
bool sp_edit_type(sp_item *item, sp_caret *caret, sp_text typed, bool overtypes, sp_message *why);
bool sp_edit_erase(sp_item *item, sp_caret *caret, bool backwards, sp_message *why);
void sp_edit_empty(sp_item *item, sp_caret *caret);

/* sp_rules.c. With clamp, it may change the value. */
bool sp_check_rules(sp_item *item, sp_message *why);

/* sp_derive.c */
/* Computes every formula and every when. */
void sp_entry_derive(sp_entry *entry);
bool sp_entry_check_rule(sp_entry *entry, const sp_item *item);

/* sp_entry.c */
static inline sp_item *sp_prompted(const sp_entry *entry, int prompt) {
    return &entry->items[entry->prompts[prompt]];
}
static inline sp_item *sp_current(const sp_entry *entry) {
    return sp_prompted(entry, entry->prompt);
}
void sp_entry_add(sp_entry *entry, sp_item item);
/* Forgets the fields, but not the settings or what was last entered. */
void sp_entry_clear(sp_entry *entry);
void sp_entry_free(sp_entry *entry);
bool sp_takes_entry(const sp_item *item);
/* The nearest prompt that takes entry, going round by a step of 1 or -1, or else SP_NO_ITEM. The
 * prompt that it starts from comes last. */
int sp_entry_neighbour(const sp_entry *entry, int from, int step);
bool sp_entry_is_on_first(const sp_entry *entry);
bool sp_entry_is_on_last(const sp_entry *entry);
void sp_entry_arrive(sp_entry *entry, int prompt);
/* Tidies and selects the current field. */
void sp_entry_settle(sp_entry *entry);
/* Gives an item a value from outside, at any time, and takes over the value. */
void sp_entry_give(sp_entry *entry, int index, sp_text value);
/* Gives it what it starts a record with. */
void sp_entry_give_default(sp_entry *entry, int index);
void sp_entry_next_record(sp_entry *entry);
/* Null until the item has been entered. */
sp_previous *sp_entry_previous(const sp_entry *entry, const sp_item *item);
void sp_entry_remember(sp_entry *entry, const sp_item *item);

/* sp_keys.c. Handles an event in the current field, and returns an sp_ending or SP_READING. */
int sp_entry_react(sp_entry *entry, const sp_event *event);

/* sp_links.c. Carries out those that name a field, and adds the rest to the effects. */
void sp_entry_run_links(sp_entry *entry, const char *links);

/* sp_read.c */
void sp_entry_begin(sp_entry *entry, const sp_request *request);
/* Returns an sp_ending, or SP_READING. A mouse event is in the fields' own rows and columns. */
int sp_entry_handle(sp_entry *entry, const sp_event *event);
/* The same for a menu item: its checks, its event function, its links and its ending. */
int sp_entry_act(sp_entry *entry, const sp_action *action);
/* Whether a key is an end key, or the hot key of a field that takes entry. */
bool sp_entry_claims(const sp_entry *entry, const char *key);
sp_outcome sp_entry_outcome(const sp_entry *entry, sp_ending ending, const sp_event *event,
                            sp_encoding encoding);
