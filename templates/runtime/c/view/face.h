/* A kind of field draws itself with these functions. */
#pragma once

#include "view.h"

/* A pen stands on one row of a field, and its cells count from the field's body, at row and col.
 * sp_face_draw makes one and hands the kind a copy, which the kind moves down from row to row. */
struct sp_pen {
    const sp_item *item;
    const sp_caret *caret; /* The caret is null unless the field has the focus. */
    sp_raster *raster;
    sp_area clip;
    int row, col;
    sp_style usual, active, dimmed_label; /* The active style is for what the focus selects. */
    const sp_view *view;
};

/* The result is the visible part of those cells. */
sp_area sp_pen_area(const sp_pen *at, int cell, int cells);
void sp_pen_fill(const sp_pen *at, int cell, int cells, int point, sp_style style);
/* sp_pen_lay lays text in those cells, from the indent on. */
void sp_pen_lay(const sp_pen *at, int cell, int cells, sp_text text, sp_style style, int indent);
/* sp_pen_put fills the cells with a UTF-8 prefix, any more text, and blanks. */
void sp_pen_put(const sp_pen *at, int cell, int cells, const char *prefix, const sp_text *more,
                sp_style style);
/* sp_pen_label draws the field's caption, in which the hot letter stands out. */
void sp_pen_label(const sp_pen *at, int cell, int cells, sp_style style, int indent);
/* sp_pen_text draws a row of typed text, and frees the text. */
void sp_pen_text(const sp_pen *at, sp_text text);
/* sp_pen_value draws every row of the value. sp_pen_body adds any placeholder. */
void sp_pen_value(const sp_pen *at);
void sp_pen_body(const sp_pen *at);
sp_spot sp_line_cursor(const sp_item *item, const sp_caret *caret);
