/* What the mouse does inside a screen. */
#include "control.h"

static void scroll_by(sp_entry *entry, sp_item *item, int step) {
    item->top = sp_max(0, sp_min(item->top + step, sp_last_top(item)));
    if (item != sp_current(entry) || item->field->type != SP_MEMO) return;
    sp_spot spot = sp_memo_spot(item, entry->caret.index);
    int shown = sp_max(item->top, sp_min(spot.row, item->top + item->field->height - 1));
    if (shown != spot.row) sp_memo_place(item, &entry->caret, shown, spot.cell);
}

static void slide_to_cell(sp_entry *entry, int cell) {
    sp_track track = sp_track_of(sp_current(entry));
    double step = sp_current(entry)->field->step;
    double steps = sp_max(0, cell) * (track.high - track.low) / ((track.cells - 1) * step);
    if (steps < 1e18) steps = (double)(long long)(steps + 0.5);
    sp_slide_to(entry, cell >= track.cells - 1 ? track.high : track.low + steps * step);
}

/* The arrows in a list's last column scroll it. */
static void click_in_list(sp_entry *entry, int row, int cell) {
    sp_item *item = sp_current(entry);
    bool is_at_edge = cell == item->field->width - 1;
    if (is_at_edge && row == sp_list_rows(item->field) - 1 && item->top < sp_last_top(item))
        scroll_by(entry, item, 1);
    else if (is_at_edge && row == 0 && item->top > 0) scroll_by(entry, item, -1);
    else sp_choose_at(entry, item->top + row);
}

/* The row and the cell count from the field's body. A number at rest was right-aligned. */
static int click(sp_entry *entry, int row, int cell, bool was_at_rest) {
    const sp_item *item = sp_current(entry);
    const sp_field *field = item->field;
    if (field->type == SP_CHECKBOX || field->type == SP_BUTTON) return sp_control_activate(entry);
    if (cell < 0) return SP_READING;
    if (field->type == SP_RADIO) sp_choose_at(entry, row);
    else if (field->type == SP_CYCLE) sp_choose_next(entry, cell < 2 ? -1 : 1, true);
    else if (field->type == SP_PALETTE) sp_choose_at(entry, cell * SP_COLOR_COUNT / field->width);
    else if (field->type == SP_MEMO) sp_memo_place(item, &entry->caret, item->top + row, cell);
    else if (field->type == SP_LIST && row >= field->editable)
        click_in_list(entry, row - field->editable, cell);
    else if (field->type == SP_SLIDER) {
        entry->is_dragging = cell < sp_track_of(item).cells;
        if (entry->is_dragging) slide_to_cell(entry, cell);
    } else {
        if (was_at_rest && sp_is_number(item)) cell -= sp_max(0, field->width - item->text.count);
        sp_caret_place_at(item, &entry->caret, cell + entry->caret.scroll);
    }
    return SP_READING;
}

static int prompt_at(const sp_entry *entry, int row, int col) {
    for (int prompt = 0; prompt < entry->count; prompt++) {
        const sp_item *item = sp_prompted(entry, prompt);
        const sp_field *field = item->field;
        if (row < field->row || row >= field->row + field->height) continue;
        if (col >= field->col && col < sp_end_col(item) && !sp_is_inactive(item)) return prompt;
    }
    return SP_NO_ITEM;
}

int sp_use_mouse(sp_entry *entry, const sp_event *event) {
    int prompt = prompt_at(entry, event->row, event->col);
    sp_item *item = prompt == SP_NO_ITEM ? NULL : sp_prompted(entry, prompt);
    if (event->action == SP_DRAG) {
        slide_to_cell(entry, event->col - sp_body_col(sp_current(entry)));
    } else if (event->action != SP_PRESS) {
        int step = event->action == SP_WHEEL_UP ? -1 : 1;
        if (item && (item->field->type == SP_LIST || item->field->type == SP_MEMO))
            scroll_by(entry, item, step);
        else if (!sp_reads_field(entry)) sp_flow_step(entry, step);
    } else if (item && sp_takes_entry(item)) {
        bool is_other = prompt != entry->prompt;
        if ((is_other && sp_reads_field(entry)) || !sp_flow_go_to(entry, prompt)) return SP_READING;
        int row = event->row - item->field->row;
        return click(entry, row, event->col - sp_body_col(item), is_other);
    }
    return SP_READING;
}
