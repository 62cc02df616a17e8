/* A list shows choices that scroll. An editable one has a line for typing above them. */
#include "control.h"

enum { LONGEST_LIST = 5, TYPED_LIST_LENGTH = 20, MORE_ABOVE = 0x25b2, MORE_BELOW = 0x25bc };

static int choice_rows(const sp_item *item) { return item->field->height - item->field->editable; }

static int list_last_top(const sp_item *item) {
    return sp_max(0, item->choice_count - choice_rows(item));
}

/* The result is -1 or 1 if the row ends in an arrow that scrolls up or down, and otherwise 0. */
static int arrow_on_row(const sp_item *item, int row) {
    if (row == choice_rows(item) - 1 && item->top < list_last_top(item)) return 1;
    return row == 0 && item->top > 0 ? -1 : 0;
}

static void list_complete(sp_item *item) {
    sp_field *field = item->field;
    int length = sp_add_choices(item, field->choices);
    int rows = sp_min(sp_max(1, item->choice_count), LONGEST_LIST) + field->editable;
    if (field->editable) length = sp_max(length, TYPED_LIST_LENGTH);
    sp_size_control(field, length, length + 2, sp_given_or(field->height, rows));
}

static int list_top_for_value(const sp_item *item) {
    return sp_top_showing(item->top, sp_chosen(item), choice_rows(item));
}

static bool list_press(sp_entry *entry, const char *key, int *ending) {
    if (sp_press_in_column(entry, key, false)) return true;
    if (sp_is(key, "ctrl+u")) sp_item_trust(sp_current(entry));
    return !sp_current(entry)->field->editable && sp_press_in_row(entry, key, false, ending);
}

static void list_wheel(sp_entry *entry, sp_item *item, int step) {
    (void)entry;
    item->top = sp_max(0, sp_min(item->top + step, list_last_top(item)));
}

static bool list_click(sp_entry *entry, sp_spot spot) {
    sp_item *item = sp_current(entry);
    int row = spot.row - item->field->editable;
    if (row < 0) return false;
    int step = spot.cell == item->field->width - 1 ? arrow_on_row(item, row) : 0;
    if (step) list_wheel(entry, item, step);
    else sp_choose_at(entry, item->top + row);
    return true;
}

static void draw_choice(const sp_pen *pen, int row) {
    const sp_item *item = pen->item;
    int width = item->field->width, index = item->top + row, arrow = arrow_on_row(item, row);
    bool is_chosen = index == sp_chosen(item);
    sp_style style = pen->usual;
    if (item->field->editable && !sp_is_inactive(item)) style.mark = SP_BOLD;
    if (is_chosen && pen->caret) style = pen->active;
    sp_pen_put(pen, 0, width, is_chosen ? "►" : " ", sp_choice_at(item, index), style);
    if (arrow) sp_pen_fill(pen, width - 1, 1, arrow > 0 ? MORE_BELOW : MORE_ABOVE, style);
}

static void list_draw(sp_pen pen) {
    if (pen.item->field->editable) {
        sp_pen_text(&pen, sp_item_shown(pen.item));
        pen.row++;
    }
    for (int row = 0; row < choice_rows(pen.item); row++, pen.row++) draw_choice(&pen, row);
}

static sp_spot list_cursor(const sp_item *item, const sp_caret *caret) {
    if (item->field->editable) return sp_line_cursor(item, caret);
    int row = sp_max(0, sp_chosen(item)) - item->top;
    return (sp_spot){sp_max(0, sp_min(row, item->field->height - 1)), 1};
}

static const sp_kind list_kind = {
    .name = "list",
    .is_control = true,
    .is_instant = true,
    .takes_editable = true,
    .refusal = SP_SAY_HOW_TO_CHOOSE,
    .complete = list_complete,
    .hold = sp_hold_choice,
    .top_for_value = list_top_for_value,
    .press = list_press,
    .type = sp_type_in_list,
    .click = list_click,
    .wheel = list_wheel,
    .draw = list_draw,
    .cursor = list_cursor,
};
