/* A list scrolls through its choices, which may be a tree. An editable one has a line for typing
 * above them. */
#include <stdio.h>

#include "control.h"

enum { LONGEST_LIST = 5, TYPED_LIST_LENGTH = 20, TICK_CELLS = 4 };

/* A tree's row has two cells for each level after the bar's. The last two have a branch's sign. */
static int list_indent(const sp_item *item, int index) {
    if (!item->choices.is_tree) return 1;
    return 1 + 2 * (index < 0 ? 1 : item->choices.at[index].depth + 1);
}

static void list_complete(sp_item *item) {
    sp_field *field = item->field;
    int count = item->choices.count, least = field->editable ? TYPED_LIST_LENGTH : 1;
    bool waits = count == 0 && !field->editable;
    int cells = waits ? sp_choice_cells(item) : least;
    for (int i = 0; i < count; i++) {
        const sp_text *label = sp_label_at(&item->choices, i);
        cells = sp_max(cells, list_indent(item, i) - 1 + sp_text_width(*label, label->count));
    }
    int rows = waits ? LONGEST_LIST : sp_min(sp_max(1, count), LONGEST_LIST) + field->editable;
    int length = count > 0 || waits ? sp_max(least, sp_choice_length(item)) : least;
    sp_size_control(field, length, cells + 2 + TICK_CELLS * field->multiple,
                    sp_given_or(field->height, rows));
}

static void list_hold(const sp_item *item, sp_text *value) {
    (item->field->multiple ? sp_hold_ticks : sp_hold_choice)(item, value);
}

/* A checklist's value is in its picks alone. */
static void list_place(sp_item *item) {
    if (item->field->multiple) {
        sp_read_ticks(item, item->given);
        item->given.count = item->text.count = 0;
    }
    sp_show_bar(item);
}

/* This opens or closes a branch. The bar must be on it, so that the bar is never shut in. */
static void set_branch(sp_item *item, int index, bool opens) {
    if (!sp_is_branch(&item->choices, index)) return;
    sp_set_mark(&item->picks.opened, index, opens);
    if (opens) item->top = sp_top_for_choice(item, item->top, index + 1, sp_choice_rows(item));
    item->top = sp_top_for_choice(item, item->top, index, sp_choice_rows(item));
}

/* Right opens a branch and then enters it. Left closes it, or goes out to the one that holds it. */
static void press_in_tree(sp_entry *entry, bool is_right) {
    sp_item *item = sp_current(entry);
    int bar = sp_bar_in(item);
    if (bar < 0) sp_choose_at(entry, 0);
    else if (sp_is_marked(item->picks.opened, bar) != is_right) set_branch(item, bar, is_right);
    else sp_choose_at(entry, is_right ? bar + 1 : sp_parent_of(&item->choices, bar));
}

/* In a plain list from the file, a program that asks for no editing keys still gets PgUp and PgDn. */
static bool list_pages(const sp_entry *entry) {
    const sp_item *item = sp_current(entry);
    const sp_choice_list *list = &item->choices;
    bool is_plain = !(list->is_given || list->has_labels || list->is_tree || item->field->multiple);
    return list->count > 0 && (!is_plain || entry->request.edit_keys || entry->wizard.count > 0);
}

static bool list_press(sp_entry *entry, const char *key, int *ending) {
    sp_item *item = sp_current(entry);
    if ((sp_is(key, "pageup") || sp_is(key, "pagedown")) && list_pages(entry)) {
        int steps = sp_max(1, sp_choice_rows(item)) * (sp_is(key, "pageup") ? -1 : 1);
        sp_choose_at(entry, sp_rows_on(item, sp_max(0, sp_bar_in(item)), steps));
        return true;
    }
    if (item->choices.is_tree && (sp_is(key, "left") || sp_is(key, "right"))) {
        press_in_tree(entry, sp_is(key, "right"));
        return true;
    }
    if (sp_press_in_column(entry, key, false)) return true;
    if (sp_is(key, "ctrl+u")) sp_item_trust(item);
    return !item->field->editable && sp_press_in_row(entry, key, false, ending);
}

/* The key is the typed text if that folds to one character, and otherwise 0. */
static void spell_in_list(sp_entry *entry, sp_text typed, int key) {
    sp_item *item = sp_current(entry);
    sp_caret *caret = &entry->caret, after = *caret;
    bool is_sign = item->choices.is_tree && (key == '+' || key == '-');
    int bar = sp_bar_in(item), index = -1;
    if (!is_sign || caret->spelled_count > 0)
        index = sp_spell(&item->choices, bar, after.spelled, &after.spelled_count, typed);
    if (index >= 0) {
        sp_put_bar(item, index);
        *caret = sp_edit_select(item);
        memcpy(caret->spelled, after.spelled, sizeof after.spelled);
        caret->spelled_count = after.spelled_count;
        sp_entry_derive(entry);
        sp_flow_announce(entry);
    } else if (is_sign) {
        caret->spelled_count = 0;
        set_branch(item, bar, key == '+');
    } else if (key == ' ' && sp_is_one_key(caret->spelled, caret->spelled_count)) {
        sp_choose_next(entry, 1, true);
    } else {
        sp_doubt_add(&item->doubt, item->field, typed, "");
        sp_refuse_in_control(entry);
    }
}

/* Typing finds a choice by all that was typed since any other key. Space ticks in a checklist, and
 * elsewhere steps to the next choice, unless a label is being spelled out. */
static void list_type(sp_entry *entry, sp_text typed) {
    const sp_item *item = sp_current(entry);
    sp_text folded = sp_text_folded(typed);
    int key = folded.count == 1 ? folded.at[0] : 0;
    if (item->choices.count == 0) {
        if (key != ' ') sp_refuse_in_control(entry);
    } else if (key == ' ' && item->field->multiple) {
        sp_tick(entry);
    } else if (folded.count > 0) {
        spell_in_list(entry, typed, key);
    }
    sp_text_free(&folded);
}

/* The arrows in the last column scroll, and a click on or before a branch's sign opens or closes it. */
static bool list_click(sp_entry *entry, sp_spot spot) {
    sp_item *item = sp_current(entry);
    int row = spot.row - item->field->editable, index = item->top;
    if (row < 0) return false;
    int step = spot.cell == item->field->width - 1 ? sp_arrow_on_row(item, row) : 0;
    if (step) sp_scroll_choices(entry, item, step);
    while (row-- > 0) index = sp_row_after(item, index);
    if (step || index >= item->choices.count) return true;
    sp_put_bar(item, index);
    entry->caret = sp_edit_select(item);
    bool is_on_sign = sp_is_branch(&item->choices, index) && spot.cell < list_indent(item, index);
    if (is_on_sign) set_branch(item, index, !sp_is_marked(item->picks.opened, index));
    if (item->field->multiple && !is_on_sign) sp_tick(entry);
    else sp_choice_changed(entry);
    return true;
}

static void draw_choice(const sp_pen *pen, int row, int index, int bar) {
    const sp_item *item = pen->item;
    bool has_bar = index == bar && (pen->caret || !item->field->multiple);
    sp_style style = pen->usual;
    if (item->field->editable && !sp_is_inactive(item)) style.mark = SP_BOLD;
    if (has_bar && pen->caret) style = pen->active;
    const char *sign = sp_is_marked(item->picks.opened, index) ? "- " : "+ ";
    const char *box = sp_is_marked(item->picks.ticks, index) ? "[X] " : "[ ] ";
    char prefix[256] = "";
    if (index < item->choices.count)
        snprintf(prefix, sizeof prefix, "%s%*s%s", has_bar ? "►" : " ", list_indent(item, index) - 1,
                 sp_is_branch(&item->choices, index) ? sign : "", item->field->multiple ? box : "");
    sp_draw_choice_row(pen, row, prefix, index, style);
}

static void list_draw(sp_pen pen) {
    const sp_item *item = pen.item;
    if (item->field->editable) {
        sp_pen_text(&pen, sp_item_shown(item));
        pen.row++;
    }
    int index = item->top, bar = sp_bar_in(item);
    for (int row = 0; row < sp_choice_rows(item); row++, pen.row++) {
        draw_choice(&pen, row, index, bar);
        index = sp_row_after(item, index);
    }
}

static sp_spot list_cursor(const sp_item *item, const sp_caret *caret) {
    const sp_field *field = item->field;
    if (field->editable) return sp_line_cursor(item, caret);
    int bar = sp_bar_in(item), row = 0;
    for (int at = item->top; at < bar && row < field->height - 1; at = sp_row_after(item, at)) row++;
    int cell = sp_min(list_indent(item, bar) + field->multiple, sp_max(1, field->width - 1));
    return (sp_spot){row, cell};
}

static const sp_kind list_kind = {
    .name = "list",
    .is_control = true,
    .is_instant = true,
    .takes_choices = true,
    .takes_editable = true,
    .refusal = SP_SAY_HOW_TO_CHOOSE,
    .complete = list_complete,
    .hold = list_hold,
    .place = list_place,
    .press = list_press,
    .type = list_type,
    .click = list_click,
    .wheel = sp_scroll_choices,
    .draw = list_draw,
    .cursor = list_cursor,
};
