/* Data entry is a state machine in which each event changes an sp_entry. It uses no terminal
 * and no I/O. */
#pragma once

#include "../choices/choices.h"
#include "../events/event.h"
#include "../locale/locale.h"
#include "../values/moment.h"
#include "../values/value.h"

enum { SP_MOST_REFUSED = 20 };

/* A doubt says why a field may hold another value than was meant. It lists the refused keys, or has
 * a reason where that says more. */
typedef struct {
    bool is_set;
    int refused[SP_MOST_REFUSED + 1], count;
    char reason[400];
} sp_doubt;

/* A picture may have no slots for the century or the seconds, so the item keeps them here. With no
 * century, a two-digit year is from 1969 to 2068. */
typedef struct {
    bool has_century;
    int century, second;
} sp_unseen;

/* A clock gives the seconds from 1970-01-01T00:00:00 to now, on the wall clock. */
typedef long long (*sp_clock)(void);

/* grid/grid.h defines these. */
typedef struct sp_grid sp_grid;
typedef struct sp_grid_state sp_grid_state;

/* A snapshot is an item's value as it was at some time, for Ctrl-Z and for a cancel. */
typedef struct {
    sp_text given, text;
    bool is_edited;
    int top;
    sp_doubt doubt;
    sp_unseen unseen;
    sp_picks picks;
    bool is_chosen;
    sp_grid_state *grid;
} sp_snapshot;

/* An item is a field at run time: a copy of its definition, its value, and what links have done to
 * it. The entry owns its items. Whatever depends on a value takes an item, and the rest takes the
 * sp_field. */
typedef struct sp_item {
    sp_field *field; /* In this copy, the length and the width are always filled in. */
    sp_mask mask;
    sp_encoding encoding;
    sp_locale *locale; /* This is a copy of the entry's locale, from when the item was added. */
    sp_clock clock;
    int byte_limit;
    /* given is the exact value that came from outside. It counts until the text is edited. */
    sp_text given;
    sp_text text; /* text is what the person sees and edits. */
    sp_unseen unseen;
    bool is_edited;
    bool is_chosen; /* The person picked the given value. */
    sp_doubt doubt;
    bool is_off;   /* The field's when expression is not true. */
    bool is_stale; /* The field's formula is still to be computed. */
    bool is_dimmed, is_hidden;
    bool is_skipped; /* The field lies on a page that the wizard skips. */
    int top;           /* top is the first visible choice of a list, or line of a memo. */
    sp_snapshot begun; /* This snapshot has the value from when the read began. */
    sp_choice_list choices;
    sp_choice_list *coming; /* A program is giving these choices, unless this is null. */
    /* The field got new choices after the person last saw it, with the value seen. A grid says
     * whether they filled a cell. */
    bool is_reoffered, fills_cell;
    sp_text seen;
    sp_picks picks;
    sp_text caption; /* caption is the label as it is shown. */
    int hot_letter;  /* hot_letter is an index into the caption, or -1. */
    char *prompt;    /* Messages call the field by this, unless it is null. */
    sp_valid valid, event;
    void *valid_context, *event_context;
    sp_grid *grid;        /* Only a grid has this. */
    struct sp_item *cell; /* In a grid, this is the cell that has the cursor, or null. */
} sp_item;

/* A stage says what came last: a whole day, by T or the calendar; the colon, first digit or both
 * digits of seconds that have no slots; or the A or P of AM or PM, and the M at its end. */
typedef enum {
    SP_AFTER_NOTHING, SP_AFTER_DAY, SP_AFTER_COLON, SP_AFTER_SECOND, SP_AFTER_SECONDS,
    SP_AFTER_HALF, SP_AFTER_END
} sp_run_stage;

enum { SP_MOST_MONTH_LETTERS = 32 };

/* An sp_run describes what has been typed in a date since the caret was last moved. */
typedef struct {
    int digits;     /* digits counts those typed since the last separator. */
    bool is_opened; /* A separator has been typed. */
    int century;    /* century is 19 or 20 once the year is known to include it, and otherwise 0. */
    bool is_iso;    /* The year came first, against the picture's order. */
    /* A month-first date got the separator of a locale that puts the day first. */
    bool may_be_day_first;
    /* The hour was one digit from 1 to 9, where clocks have twelve hours. */
    bool may_take_half;
    sp_run_stage after;
    /* These letters of a month's name were typed last, in lower case. */
    int letters[SP_MOST_MONTH_LETTERS], letter_count;
} sp_run;

/* The caret is the cursor inside the current field. The entry owns the only one. */
typedef struct {
    int index;  /* index counts code points of the item's text. */
    int scroll; /* scroll counts the cells of text that lie left of the field. */
    bool is_selected;
    sp_run run;
    int skipped; /* In a mask, the punctuation from here to index was passed and not typed. */
    /* In a list, spelled is what has been typed since any other key, folded. */
    int spelled[SP_MOST_SPELLED], spelled_count;
} sp_caret;

enum { SP_READING = -1, SP_NO_ITEM = -1 };

/* This is a value that was last entered, for dupe and Ctrl-D. It is known by its row and column, so
 * that it outlives a list of fields. */
typedef struct sp_previous {
    int row, col;
    sp_text value;
    struct sp_previous *next;
    sp_grid_state *grid; /* A grid with dupe keeps its entered rows here. */
} sp_previous;

/* An unsettled doubt outlives its list of fields, and goes to the next field that has the same row,
 * column and value. */
typedef struct sp_unsettled {
    int row, col;
    int record; /* A cell is also known by its place in the program's array. */
    sp_text value;
    sp_doubt doubt;
    struct sp_unsettled *next;
} sp_unsettled;

/* An action is what choosing a button, menu item or end key does. Any pointer but the name may be
 * null. */
typedef struct {
    const char *name; /* The name becomes S_Event if the action ends the read. */
    sp_end end;
    sp_valid event;
    void *context;
    const char *links; /* Links are separated by '\n'. */
    int page;          /* Unless this is 0, an end key works only on that page, counted from 1. */
} sp_action;

/* A link is a command such as "dim Notes" or "open Help". The verb is in lower case. The target is
 * empty for beep, and for a close of the link's own screen. */
typedef struct {
    char verb[16], target[256];
    const char *cause; /* cause names the action that had the link, or is null. */
} sp_link;

/* A page of a wizard is a band of the screen's rows, from first_row up to end_row. */
typedef struct {
    int first_row, end_row, options;
    char *when, *on_open, *on_close, *color;
    bool is_off; /* The page's when expression is not true. */
    bool is_accepted; /* The page was accepted, and has not been in sight since. */
    bool has_frame;
} sp_page;

/* A wizard has the pages of an entry. With none, the screen is all one page, whose index is 0. */
typedef struct {
    sp_page *pages;
    int count;
    int page; /* This page is in sight. */
    /* This page, counted from 1, has had its on_open. With 0, the next read starts afresh. */
    int open_page;
} sp_wizard;

/* An entry is the whole state of data entry on one screen: the items, the cursor and the read in
 * progress. A view owns it, and sp_entry_handle changes it one event at a time. All zeros is an
 * entry with no fields. */
typedef struct {
    sp_item *items; /* The items are in the order in which they were added. */
    int count;
    int options;
    sp_locale locale;
    sp_action *end_keys; /* Each action's name is its key. */
    int end_key_count;
    sp_wizard wizard;
    /* The host supplies call, which runs a valid or event function. */
    const char *(*call)(void *host, sp_valid function, void *context);
    void *host;
    sp_clock clock; /* The host supplies the clock, and each item gets it when it is added. */
    bool is_calling;
    int today; /* today is a day number, in which 1970-01-01 is 0. */
    int second; /* second counts from midnight, and is read whenever today is. */
    sp_previous *previous;
    sp_unsettled *unsettled;
    sp_unsettled *unkept; /* Keep has said in this read that it cannot keep these texts. */
    bool is_rechecking;   /* While this is true, a check runs no valid function. */

    int *prompts; /* prompts lists the items' indexes in the order of prompting. */
    int *numbers; /* numbers lists them from left to right and top to bottom. */

    sp_request request;
    sp_text message;
    bool is_reading, had_event;
    bool has_focus; /* Without a focused field, any key ends the read. */
    bool resumes;   /* The next read of the screen keeps the cursor where it is. */
    int prompt;     /* This position in prompts has the cursor, or had it last. */
    int wanted;     /* The program wants the cursor at this item, counted from 1, unless it is 0. */
    sp_caret caret;
    bool overtypes;
    bool is_dragging;        /* The mouse holds a part of the current field. */
    sp_snapshot arrival;     /* Ctrl-Z restores this snapshot. */
    /* announced is the field's value on arrival, or when its event and links last ran. */
    sp_text announced;
    /* left_hot is the hot field that the current event has left, or the field with SP_END_EVENT
     * that it has changed, or null. */
    const sp_item *left_hot;
    /* Unless it is null, the outcome reports this key in place of the last event. */
    const char *ending_key;
    char event_name[256];    /* event_name becomes S_Event. */
    bool is_event;           /* SP_END_EVENT ended the read. */
    sp_message error; /* The error shows until the next event. */

    /* Effects are the links that name no field, in order. The host carries them out and zeroes the
     * count. */
    sp_link *effects;
    int effect_count;
} sp_entry;

/* The functions below are in field.c. */
sp_field *sp_field_copy(const sp_field *field);
/* The name is an end as the screen file has it. */
sp_end sp_end_named(const char *name, sp_end otherwise);
/* In a field with clamp, this check may change the value. */
bool sp_check_rules(sp_item *item, sp_message *why);

/* A number or a masked value may be written in another form than its choice. No match gives -1. */
int sp_matching_choice(const sp_item *item);
/* A choice with no label is shown as the person would type it. */
sp_message sp_written_label(const sp_item *item, int index);

/* The functions below are in choices/. */
/* A checklist's value is its ticked values, one a line. */
sp_text sp_ticked_text(const sp_item *item);
/* A digest changes whenever the value does, and is short even for many ticks. */
sp_text sp_item_digest(const sp_item *item);
bool sp_check_ticks(sp_item *item, sp_message *why);
/* No key can reach a stray value to take it out, so the check does that, and stops the record once.
 * The item takes over the value that is kept. */
bool sp_drop_strays(sp_item *item, sp_text kept, sp_text strays, sp_message *why);
/* The choice is to follow those in the list, and the record holds capacity bytes. */
bool sp_check_new_choice(const sp_item *item, const sp_choice_list *list, sp_text value, int depth,
                         int capacity, sp_message *why);
/* The item at that index takes the choices that a program has given it, if there are any. */
void sp_take_choices(sp_entry *entry, int index);
void sp_forget_coming(sp_choice_list **coming);

/* The functions below are in item.c. A capacity is the bytes of text that the record can hold. */
sp_item sp_item_of(const sp_field *field, sp_encoding encoding, const sp_locale *locale,
                   int capacity);
void sp_item_free(sp_item *item);
static inline bool sp_is_inactive(const sp_item *item) {
    return item->is_off || item->is_dimmed || item->is_hidden || item->is_skipped;
}
static inline bool sp_is_masked(const sp_item *item) { return item->mask.kinds.count > 0; }
const char *sp_item_name(const sp_item *item);
/* sp_say_about works like sp_say, in the item's locale and with its name as the argument field. */
#define sp_say_about(said, item, ...) \
    sp_say(said, (item)->locale, __VA_ARGS__, "field", sp_item_name(item))
/* A misfit is a given value that does not fit the mask. It is shown as it came. */
bool sp_item_is_misfit(const sp_item *item);
/* sp_item_hold converts a value to the form that the item's kind holds, such as "true" for "Y". */
void sp_item_hold(const sp_item *item, sp_text *value);
/* The item takes ownership of the value. */
void sp_item_give(sp_item *item, sp_text value);
/* This gives a value that the person picked. */
void sp_item_choose(sp_item *item, sp_text value);
/* The result is text without trailing blanks, or a number as sp_number_parse gives it. */
sp_text sp_item_value(const sp_item *item);
/* The result is that of sp_item_value, but a number has all its decimals, and an empty one is 0. */
sp_text sp_item_recorded(const sp_item *item);
/* An item is unreadable if its typed text does not mean exactly one number or moment. Its value is then
 * empty, and it fails its check. */
bool sp_item_is_unreadable(const sp_item *item);
bool sp_item_is_empty(const sp_item *item);
/* sp_item_settle tidies the text of a field that is being left. */
void sp_item_settle(sp_item *item);
/* This first completes what was being typed at the caret. */
void sp_item_leave(sp_item *item, sp_caret *caret, int today);
void sp_item_save(const sp_item *item, sp_snapshot *snapshot);
void sp_item_restore(sp_item *item, const sp_snapshot *snapshot);
void sp_snapshot_free(sp_snapshot *snapshot);
/* The result is the text as a person sees it, with stars for a secret. */
sp_text sp_item_shown(const sp_item *item);
bool sp_is_pictured_number(const sp_item *item);
/* A number shows by its picture while it lacks the cursor, if the field is wide enough. */
sp_text sp_item_shown_at_rest(const sp_item *item);

/* The functions below are in typing/caret.c. */
int sp_first_index(const sp_item *item);
int sp_index_after(const sp_item *item, sp_text text, int index);
int sp_index_before(const sp_item *item, sp_text text, int index);
void sp_caret_place(const sp_item *item, sp_caret *caret, int index);
/* sp_index_at finds the character that lies so many cells after the one at start, or else the
 * end. */
int sp_index_at(const sp_item *item, int start, int cell);
/* sp_caret_place_at puts the caret at a cell of the text, or as near as the value allows. */
void sp_caret_place_at(const sp_item *item, sp_caret *caret, int cell);
sp_caret sp_edit_select(const sp_item *item);
/* The result is false for a key other than left, right, home and end. */
bool sp_edit_move(const sp_item *item, sp_caret *caret, const char *key);
/* Left moves off a field at the start of its value, and Right at the end. */
bool sp_edit_moves_off(const sp_item *item, const sp_caret *caret, const char *key);
/* sp_edit_scroll brings the caret into sight in a field that is narrower than its length, or in a
 * memo. */
void sp_edit_scroll(sp_item *item, sp_caret *caret);

/* The functions below are in typing/edit.c. One that returns false has put the reason in why, and
 * has left the text as it was. */
bool sp_refuse(sp_message *why, const char *format, ...) __attribute__((format(printf, 2, 3)));
bool sp_edit_type(sp_item *item, sp_caret *caret, sp_text typed, bool overtypes, int today,
                  sp_message *why);
bool sp_edit_erase(sp_item *item, sp_caret *caret, bool backwards, sp_message *why);
/* sp_edit_erase_to erases the selection, or else all between the caret and the index far. */
bool sp_edit_erase_to(sp_item *item, sp_caret *caret, int far, sp_message *why);
void sp_edit_empty(sp_item *item, sp_caret *caret);
/* A field is full when the caret is at its end, it has no more room, and it has no doubt. */
bool sp_edit_is_full(const sp_item *item, const sp_caret *caret);

/* This function is in typing/shell_editing.c. It returns false for a key that does not edit here. */
bool sp_press_shell_key(sp_entry *entry, const char *key);

/* The functions below are in doubt.c. */
/* The first reason stands. A secret field keeps neither a reason nor the keys. */
void sp_doubt_add(sp_doubt *doubt, const sp_field *field, sp_text typed, const char *reason);
static inline void sp_item_trust(sp_item *item) { item->doubt = (sp_doubt){0}; }
/* A doubt fails this check once, and is then forgotten. */
bool sp_check_doubt(sp_item *item, sp_message *why);
/* Doubts are kept before the fields are forgotten, and renewed after each field is added again. */
void sp_entry_keep_doubts(sp_entry *entry);
void sp_entry_renew_doubt(sp_entry *entry, sp_item *item);
void sp_entry_renew_cell_doubt(sp_entry *entry, sp_item *cell, int record);
void sp_entry_forget_doubts(sp_entry *entry);
/* Half a number or date is empty in the record, so it stops keep once, and again only if it is
 * changed. The result is true for such a stop, with the entry's error set. at is a cell's row. */
bool sp_warns_unkept(sp_entry *entry, const sp_item *item, int at);
void sp_entry_forget_unkept(sp_entry *entry);

/* The functions below are in derive.c. */
/* sp_entry_derive computes every formula and every when. */
void sp_entry_derive(sp_entry *entry);
bool sp_entry_check_rule(sp_entry *entry, const sp_item *item);

/* The functions below are in entry.c. */
static inline sp_item *sp_prompted(const sp_entry *entry, int prompt) {
    return &entry->items[entry->prompts[prompt]];
}
/* This is the screen's own item that has the cursor, even if that is a grid. */
static inline sp_item *sp_current_field(const sp_entry *entry) {
    return sp_prompted(entry, entry->prompt);
}
/* This item takes the keys. In a grid it is the cell that has the cursor, if one does. */
static inline sp_item *sp_current(const sp_entry *entry) {
    sp_item *item = sp_current_field(entry);
    return item->cell ? item->cell : item;
}
void sp_entry_add(sp_entry *entry, sp_item item);
/* sp_entry_clear forgets the fields, but keeps the settings, the doubts and what was last
 * entered. */
void sp_entry_clear(sp_entry *entry);
void sp_entry_free(sp_entry *entry);
bool sp_takes_entry(const sp_item *item);
/* sp_entry_neighbour finds the nearest prompt that takes entry, or else gives SP_NO_ITEM. It goes
 * round the page by a step of 1 or -1, and tries the starting prompt last. */
int sp_entry_neighbour(const sp_entry *entry, int from, int step);
bool sp_entry_is_on_first(const sp_entry *entry);
bool sp_entry_is_on_last(const sp_entry *entry);
void sp_entry_arrive(sp_entry *entry, int prompt);
/* sp_entry_focus_on does nothing for SP_NO_ITEM. A wizard turns to the field's page. */
void sp_entry_focus_on(sp_entry *entry, int prompt);
/* sp_entry_settle tidies and selects the current field. */
void sp_entry_settle(sp_entry *entry);
/* Call this after links or functions have run, since they may have dimmed the current field or
 * enabled the first. */
void sp_entry_refocus(sp_entry *entry);
/* The item takes ownership of the value, which may come from outside at any time. */
void sp_entry_give(sp_entry *entry, int index, sp_text value);
/* The default is the value last entered in a field with dupe, and otherwise the initial value. */
void sp_entry_give_default(sp_entry *entry, int index);
void sp_entry_next_record(sp_entry *entry);
/* The result is null until the item has been entered. */
sp_previous *sp_entry_previous(const sp_entry *entry, const sp_item *item);
void sp_entry_remember(sp_entry *entry, const sp_item *item);

/* sp_entry_react handles an event in the current field, and returns an sp_ending or SP_READING. It
 * is in keys.c. */
int sp_entry_react(sp_entry *entry, const sp_event *event);
/* The result is what a paste types in the item. This is in keys.c too. */
sp_text sp_pasted_into(const sp_item *item, sp_text pasted);

/* An entry claims its end keys, and the hot keys of fields that take entry. This function is in
 * links.c. */
bool sp_entry_claims(const sp_entry *entry, const char *key);

/* The functions below are in read.c. */
void sp_entry_arrive_at_wanted(sp_entry *entry);
void sp_entry_begin(sp_entry *entry, const sp_request *request);
/* The result is an sp_ending or SP_READING. A mouse event must be in the fields' own rows and
 * columns. */
int sp_entry_handle(sp_entry *entry, const sp_event *event);
/* sp_entry_act runs a menu item's checks, event function and links, and returns as sp_entry_handle
 * does. */
int sp_entry_act(sp_entry *entry, const sp_action *action);
sp_outcome sp_entry_outcome(const sp_entry *entry, sp_ending ending, const sp_event *event,
                            sp_encoding encoding);

/* The functions below are in pages.c. */
int sp_page_at_row(const sp_entry *entry, int row);
static inline bool sp_is_on_page(const sp_entry *entry, const sp_item *item) {
    return sp_page_at_row(entry, item->field->row) == entry->wizard.page;
}
/* The result is null outside a wizard. */
static inline const sp_page *sp_page_in_sight(const sp_entry *entry) {
    return entry->wizard.count > 0 ? &entry->wizard.pages[entry->wizard.page] : NULL;
}
/* A wizard's options are those of the page in sight. */
int sp_entry_options(const sp_entry *entry);
/* Call this when a page's is_off may have changed. */
void sp_pages_mark_skipped(sp_entry *entry);
/* sp_page_beside finds the next page that applies, by a step of 1 or -1, or else gives -1. */
int sp_page_beside(const sp_entry *entry, int from, int step);
/* sp_pending_page finds the first other page that is in use and has yet to be accepted, or else
 * gives -1. */
int sp_pending_page(const sp_entry *entry);
/* The person has seen a field if its page is in sight or was accepted. */
bool sp_was_shown(const sp_entry *entry, const sp_item *item);
void sp_turn_to(sp_entry *entry, int page);
void sp_turn_to_item(sp_entry *entry, const sp_item *item);
void sp_follow_page_links(sp_entry *entry);
/* The count is like "2 of 3", where skipped pages do not count. */
void sp_page_count(const sp_entry *entry, sp_message *count);
void sp_wizard_free(sp_wizard *wizard);

/* The functions below are in patterns.c. */
bool sp_check_format(sp_item *item, sp_message *why);
bool sp_check_pattern(sp_item *item, sp_message *why);
/* The point is what the field makes of the typed key. Styles U and L make case irrelevant. */
bool sp_only_allows(const sp_field *field, int typed, int point);
