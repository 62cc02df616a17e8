/* Controls share these functions for their sizes, their choices, and the keys that pick a
 * choice. */
#pragma once

#include "../view/face.h"

static inline int sp_given_or(int given, int usual) { return given > 0 ? given : usual; }
/* The length and the width count only where the definition has none. */
void sp_size_control(sp_field *field, int length, int width, int height);
/* sp_top_showing returns the first visible row after scrolling just far enough to show row. */
static inline int sp_top_showing(int top, int row, int rows) {
    return sp_max(sp_max(0, sp_min(top, row)), row + 1 - sp_max(1, rows));
}

/* These give the usual length of a control's value, and the cells that its labels need. */
int sp_choice_length(const sp_item *item);
int sp_choice_cells(const sp_item *item);
/* The result is the index of the chosen choice, or -1 if the value is none of them. */
int sp_chosen(const sp_item *item);
/* The bar is on the chosen choice, except in a checklist. The result is -1 if there is no bar. */
int sp_bar_in(const sp_item *item);
void sp_put_bar(sp_item *item, int index);
/* sp_show_bar opens the branches that hold a list's bar, and scrolls to it. */
void sp_show_bar(sp_item *item);
/* An empty value becomes the first choice, unless the field is typed in. */
void sp_hold_choice(const sp_item *item, sp_text *value);

/* sp_choice_changed works out what follows from the current field's value, and runs its event. */
void sp_choice_changed(sp_entry *entry);
/* sp_choose gives the current field a value, which it takes over, and runs the field's event. */
void sp_choose(sp_entry *entry, sp_text value);
/* An index that has no choice changes nothing. */
void sp_choose_at(sp_entry *entry, int index);
void sp_choose_next(sp_entry *entry, int step, bool wraps);

void sp_refuse_in_control(sp_entry *entry);

/* These serve as a kind's press, or as a part of it. sp_press_in_column handles Up and Down.
 * sp_press_in_row handles the keys that would otherwise edit text, and sp_press_in_control is the
 * same with wrapping. */
bool sp_press_in_column(sp_entry *entry, const char *key, bool wraps);
bool sp_press_in_row(sp_entry *entry, const char *key, bool wraps, int *ending);
bool sp_press_in_control(sp_entry *entry, const char *key, int *ending);

/* The functions below are in choices/rows.c. */
/* In an editable list, the typed line takes one row from the choices. */
static inline int sp_choice_rows(const sp_item *item) {
    return item->field->height - item->field->editable;
}
/* After the last row, the result is the count of the choices, or more. */
int sp_row_after(const sp_item *item, int index);
/* sp_rows_on goes down by so many rows, or up if that is negative, and stops at either end. */
int sp_rows_on(const sp_item *item, int index, int steps);
int sp_last_row(const sp_item *item);
/* sp_top_for_choice moves top as little as it can to bring a choice into sight. */
int sp_top_for_choice(const sp_item *item, int top, int index, int height);
/* sp_open_to opens every branch that holds the choice. */
void sp_open_to(sp_item *item, int index);
void sp_scroll_choices(sp_entry *entry, sp_item *item, int step);
/* The result is -1 or 1 if the row ends in an arrow that scrolls up or down, and otherwise 0. */
int sp_arrow_on_row(const sp_item *item, int row);
/* A row past the last choice is left blank. */
void sp_draw_choice_row(const sp_pen *pen, int row, const char *prefix, int index, sp_style style);

/* The functions below are in choices/ticks.c. */
/* sp_read_ticks ticks the value's lines, and opens their branches. */
void sp_read_ticks(sp_item *item, sp_text value);
/* sp_hold_ticks puts the lines in the list's order. Those that are no choice come last. */
void sp_hold_ticks(const sp_item *item, sp_text *value);
void sp_tick(sp_entry *entry);
