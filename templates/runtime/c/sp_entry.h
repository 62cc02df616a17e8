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

/* All zeros is an entry with no fields. */
typedef struct {
    sp_item *items; /* As they were added. */
    int count;
    int options;
    /* Runs an item's valid function, if it has one. */
    const char *(*validate)(void *host, int index);
    void *host;

    int *prompts; /* The items that take entry, in the order of prompting. */
    int prompt_count, prompt;
    sp_caret caret;
    bool overtypes;
    sp_text arrival_text, arrival_given;
    bool arrival_was_edited;
    sp_message error; /* Until the next event. */
} sp_entry;

/* sp_field.c */
sp_field *sp_field_copy(const sp_field *field);

/* sp_item.c. A capacity is the bytes of text that the record can hold. */
sp_item sp_item_of(const sp_field *field, sp_encoding encoding, int capacity);
void sp_item_free(sp_item *item);
static inline bool sp_is_number(const sp_item *item) { return item->field->type != SP_CHARACTER; }
static inline bool sp_is_masked(const sp_item *item) { return item->mask.kinds.count > 0; }
/* Whether the given value does not fit the mask, and so is shown as it came. */
bool sp_item_is_misfit(const sp_item *item);
/* Takes over the value. */
void sp_item_give(sp_item *item, sp_text value);
/* Text without trailing blanks, or a number as sp_number_parse gives it. */
sp_text sp_item_value(const sp_item *item);
bool sp_item_is_empty(const sp_item *item);
/* Tidies the text of a field that is being left. */
void sp_item_settle(sp_item *item);
/* The text as a person sees it. */
sp_text sp_item_shown(const sp_item *item);

/* sp_edit.c. What returns false has said why, and has changed nothing. */
bool sp_refuse(sp_message *why, const char *format, ...) __attribute__((format(printf, 2, 3)));
bool sp_number_fits(const sp_item *item, sp_text text, sp_message *why);
sp_caret sp_edit_select(const sp_item *item);
bool sp_edit_type(sp_item *item, sp_caret *caret, sp_text typed, bool overtypes, sp_message *why);
bool sp_edit_erase(sp_item *item, sp_caret *caret, bool backwards, sp_message *why);
void sp_edit_empty(sp_item *item, sp_caret *caret);
/* Returns false for a key other than left, right, home and end. */
bool sp_edit_move(const sp_item *item, sp_caret *caret, const char *key);
/* Whether the caret is at the end of a field that has no more room. */
bool sp_edit_is_full(const sp_item *item, const sp_caret *caret);

/* sp_rules.c. With clamp, it may change the value. */
bool sp_check_rules(sp_item *item, sp_message *why);

/* sp_entry.c */
void sp_entry_add(sp_entry *entry, sp_item item);
void sp_entry_clear(sp_entry *entry);
/* The index of the item that has the cursor, or SP_NO_ITEM. */
int sp_entry_current(const sp_entry *entry);
void sp_entry_start(sp_entry *entry);
/* Gives an item a value from outside, at any time, and takes over the value. */
void sp_entry_give(sp_entry *entry, int index, sp_text value);
/* Returns an sp_ending, or SP_READING. */
int sp_entry_handle(sp_entry *entry, const sp_event *event);
