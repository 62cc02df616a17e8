/* A cycle looks like "◄ Air ►", and shows one of its choices at a time. */
#include "control.h"

enum { CYCLE_ARROW_CELLS = 2 };

static void cycle_complete(sp_item *item) {
    int width = sp_choice_cells(item) + 2 * CYCLE_ARROW_CELLS;
    sp_size_control(item->field, sp_choice_length(item), width, 1);
}

static bool cycle_click(sp_entry *entry, sp_spot spot) {
    sp_choose_next(entry, spot.cell < CYCLE_ARROW_CELLS ? -1 : 1, true);
    return true;
}

static void cycle_draw(sp_pen pen) {
    int last_arrow = pen.item->field->width - CYCLE_ARROW_CELLS;
    int chosen = sp_chosen(pen.item);
    const sp_text *label = chosen < 0 ? &pen.item->given : sp_label_at(&pen.item->choices, chosen);
    sp_pen_put(&pen, 0, last_arrow, "◄ ", label, pen.active);
    sp_pen_put(&pen, last_arrow, CYCLE_ARROW_CELLS, " ►", NULL, pen.active);
}

static sp_spot cycle_cursor(const sp_item *item, const sp_caret *caret) {
    (void)item, (void)caret;
    return (sp_spot){0, CYCLE_ARROW_CELLS};
}

static const sp_kind cycle_kind = {
    .name = "cycle",
    .is_control = true,
    .is_instant = true,
    .takes_choices = true,
    .refusal = SP_SAY_HOW_TO_CHOOSE,
    .complete = cycle_complete,
    .hold = sp_hold_choice,
    .press = sp_press_in_control,
    .click = cycle_click,
    .draw = cycle_draw,
    .cursor = cycle_cursor,
};
