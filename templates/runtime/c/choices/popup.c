/* F4 opens the choices of a typed field in a pop-up. This file draws it, moves in it and picks one. */
#include "../kinds/control.h"
#include "../windows/popup.h"

enum { PICKER_ROWS = 10, PICKER_CELLS = 60 };

static const struct {
    sp_style usual, arrow, lit;
} picker_looks = {{0x70, SP_PLAIN}, {0x71, SP_PLAIN}, {0x5f, SP_REVERSE}};

static sp_area picker_size(const sp_popup *popup, int rows) {
    const sp_item *item = popup->state.picker.item;
    int cells = sp_min(sp_max(item->choices.cells, item->field->length), PICKER_CELLS);
    int shown = sp_max(1, sp_min(sp_min(item->choices.count, PICKER_ROWS), rows - 2));
    return (sp_area){0, 0, shown + 2, cells + 4};
}

static int picker_top(const sp_picker *picker, sp_area size) {
    return sp_top_for_choice(picker->item, picker->top, picker->bar, size.rows - 2);
}

static sp_area picker_focus(const sp_popup *popup, sp_area size) {
    const sp_picker *picker = &popup->state.picker;
    return (sp_area){picker->bar - picker_top(picker, size) + 1, 2, 1, 1};
}

static void picker_draw(const sp_popup *popup, sp_raster *raster, sp_area area) {
    const sp_picker *picker = &popup->state.picker;
    int top = picker_top(picker, area), right = area.left + area.cols - 1;
    sp_raster_frame(raster, area, SP_SINGLE_FRAME, picker_looks.usual);
    for (int row = 1; row < area.rows - 1; row++) {
        int index = top + row - 1;
        sp_style look = index == picker->bar ? picker_looks.lit : picker_looks.usual;
        sp_message label = sp_written_label(picker->item, index);
        sp_raster_fill(raster, (sp_area){area.top + row, area.left + 1, 1, area.cols - 2}, ' ', look);
        sp_raster_print(raster, area.top + row, area.left + 2, right - 1, label.text, look);
    }
    if (top > 0) sp_raster_print(raster, area.top, right - 1, right, "▲", picker_looks.arrow);
    if (top + area.rows - 2 < picker->item->choices.count)
        sp_raster_print(raster, area.top + area.rows - 1, right - 1, right, "▼", picker_looks.arrow);
}

static sp_popup_reply pick_choice(sp_entry *entry, int index) {
    sp_item *item = sp_current(entry);
    sp_item_trust(item);
    sp_item_choose(item, sp_text_copy(item->choices.at[index].value));
    entry->caret = sp_edit_select(item);
    sp_entry_derive(entry);
    return SP_POPUP_CLOSES;
}

static sp_popup_reply move_picker(sp_picker *picker, sp_area size, int steps, int spelled_count) {
    picker->top = picker_top(picker, size);
    picker->bar = sp_rows_on(picker->item, picker->bar, steps);
    picker->spelled_count = spelled_count;
    return SP_POPUP_STAYS;
}

/* A click on the top or the bottom of the frame turns a page. */
static sp_popup_reply point_at_picker(sp_picker *picker, sp_entry *entry, const sp_event *event,
                                      sp_area size) {
    if (event->action == SP_DRAG || event->action == SP_RELEASE) return SP_POPUP_PASSES;
    if (event->action != SP_PRESS)
        return move_picker(picker, size, event->action == SP_WHEEL_UP ? -1 : 1, 0);
    int page = size.rows - 2;
    if (event->row == 0 || event->row > page)
        return move_picker(picker, size, event->row == 0 ? -page : page, 0);
    return pick_choice(entry, picker_top(picker, size) + event->row - 1);
}

/* Space picks, unless a label goes on with it. A letter that finds nothing closes nothing. */
static sp_popup_reply type_in_picker(sp_picker *picker, sp_entry *entry, int point, sp_area size) {
    int count = picker->spelled_count;
    int index = sp_spell(&picker->item->choices, picker->bar, picker->spelled, &count,
                         (sp_text){&point, 1});
    if (index >= 0) return move_picker(picker, size, index - picker->bar, count);
    return point == ' ' ? pick_choice(entry, picker->bar) : SP_POPUP_STAYS;
}

static sp_popup_reply react_in_picker(sp_popup *popup, sp_entry *entry, const sp_event *event,
                                      sp_area size) {
    sp_picker *picker = &popup->state.picker;
    if (event->type == SP_MOUSE_EVENT) return point_at_picker(picker, entry, event, size);
    if (event->type == SP_TEXT_EVENT) return type_in_picker(picker, entry, event->point, size);
    if (sp_is(event->key, "enter")) return pick_choice(entry, picker->bar);
    int page = size.rows - 2, all = picker->item->choices.count;
    const struct {
        const char *key;
        int steps;
    } moves[] = {{"up", -1},     {"down", 1},  {"pageup", -page}, {"pagedown", page},
                 {"home", -all}, {"end", all}, {"backspace", 0}};
    for (size_t i = 0; i < sizeof moves / sizeof *moves; i++)
        if (sp_is(event->key, moves[i].key)) return move_picker(picker, size, moves[i].steps, 0);
    return SP_POPUP_PASSES;
}

/* A secret has no pop-up, which would show it. Outside a date or a time, F4 is a special key unless
 * the program has asked for the editing keys. */
static bool open_picker(sp_popup *popup, const sp_entry *entry) {
    const sp_item *item = sp_current(entry);
    if (sp_kind_of(item->field)->is_control || item->choices.count == 0 || item->field->secret)
        return false;
    if (!sp_is_moment(item) && !entry->request.edit_keys) return false;
    popup->state.picker = (sp_picker){.item = item, .bar = sp_max(0, sp_matching_choice(item))};
    return true;
}

const sp_popup_kind sp_choices_popup = {
    .open = open_picker,
    .size_within = picker_size,
    .focus_within = picker_focus,
    .help = SP_SAY_CHOICES_HELP,
    .draw = picker_draw,
    .react = react_in_picker,
};
