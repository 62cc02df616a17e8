/* Controls, and the steps of a read that keys and the mouse share. An int that a step returns is
 * an sp_ending or SP_READING, and a step that returns false has said why. */
#pragma once

#include "entry.h"

enum { SP_COLOR_COUNT = 16 };

/* control.c */
extern const char *const sp_color_names[SP_COLOR_COUNT];

static inline bool sp_is_control(const sp_field *field) { return field->type >= SP_CHECKBOX; }
/* Whether the value is edited as text. */
bool sp_is_typed(const sp_field *field);
/* Whether it always has a value, each change of which is an event. */
bool sp_is_instant(const sp_field *field);
/* Fills in what a control's definition leaves out. */
void sp_control_complete(sp_item *item);
/* Turns a value into what the control holds when it is given that. */
void sp_control_value(const sp_item *item, sp_text *value);
bool sp_item_is_checked(const sp_item *item);
/* -1 for a value that is none of the choices. */
int sp_chosen(const sp_item *item);
/* The rows of a list that show choices. */
static inline int sp_list_rows(const sp_field *field) { return field->height - field->editable; }
/* The first row in sight once that row is among those that are. */
static inline int sp_top_showing(int top, int row, int rows) {
    return sp_max(sp_max(0, sp_min(top, row)), row + 1 - sp_max(1, rows));
}

/* A slider's ends, the whole part of its value, and the cells that its knob moves along. */
typedef struct {
    double low, high, value;
    int cells;
} sp_track;
sp_track sp_track_of(const sp_item *item);

/* label.c */
/* A label as it is shown, and the index of its hot letter or -1. "&" comes before that letter, and
 * "&&" is one "&". */
sp_text sp_caption_of(const char *label, int *hot);
/* Fills in the caption, and the hot letter and key. */
void sp_label_read(sp_item *item);
/* The cells that a label takes beside the field's width. A button's lies within it. */
int sp_label_cells(const sp_item *item);
/* The column of the field itself, and the one just past it and its label. */
int sp_body_col(const sp_item *item);
int sp_end_col(const sp_item *item);

/* typing/memo.c */
typedef struct {
    int row, cell;
} sp_spot;

/* The index at which each line starts. */
sp_text sp_memo_starts(const sp_item *item);
sp_spot sp_memo_spot(const sp_item *item, int index);
/* Puts the caret at a cell of a line, or as near as the text allows. */
void sp_memo_place(const sp_item *item, sp_caret *caret, int line, int cell);
/* Returns false for a key that does the same in a memo as in any field. */
bool sp_memo_move(const sp_item *item, sp_caret *caret, const char *key);
/* How far a list or memo can scroll. */
int sp_last_top(const sp_item *item);

/* flow.c */
static inline bool sp_reads_field(const sp_entry *entry) {
    return entry->request.call == SP_READ_FIELD;
}
/* Runs the current field's event function and links, if its value has changed. */
bool sp_flow_announce(sp_entry *entry);
/* Goes to the next field or the previous, by a step of 1 or -1. */
bool sp_flow_step(sp_entry *entry, int step);
/* For a hot key or a click. Also returns false if the field has ceased to take entry. */
bool sp_flow_go_to(sp_entry *entry, int prompt);
int sp_flow_end_field(sp_entry *entry, int ending);
int sp_flow_enter(sp_entry *entry);
/* An end key is the ending's key. With null, the read ends as by Enter or Esc. */
int sp_flow_act(sp_entry *entry, const sp_action *action, const char *key);
/* What follows every event, given how that has ended the read. */
int sp_flow_finish(sp_entry *entry, int ending);

/* links.c */
/* Carries out the links that name a field, and adds the rest to the effects. */
void sp_follow_links(sp_entry *entry, const char *links);
void sp_entry_add_end_key(sp_entry *entry, sp_action action);
void sp_entry_free_end_keys(sp_entry *entry);
/* These two give null and SP_NO_ITEM for a key that does nothing now. */
const sp_action *sp_end_key_of(const sp_entry *entry, const char *key);
int sp_prompt_of_key(const sp_entry *entry, const char *key);

/* control_keys.c */
/* Does nothing where there is no such choice. */
void sp_choose_at(sp_entry *entry, int index);
void sp_choose_next(sp_entry *entry, int step, bool wraps);
void sp_slide_to(sp_entry *entry, double value);
/* Presses a button or switches a checkbox. */
int sp_control_activate(sp_entry *entry);
int sp_control_type(sp_entry *entry, sp_text typed);
/* Returns false for a key that does the same in the current field as in any other. */
bool sp_control_press(sp_entry *entry, const char *key, int *ending);

/* mouse.c */
int sp_use_mouse(sp_entry *entry, const sp_event *event);
