/* A gauge shows its number as a bar, and is never entered. It shares its range with a slider. */
#include <stdio.h>

#include "control.h"

/* A blank and "100%" take PERCENT_CELLS after the bar. */
enum { GAUGE_WIDTH = 30, PERCENT_CELLS = 5, BAR_DONE = 0x2588, BAR_TO_DO = 0x2591 };

static void gauge_complete(sp_item *item) {
    item->field->display = 1;
    item->field->width = sp_given_or(item->field->width, GAUGE_WIDTH);
    slider_complete(item);
}

/* The part is rounded down, so that it is not whole before max. */
static int gauge_part(slider_track track, int whole) {
    double done = track.value - track.low, span = track.high - track.low;
    return done >= span ? whole : done > 0 ? (int)(done * whole / span) : 0;
}

static void gauge_draw(sp_pen pen) {
    slider_track track = track_of(pen.item);
    int width = pen.item->field->width, cells = sp_max(0, width - PERCENT_CELLS);
    char percent[16];
    snprintf(percent, sizeof percent, "%4d%%", gauge_part(track, 100));
    sp_pen_fill(&pen, 0, cells, BAR_TO_DO, pen.usual);
    sp_pen_fill(&pen, 0, gauge_part(track, cells), BAR_DONE, pen.usual);
    sp_pen_put(&pen, cells, width - cells, percent, NULL, pen.usual);
}

static const sp_kind gauge_kind = {
    .name = "gauge",
    .holds = SP_HOLDS_NUMBER,
    .is_control = true,
    .is_instant = true,
    .complete = gauge_complete,
    .hold = slider_hold,
    .draw = gauge_draw,
};
