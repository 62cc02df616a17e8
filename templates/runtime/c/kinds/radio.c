/* Radio buttons look like "(•) Small". Each has a row of its own, or they all stand side by side if
 * the field is one row high. */
#include "control.h"

/* An arrow and its blank show that a row has more choices on that side. */
enum { RADIO_CELLS = 4, RADIO_GAP = 2, RADIO_ARROW_CELLS = 2, WAITING_RADIOS = 3, WAITING_ROW = 40 };

static bool is_radio_row(const sp_item *item) {
    return item->field->height == 1 && (item->choices.count != 1 || item->choices.is_given);
}

static int radio_cells(const sp_item *item, int index) {
    const sp_text *label = sp_label_at(&item->choices, index);
    return RADIO_CELLS + sp_text_width(*label, label->count);
}

static void radio_complete(sp_item *item) {
    sp_field *field = item->field;
    int count = item->choices.count, width = RADIO_CELLS + sp_choice_cells(item);
    if (field->height == 1) width = count > 0 ? -RADIO_GAP : WAITING_ROW;
    for (int i = 0; field->height == 1 && i < count; i++) width += radio_cells(item, i) + RADIO_GAP;
    int height = count > 0 && field->height != 1 ? count : sp_given_or(field->height, WAITING_RADIOS);
    sp_size_control(field, sp_choice_length(item), width, height);
}

typedef struct {
    int index, start, end;
} radio_button;

/* Start with a button that stands before top. Each call moves it to the next that fits in the row,
 * or returns false. The first is cut short if it must be. */
static bool next_radio(const sp_item *item, int top, radio_button *button) {
    int index = button->index + 1, count = item->choices.count;
    if (index >= count) return false;
    int start = index > top ? button->end + RADIO_GAP : top > 0 ? RADIO_ARROW_CELLS : 0;
    int end = start + radio_cells(item, index);
    int room = item->field->width - (index < count - 1 ? RADIO_ARROW_CELLS : 0);
    if (end > room && index > top) return false;
    *button = (radio_button){index, start, sp_min(end, room)};
    return true;
}

/* The result is the button with that index, or else the last that fits. */
static radio_button radio_up_to(const sp_item *item, int top, int index) {
    radio_button button = {top - 1, 0, 0};
    while (button.index < index && next_radio(item, top, &button)) continue;
    return button;
}

static void radio_place(sp_item *item) {
    int chosen = sp_chosen(item), fewest = RADIO_CELLS + RADIO_GAP;
    if (!is_radio_row(item)) {
        item->top = sp_top_for_choice(item, item->top, chosen, item->field->height);
    } else if (chosen <= item->top) {
        item->top = sp_max(0, chosen);
    } else {
        item->top = sp_max(item->top, chosen - (item->field->width + fewest - 1) / fewest);
        while (radio_up_to(item, item->top, chosen).index < chosen) item->top++;
    }
}

static bool radio_press(sp_entry *entry, const char *key, int *ending) {
    return (!is_radio_row(sp_current(entry)) && sp_press_in_column(entry, key, true)) ||
           sp_press_in_control(entry, key, ending);
}

/* A click on an arrow chooses the next button that is out of sight. */
static int radio_at_cell(const sp_item *item, int cell) {
    radio_button button = {item->top - 1, 0, 0};
    while (next_radio(item, item->top, &button))
        if (button.start <= cell && cell < button.end) return button.index;
    if (cell < RADIO_ARROW_CELLS) return item->top - 1;
    return cell == item->field->width - 1 ? button.index + 1 : -1;
}

static bool radio_click(sp_entry *entry, sp_spot spot) {
    sp_item *item = sp_current(entry);
    int step = spot.cell == item->field->width - 1 ? sp_arrow_on_row(item, spot.row) : 0;
    if (is_radio_row(item)) sp_choose_at(entry, radio_at_cell(item, spot.cell));
    else if (step) sp_scroll_choices(entry, item, step);
    else sp_choose_at(entry, item->top + spot.row);
    return true;
}

static const char *radio_mark(bool is_chosen) { return is_chosen ? "(•) " : "( ) "; }

static void draw_radio_row(const sp_pen *pen, int chosen) {
    const sp_item *item = pen->item;
    int width = item->field->width;
    radio_button button = {item->top - 1, 0, 0};
    sp_pen_put(pen, 0, width, item->top > 0 ? "◄" : "", NULL, pen->usual);
    while (next_radio(item, item->top, &button))
        sp_pen_put(pen, button.start, button.end - button.start, radio_mark(button.index == chosen),
                   sp_label_at(&item->choices, button.index),
                   button.index == sp_max(0, chosen) ? pen->active : pen->usual);
    if (button.index + 1 < item->choices.count) sp_pen_put(pen, width - 1, 1, "►", NULL, pen->usual);
}

static void radio_draw(sp_pen pen) {
    const sp_item *item = pen.item;
    int chosen = sp_chosen(item), rows = is_radio_row(item) ? 0 : item->field->height;
    if (rows == 0) draw_radio_row(&pen, chosen);
    for (int row = 0, index = item->top; row < rows; row++, index++, pen.row++)
        sp_draw_choice_row(&pen, row, radio_mark(index == chosen), index,
                           index == sp_max(0, chosen) ? pen.active : pen.usual);
}

static sp_spot radio_cursor(const sp_item *item, const sp_caret *caret) {
    (void)caret;
    int index = sp_max(item->top, sp_chosen(item));
    if (is_radio_row(item)) return (sp_spot){0, radio_up_to(item, item->top, index).start + 1};
    return (sp_spot){sp_min(index - item->top, item->field->height - 1), 1};
}

static const sp_kind radio_kind = {
    .name = "radio",
    .is_control = true,
    .is_instant = true,
    .takes_choices = true,
    .refusal = SP_SAY_HOW_TO_CHOOSE,
    .complete = radio_complete,
    .hold = sp_hold_choice,
    .place = radio_place,
    .press = radio_press,
    .click = radio_click,
    .draw = radio_draw,
    .cursor = radio_cursor,
};
