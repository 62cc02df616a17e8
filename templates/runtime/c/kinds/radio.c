/* Radio buttons look like "(•) Small", and show every choice on a row of its own. */
#include "control.h"

static void radio_complete(sp_item *item) {
    int length = sp_add_choices(item, item->field->choices);
    sp_size_control(item->field, length, length + 4, sp_max(1, item->choice_count));
}

static bool radio_press(sp_entry *entry, const char *key, int *ending) {
    return sp_press_in_column(entry, key, true) || sp_press_in_control(entry, key, ending);
}

static bool radio_click(sp_entry *entry, sp_spot spot) {
    sp_choose_at(entry, spot.row);
    return true;
}

static void radio_draw(sp_pen pen) {
    const sp_item *item = pen.item;
    int chosen = sp_chosen(item);
    for (int row = 0; row < item->field->height; row++, pen.row++)
        sp_pen_put(&pen, 0, item->field->width, row == chosen ? "(•) " : "( ) ",
                   sp_choice_at(item, row), row == sp_max(0, chosen) ? pen.active : pen.usual);
}

static sp_spot radio_cursor(const sp_item *item, const sp_caret *caret) {
    (void)caret;
    return (sp_spot){sp_max(0, sp_chosen(item)), 1};
}

static const sp_kind radio_kind = {
    .name = "radio",
    .is_control = true,
    .is_instant = true,
    .refusal = SP_SAY_HOW_TO_CHOOSE,
    .complete = radio_complete,
    .hold = sp_hold_choice,
    .press = radio_press,
    .click = radio_click,
    .draw = radio_draw,
    .cursor = radio_cursor,
};
