/* This file handles the mouse inside a screen. */
#include "flow.h"
#include "../grid/grid.h"

int sp_click_current(sp_entry *entry, sp_spot spot, bool was_at_rest) {
    const sp_item *item = sp_current(entry);
    const sp_kind *kind = sp_kind_of(item->field);
    if (kind->activate) return kind->activate(entry);
    if (spot.cell < 0 || (kind->click && kind->click(entry, spot))) return SP_READING;
    /* The cells of a picture are not those of the text, so the number stays selected. */
    if (was_at_rest && sp_is_pictured_number(item)) return SP_READING;
    /* A number is drawn right-aligned while it lacks the focus. */
    if (was_at_rest && sp_is_number(item))
        spot.cell -= sp_max(0, item->field->width - item->text.count);
    sp_caret_place_at(item, &entry->caret, spot.cell + entry->caret.scroll);
    return SP_READING;
}

static int prompt_at(const sp_entry *entry, int row, int col) {
    for (int prompt = 0; prompt < entry->count; prompt++) {
        const sp_item *item = sp_prompted(entry, prompt);
        const sp_field *field = item->field;
        if (!sp_is_on_page(entry, item)) continue;
        if (row < field->row || row >= field->row + field->height) continue;
        if (col >= field->col && col < sp_end_col(item) && !sp_is_inactive(item)) return prompt;
    }
    return SP_NO_ITEM;
}

int sp_use_mouse(sp_entry *entry, const sp_event *event) {
    int prompt = prompt_at(entry, event->row, event->col);
    sp_item *item = prompt == SP_NO_ITEM ? NULL : sp_prompted(entry, prompt);
    if (event->action == SP_DRAG) {
        const sp_kind *kind = sp_kind_of(sp_current(entry)->field);
        if (kind->drag) kind->drag(entry, event->col - sp_body_col(sp_current(entry)));
    } else if (event->action != SP_PRESS) {
        int step = event->action == SP_WHEEL_UP ? -1 : 1;
        const sp_kind *kind = item ? sp_kind_of(item->field) : NULL;
        if (kind && kind->wheel) kind->wheel(entry, item, step);
        else if (!sp_reads_field(entry)) sp_flow_step(entry, step);
    } else if (item && sp_takes_entry(item)) {
        bool is_other = prompt != entry->prompt;
        if ((is_other && sp_reads_field(entry)) || !sp_flow_go_to(entry, prompt)) return SP_READING;
        sp_spot spot = {event->row - item->field->row, event->col - sp_body_col(item)};
        if (!item->grid) return sp_click_current(entry, spot, is_other);
        sp_grid_click(entry, spot, is_other);
    }
    return SP_READING;
}
