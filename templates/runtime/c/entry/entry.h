/* Data entry as a state machine: events in, state out. No terminal, no locale, no I/O. */
#pragma once

#include "../events/event.h"
#include "../values/value.h"

enum { SP_MOST_REFUSED = 20 };

/* A doubt says why a field may hold another value than was meant. It lists the refused keys, or has
 * a reason where that says more. */
typedef struct {
    bool is_set;
    int refused[SP_MOST_REFUSED + 1], count;
    char reason[64];
} sp_doubt;

/* These are the locale's marks. They decide only what could be read in two ways. */
typedef struct {
    char decimal, group;
} sp_marks;

/* A snapshot is an item's value as it was at some time, for Ctrl-Z and for a cancel. */
typedef struct {
    sp_text given, text;
    bool is_edited;
    int top;
    sp_doubt doubt;
} sp_snapshot;

/* An item is a field at run time: a copy of its definition, its value, and what links have done to
 * it. The entry owns its items. Whatever depends on a value takes an item, and the rest takes the
 * sp_field. */
typedef struct {
    sp_field *field; /* Its length and width are filled in. */
    sp_mask mask;
    sp_encoding encoding;
    sp_marks marks;
    int byte_limit;
    sp_text given; /* The value as it came, exactly. It stands until the text is edited. */
    sp_text text;  /* What is shown and edited. */
    bool is_edited;
    sp_doubt doubt;
    bool is_off;   /* Its when is false. */
    bool is_stale; /* Its formula is still to be computed. */
    bool is_dimmed, is_hidden;
    int top;           /* The first choice of a list, or line of a memo, that is in sight. */
    sp_snapshot begun; /* This is the value when the read began. */
    sp_text *choices;  /* Only a control has choices. */
    int choice_count;
    sp_text caption; /* The label as it is shown. */
    int hot_letter;  /* An index into the caption, or -1. */
    sp_valid valid, event;
    void *valid_context, *event_context;
} sp_item;

/* A run is what has been typed in a date since the cursor was last moved. */
typedef struct {
    int digits;     /* Since the last separator. */
    bool is_opened; /* Whether there has been a separator. */
    int century;    /* 19 or 20 once the year is known to come with it, and otherwise 0. */
    bool is_iso;    /* Whether the year came first, against the picture's order. */
} sp_run;

/* The caret is the cursor inside the current field. The entry owns the only one. */
typedef struct {
    int index;  /* Into the item's text. */
    int scroll; /* The cells of the text that lie left of the field. */
    bool is_selected;
    sp_run run;
    int skipped; /* In a mask, the punctuation from here to index was passed and not typed. */
} sp_caret;

typedef struct {
    char text[1024];
} sp_message;

enum { SP_READING = -1, SP_NO_ITEM = -1 };

/* This is a value that was last entered, for dupe and Ctrl-D. It is known by its row and column, so
 * that it outlives a list of fields. */
typedef struct sp_previous {
    int row, col;
    sp_text value;
    struct sp_previous *next;
} sp_previous;

/* This doubt outlives its list of fields, and goes to the next field that has the same row, column
 * and value. */
typedef struct sp_unsettled {
    int row, col;
    sp_text value;
    sp_doubt doubt;
    struct sp_unsettled *next;
} sp_unsettled;

/* An action is what choosing a button, menu item or end key does. Any pointer but the name may be
 * null. */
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
    const char *cause; /* The name of the action that had the link, or null. */
} sp_link;

/* An entry is the whole state of data entry on one screen: the items, the cursor and the read in
 * progress. A view owns it, and sp_entry_handle changes it one event at a time. All zeros is an
 * entry with no fields. */
typedef struct {
    sp_item *items; /* As they were added. */
    int count;
    int options;
    sp_action *end_keys; /* Each is named by its key. */
    int end_key_count;
    /* Runs a valid or event function. */
    const char *(*call)(void *host, sp_valid function, void *context);
    void *host;
    bool is_calling;
    int today; /* A day number. */
    sp_previous *previous;
    sp_unsettled *unsettled;

    int *prompts; /* The items' indexes in the order of prompting, */
    int *numbers; /* and in that of field numbers. */

    sp_request request;
    sp_text message;
    bool is_reading, had_event;
    bool has_focus; /* False while any key ends the read. */
    bool resumes;   /* Whether the next read of the screen keeps the cursor where it is. */
    int prompt;     /* This prompt has the cursor, or had it last. */
    sp_caret caret;
    bool overtypes;
    bool is_dragging;        /* The mouse holds a part of the current field. */
    sp_snapshot arrival;     /* For Ctrl-Z. */
    sp_text announced;       /* The value on arrival, or when its event and links last ran. */
    const sp_item *left_hot; /* The hot field that the event being handled has left. */
    const char *ending_key;  /* Unless null, it stands in for what the person did last. */
    char event_name[256];    /* S_Event. */
    sp_message error; /* It shows until the next event. */

    /* The links that name no field, in order. The host carries them out and zeroes the count. */
    sp_link *effects;
    int effect_count;
} sp_entry;

/* field.c */
sp_field *sp_field_copy(const sp_field *field);
/* With clamp, it may change the value. */
bool sp_check_rules(sp_item *item, sp_message *why);

/* item.c. A capacity is the bytes of text that the record can hold. */
sp_item sp_item_of(const sp_field *field, sp_encoding encoding, int capacity);
void sp_item_free(sp_item *item);
static inline bool sp_is_inactive(const sp_item *item) {
    return item->is_off || item->is_dimmed || item->is_hidden;
}
static inline bool sp_is_masked(const sp_item *item) { return item->mask.kinds.count > 0; }
const char *sp_item_name(const sp_item *item);
/* Whether the given value does not fit the mask, and so is shown as it came. */
bool sp_item_is_misfit(const sp_item *item);
/* Turns a value into what the item holds when it is given that. */
void sp_item_hold(const sp_item *item, sp_text *value);
/* Takes over the value. */
void sp_item_give(sp_item *item, sp_text value);
/* Gives text without trailing blanks, or a number as sp_number_parse gives it. */
sp_text sp_item_value(const sp_item *item);
/* Gives the same, but a number has its decimals, and an empty one is 0. */
sp_text sp_item_recorded(const sp_item *item);
/* Whether what was typed means no one number. Its value is then empty, and it fails its check. */
bool sp_item_is_unreadable(const sp_item *item);
bool sp_item_is_empty(const sp_item *item);
/* Tidies the text of a field that is being left. */
void sp_item_settle(sp_item *item);
void sp_item_save(const sp_item *item, sp_snapshot *snapshot);
void sp_item_restore(sp_item *item, const sp_snapshot *snapshot);
void sp_snapshot_free(sp_snapshot *snapshot);
/* Gives the text as a person sees it. */
sp_text sp_item_shown(const sp_item *item);

/* typing/caret.c */
int sp_first_index(const sp_item *item);
int sp_index_after(const sp_item *item, sp_text text, int index);
int sp_index_before(const sp_item *item, sp_text text, int index);
void sp_caret_place(const sp_item *item, sp_caret *caret, int index);
/* The index of the character that lies so many cells after the one at start, or else the end. */
int sp_index_at(const sp_item *item, int start, int cell);
/* Puts the caret at a cell of the text, or as near as the value allows. */
void sp_caret_place_at(const sp_item *item, sp_caret *caret, int cell);
sp_caret sp_edit_select(const sp_item *item);
/* Returns false for a key other than left, right, home and end. */
bool sp_edit_move(const sp_item *item, sp_caret *caret, const char *key);
/* Whether the key is left at the start of the value, or right at its end. */
bool sp_edit_moves_off(const sp_item *item, const sp_caret *caret, const char *key);
/* Brings the caret into sight in a field that is narrower than its length, or in a memo. */
void sp_edit_scroll(sp_item *item, sp_caret *caret);

/* typing/edit.c. What returns false has said why, and has left the text as it was. */
bool sp_refuse(sp_message *why, const char *format, ...) __attribute__((format(printf, 2, 3)));
bool sp_edit_type(sp_item *item, sp_caret *caret, sp_text typed, bool overtypes, int today,
                  sp_message *why);
bool sp_edit_erase(sp_item *item, sp_caret *caret, bool backwards, sp_message *why);
void sp_edit_empty(sp_item *item, sp_caret *caret);
/* Whether the caret is at the end of a field that has no more room, and holds what was meant. */
bool sp_edit_is_full(const sp_item *item, const sp_caret *caret);

/* doubt.c */
/* The first reason stands. A secret field keeps neither a reason nor the keys. */
void sp_doubt_add(sp_doubt *doubt, const sp_field *field, sp_text typed, const char *reason);
static inline void sp_item_trust(sp_item *item) { item->doubt = (sp_doubt){0}; }
/* A doubt fails this check once, and is then forgotten. */
bool sp_check_doubt(sp_item *item, sp_message *why);
/* The first is called before the fields are forgotten, and the second after each is added again. */
void sp_entry_keep_doubts(sp_entry *entry);
void sp_entry_renew_doubt(sp_entry *entry, sp_item *item);
void sp_entry_forget_doubts(sp_entry *entry);

/* derive.c */
/* Computes every formula and every when. */
void sp_entry_derive(sp_entry *entry);
bool sp_entry_check_rule(sp_entry *entry, const sp_item *item);

/* entry.c */
static inline sp_item *sp_prompted(const sp_entry *entry, int prompt) {
    return &entry->items[entry->prompts[prompt]];
}
static inline sp_item *sp_current(const sp_entry *entry) {
    return sp_prompted(entry, entry->prompt);
}
void sp_entry_add(sp_entry *entry, sp_item item);
/* Forgets the fields, but not the settings, their doubts or what was last entered. */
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
/* A link or a function may have dimmed the current field, or enabled the first. */
void sp_entry_refocus(sp_entry *entry);
/* Gives an item a value from outside, at any time, and takes over the value. */
void sp_entry_give(sp_entry *entry, int index, sp_text value);
/* Gives it what it starts a record with. */
void sp_entry_give_default(sp_entry *entry, int index);
void sp_entry_next_record(sp_entry *entry);
/* Gives null until the item has been entered. */
sp_previous *sp_entry_previous(const sp_entry *entry, const sp_item *item);
void sp_entry_remember(sp_entry *entry, const sp_item *item);

/* keys.c. Handles an event in the current field, and returns an sp_ending or SP_READING. */
int sp_entry_react(sp_entry *entry, const sp_event *event);

/* links.c. Whether a key is an end key, or the hot key of a field that takes entry. */
bool sp_entry_claims(const sp_entry *entry, const char *key);

/* read.c */
void sp_entry_begin(sp_entry *entry, const sp_request *request);
/* Returns an sp_ending, or SP_READING. A mouse event is in the fields' own rows and columns. */
int sp_entry_handle(sp_entry *entry, const sp_event *event);
/* Does the same for a menu item: its checks, its event function, its links and its ending. */
int sp_entry_act(sp_entry *entry, const sp_action *action);
sp_outcome sp_entry_outcome(const sp_entry *entry, sp_ending ending, const sp_event *event,
                            sp_encoding encoding);
