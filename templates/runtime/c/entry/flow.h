/* Keys, the mouse and the field kinds share these steps of a read. An int that a step returns is an
 * sp_ending or SP_READING, and a step that returns false has put the reason in the entry's
 * error. */
#pragma once

#include "../kinds/kind.h"

/* The functions below are in label.c. */
/* A caption is a label as it is shown. In a label, "&" comes before the hot letter, and "&&" is one
 * "&". hot receives the index of that letter, or -1. */
sp_text sp_caption_of(const char *label, int *hot);
/* sp_label_read fills in the caption, and the hot letter and key. */
void sp_label_read(sp_item *item);
/* sp_label_cells counts the cells that a label adds to the field's width. A button's label adds
 * none. */
int sp_label_cells(const sp_item *item);
/* The body is the field without its label. The end is the column just past both. */
int sp_body_col(const sp_item *item);
int sp_end_col(const sp_item *item);

/* The functions below are in flow.c. */
static inline bool sp_reads_field(const sp_entry *entry) {
    return entry->request.call == SP_READ_FIELD;
}
static inline bool sp_checks_on_leave(const sp_entry *entry) {
    return sp_entry_options(entry) & SP_CHECK_ON_LEAVE;
}
/* sp_flow_agrees runs a valid or event function, which may be null. */
bool sp_flow_agrees(sp_entry *entry, sp_valid function, void *context);
/* A field that fails takes the cursor, and a wizard turns to its page. */
void sp_flow_fail_at(sp_entry *entry, int prompt);
bool sp_flow_check(sp_entry *entry, int prompt);
/* sp_flow_announce runs the current field's event function and links, if its value has changed. */
bool sp_flow_announce(sp_entry *entry);
/* sp_flow_step goes to the next field or the previous, by a step of 1 or -1. In a grid it goes to
 * the next cell, and sp_flow_step_out leaves the grid. */
bool sp_flow_step(sp_entry *entry, int step);
bool sp_flow_step_out(sp_entry *entry, int step);
/* A hot key or a click calls this. The result is also false if the field has ceased to take
 * entry. */
bool sp_flow_go_to(sp_entry *entry, int prompt);
int sp_flow_end_field(sp_entry *entry, int ending);
int sp_flow_enter(sp_entry *entry);
/* sp_flow_accept checks the page, and runs the action unless that is null. A wizard then goes on to
 * its next page, if it has one. */
int sp_flow_accept(sp_entry *entry, const sp_action *action);
/* The action may be null here too. */
int sp_flow_turn_back(sp_entry *entry, const sp_action *action);
/* The read reports that key as its ending. With a null key, it ends as if by Enter or Esc. */
int sp_flow_act(sp_entry *entry, const sp_action *action, const char *key);
/* Call this after every event, with the ending that the event gave. */
int sp_flow_finish(sp_entry *entry, int ending);

/* The functions below are in links.c. */
/* sp_follow_links carries out the links that name a field, and adds the rest to the effects. */
void sp_follow_links(sp_entry *entry, const char *links);
/* Of a wizard's buttons that share a name, that of the page in sight is meant, or else the first.
 * The result is SP_NO_ITEM if no field has the name. */
int sp_entry_index_named(const sp_entry *entry, const char *name);
void sp_entry_add_end_key(sp_entry *entry, sp_action action);
void sp_entry_free_end_keys(sp_entry *entry);
/* These two give null and SP_NO_ITEM for a key that does nothing now. */
const sp_action *sp_end_key_of(const sp_entry *entry, const char *key);
int sp_prompt_of_key(const sp_entry *entry, const char *key);

/* The functions below are in kinds/control.c. */
/* sp_control_activate presses a button or switches a checkbox, and does nothing in a field of
 * another kind. */
int sp_control_activate(sp_entry *entry);
/* sp_control_type takes what was typed in a field whose value is not edited as text. */
int sp_control_type(sp_entry *entry, sp_text typed);

/* The functions below are in mouse.c. */
int sp_click_current(sp_entry *entry, sp_spot spot, bool was_at_rest);
int sp_use_mouse(sp_entry *entry, const sp_event *event);
