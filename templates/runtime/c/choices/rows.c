/* This file moves among the rows of a list. In a tree, the choices in a closed branch have no row. */
#include "../kinds/control.h"

/* A choice in a closed branch is stood for by the outermost such branch. */
static int row_for_choice(const sp_item *item, int index) {
    for (int above = index; (above = sp_parent_of(&item->choices, above)) >= 0;)
        if (!sp_is_marked(item->picks.opened, above)) index = above;
    return index;
}

int sp_row_after(const sp_item *item, int index) {
    bool is_shut = sp_is_branch(&item->choices, index) && !sp_is_marked(item->picks.opened, index);
    return is_shut ? item->choices.at[index].end : index + 1;
}

int sp_rows_on(const sp_item *item, int index, int steps) {
    int count = item->choices.count;
    if (!item->choices.is_tree) return sp_max(0, sp_min(index + steps, count - 1));
    for (; steps > 0 && sp_row_after(item, index) < count; steps--) index = sp_row_after(item, index);
    for (; steps < 0 && index > 0; steps++) index = row_for_choice(item, index - 1);
    return index;
}

int sp_last_row(const sp_item *item) { return row_for_choice(item, item->choices.count - 1); }

static int last_top_of(const sp_item *item, int height) {
    return sp_rows_on(item, sp_last_row(item), 1 - sp_max(1, height));
}

int sp_top_for_choice(const sp_item *item, int top, int index, int height) {
    int highest = sp_min(sp_min(row_for_choice(item, top), index), last_top_of(item, height));
    return sp_max(sp_max(0, highest), sp_rows_on(item, sp_max(0, index), 1 - sp_max(1, height)));
}

void sp_open_to(sp_item *item, int index) {
    while ((index = sp_parent_of(&item->choices, index)) >= 0)
        sp_set_mark(&item->picks.opened, index, true);
}

void sp_scroll_choices(sp_entry *entry, sp_item *item, int step) {
    (void)entry;
    item->top = sp_min(sp_rows_on(item, item->top, step), last_top_of(item, sp_choice_rows(item)));
}

int sp_arrow_on_row(const sp_item *item, int row) {
    int rows = sp_choice_rows(item);
    if (row == rows - 1 && item->top < last_top_of(item, rows)) return 1;
    return row == 0 && item->top > 0 ? -1 : 0;
}

void sp_draw_choice_row(const sp_pen *pen, int row, const char *prefix, int index, sp_style style) {
    enum { MORE_ABOVE = 0x25b2, MORE_BELOW = 0x25bc };
    const sp_choice_list *list = &pen->item->choices;
    int width = pen->item->field->width, arrow = sp_arrow_on_row(pen->item, row);
    bool is_choice = index < list->count;
    sp_pen_put(pen, 0, width, is_choice ? prefix : "", is_choice ? sp_label_at(list, index) : NULL,
               style);
    if (arrow) sp_pen_fill(pen, width - 1, 1, arrow > 0 ? MORE_BELOW : MORE_ABOVE, style);
}
