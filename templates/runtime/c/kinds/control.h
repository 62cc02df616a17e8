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

/* sp_add_choices adds a choice for each line, and returns the width in cells of the item's longest
 * choice. */
int sp_add_choices(sp_item *item, const char *lines);
/* The result is null past the last choice. */
const sp_text *sp_choice_at(const sp_item *item, int index);
/* The result is the index of the chosen choice, or -1 if the value is none of them. */
int sp_chosen(const sp_item *item);
/* An empty value becomes the first choice, unless the field is typed in. */
void sp_hold_choice(const sp_item *item, sp_text *value);

/* sp_choose gives the current field a value, which it takes over, and runs the field's event. */
void sp_choose(sp_entry *entry, sp_text value);
/* An index that has no choice changes nothing. */
void sp_choose_at(sp_entry *entry, int index);
void sp_choose_next(sp_entry *entry, int step, bool wraps);

/* One character is a first letter, and a longer paste is a whole choice. */
bool sp_picks_choice(sp_text typed, sp_text choice);
/* This function is in list_typing.c. */
void sp_type_in_list(sp_entry *entry, sp_text typed);

/* These serve as a kind's press, or as a part of it. sp_press_in_column handles Up and Down.
 * sp_press_in_row handles the keys that would otherwise edit text, and sp_press_in_control is the
 * same with wrapping. */
bool sp_press_in_column(sp_entry *entry, const char *key, bool wraps);
bool sp_press_in_row(sp_entry *entry, const char *key, bool wraps, int *ending);
bool sp_press_in_control(sp_entry *entry, const char *key, int *ending);
