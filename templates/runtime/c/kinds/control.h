/* What the kinds that are controls share: sizes, choices, and the keys that pick a choice. */
#pragma once

#include "../view/face.h"

#define SP_CHOOSE_HINT "Choose with the arrows or a first letter."

static inline int sp_given_or(int given, int usual) { return given > 0 ? given : usual; }
/* The length and the width count only where the definition has none. */
void sp_size_control(sp_field *field, int length, int width, int height);
/* Gives the first row in sight once that row is among those that are. */
static inline int sp_top_showing(int top, int row, int rows) {
    return sp_max(sp_max(0, sp_min(top, row)), row + 1 - sp_max(1, rows));
}

/* Adds a choice for each line, and returns the cells of the item's longest. */
int sp_add_choices(sp_item *item, const char *lines);
/* Gives null past the last choice. */
const sp_text *sp_choice_at(const sp_item *item, int index);
/* Gives -1 for a value that is none of the choices. */
int sp_chosen(const sp_item *item);
/* An empty value becomes the first choice, unless the field is typed in. */
void sp_hold_choice(const sp_item *item, sp_text *value);

/* Gives the current field a value, which it takes over, and runs the field's event. */
void sp_choose(sp_entry *entry, sp_text value);
/* Does nothing where there is no such choice. */
void sp_choose_at(sp_entry *entry, int index);
void sp_choose_next(sp_entry *entry, int step, bool wraps);

/* These are a kind's press, or a part of it. The first is for Up and Down in a column of choices.
 * The second is for the keys that would otherwise edit text, and the third is that with a wrap. */
bool sp_press_in_column(sp_entry *entry, const char *key, bool wraps);
bool sp_press_in_row(sp_entry *entry, const char *key, bool wraps, int *ending);
bool sp_press_in_control(sp_entry *entry, const char *key, int *ending);
