/* The steps of a read that keys, the mouse and the kinds share. An int that a step returns is an
 * sp_ending or SP_READING, and a step that returns false has said why. */
#pragma once

#include "../kinds/kind.h"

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

/* kinds/control.c */
/* Presses a button or switches a checkbox, and does nothing in a field of another kind. */
int sp_control_activate(sp_entry *entry);
/* Takes what was typed in a field whose value is not edited as text. */
int sp_control_type(sp_entry *entry, sp_text typed);

/* mouse.c */
int sp_use_mouse(sp_entry *entry, const sp_event *event);
