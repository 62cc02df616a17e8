/* A slider holds a whole number, which a person either slides to or types. */
#include <stdio.h>
#include <stdlib.h>

#include "control.h"

enum { SLIDER_WIDTH = 24, TRACK_LINE = 0x2500, KNOB = 0x2588 };

/* A track has the slider's limits, the whole part of its value, and the number of cells over which
 * the knob moves. */
typedef struct {
    double low, high, value;
    int cells;
} slider_track;

static int slider_digits(const sp_field *field) {
    return sp_max((int)strlen(field->min), (int)strlen(field->max));
}

static slider_track track_of(const sp_item *item) {
    const sp_field *field = item->field;
    int cells = sp_max(2, field->width - 1 - slider_digits(field));
    slider_track track = {atof(field->min), atof(field->max), 0, cells};
    sp_text value = sp_item_value(item);
    for (int i = 0; i < sp_number_whole_size(value); i++)
        if (sp_is_digit(value.at[i])) track.value = 10 * track.value + (value.at[i] - '0');
    if (value.count > 0 && value.at[0] == '-') track.value = -track.value;
    sp_text_free(&value);
    return track;
}

static void slider_complete(sp_item *item) {
    sp_field *field = item->field;
    if (!sp_is_set(field->min)) sp_field_set(field, "min", "0");
    if (!sp_is_set(field->max)) sp_field_set(field, "max", "100");
    field->step = sp_given_or(field->step, 1);
    sp_size_control(field, slider_digits(field), SLIDER_WIDTH, 1);
}

static void slider_hold(const sp_item *item, sp_text *value) {
    if (value->count > 0) return;
    slider_track track = track_of(item);
    sp_text_set(value, sp_text_of(track.low <= 0 && track.high >= 0 ? "0" : item->field->min));
    sp_text_set(value, sp_number_parse(*value));
}

static void slide_to(sp_entry *entry, double value) {
    slider_track track = track_of(sp_current(entry));
    char digits[64];
    if (value > track.high) value = track.high;
    snprintf(digits, sizeof digits, "%.0f", value < track.low ? track.low : value);
    sp_choose(entry, sp_text_of(digits));
}

static bool slider_press(sp_entry *entry, const char *key, int *ending) {
    (void)ending;
    slider_track track = track_of(sp_current(entry));
    int step = sp_current(entry)->field->step;
    if (sp_is(key, "home")) slide_to(entry, track.low);
    else if (sp_is(key, "end")) slide_to(entry, track.high);
    else if (sp_is(key, "left")) slide_to(entry, track.value - step);
    else if (sp_is(key, "right")) slide_to(entry, track.value + step);
    else return false;
    return true;
}

static void slider_drag(sp_entry *entry, int cell) {
    slider_track track = track_of(sp_current(entry));
    double step = sp_current(entry)->field->step;
    double steps = sp_max(0, cell) * (track.high - track.low) / ((track.cells - 1) * step);
    if (steps < 1e18) steps = (double)(long long)(steps + 0.5);
    slide_to(entry, cell >= track.cells - 1 ? track.high : track.low + steps * step);
}

static bool slider_click(sp_entry *entry, sp_spot spot) {
    entry->is_dragging = spot.cell < track_of(sp_current(entry)).cells;
    if (entry->is_dragging) slider_drag(entry, spot.cell);
    return true;
}

static void slider_draw(sp_pen pen) {
    sp_text text = pen.item->text;
    slider_track track = track_of(pen.item);
    double span = track.high == track.low ? 1 : track.high - track.low;
    double share = (track.value - track.low) / span;
    int knob = (int)((share < 0 ? 0 : share > 1 ? 1 : share) * (track.cells - 1) + 0.5);
    int width = pen.item->field->width;
    int room = sp_min(width, sp_max(width - track.cells - 1, text.count));
    sp_pen_fill(&pen, 0, width, ' ', pen.usual);
    sp_pen_fill(&pen, 0, sp_min(track.cells, width), TRACK_LINE, pen.usual);
    sp_pen_fill(&pen, knob, knob < width, KNOB, pen.usual);
    sp_pen_fill(&pen, width - room, room, ' ', pen.active);
    sp_pen_lay(&pen, width - room, room, text, pen.active, sp_max(0, room - text.count));
}

static sp_spot slider_cursor(const sp_item *item, const sp_caret *caret) {
    (void)caret;
    return (sp_spot){0, item->field->width - 1};
}

static const sp_kind slider_kind = {
    .name = "slider",
    .holds = SP_HOLDS_NUMBER,
    .is_control = true,
    .is_typed = true,
    .is_instant = true,
    .complete = slider_complete,
    .hold = slider_hold,
    .press = slider_press,
    .click = slider_click,
    .drag = slider_drag,
    .draw = slider_draw,
    .cursor = slider_cursor,
};
