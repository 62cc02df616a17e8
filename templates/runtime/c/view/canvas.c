/* The canvas holds a window's painted text and colours. */
#include "view.h"

enum { CANVAS_LIMIT = 1000 };

static const sp_style unpainted = {SP_OWN_COLORS, SP_PLAIN};

static void enlarge(sp_raster *raster, int rows, int cols, sp_style style) {
    if (rows <= raster->rows && cols <= raster->cols) return;
    sp_raster larger = sp_raster_of(rows + rows / 2, cols + cols / 2, style);
    sp_raster_copy(&larger, sp_all_of(&larger), 0, 0, raster);
    sp_raster_free(raster);
    *raster = larger;
}

void sp_view_make_room(sp_view *view, int rows, int cols) {
    view->content_rows = sp_max(view->content_rows, sp_min(rows, CANVAS_LIMIT));
    view->content_cols = sp_max(view->content_cols, sp_min(cols, CANVAS_LIMIT));
    enlarge(&view->canvas, view->content_rows, view->content_cols, view->inside_style);
    enlarge(&view->bare, view->content_rows, view->content_cols, view->inside_style);
}

sp_style sp_view_style_at(const sp_view *view, int row) {
    const sp_entry *entry = &view->entry;
    if (entry->wizard.count == 0) return view->inside_style;
    const char *color = entry->wizard.pages[sp_page_at_row(entry, row)].color;
    return sp_style_over(color, (sp_style){SP_FORM_COLORS, SP_PLAIN});
}

sp_style sp_view_backdrop(const sp_view *view, int row, int col) {
    const sp_raster *raster = &view->backdrop;
    bool is_inside = row >= 0 && row < raster->rows && col >= 0 && col < raster->cols;
    sp_style style = is_inside ? sp_cell_at(raster, row, col)->style : unpainted;
    return style.colors == unpainted.colors ? sp_view_style_at(view, row) : style;
}

/* A wide character takes the colours of its first cell. */
static void recolor(const sp_view *view, sp_raster *raster, sp_area area) {
    area = sp_overlap(area, sp_all_of(raster));
    for (int row = area.top; row < area.top + area.rows; row++)
        for (int col = area.left; col < area.left + area.cols; col++)
            if (sp_cell_at(raster, row, col)->points[0])
                sp_raster_restyle(raster, row, col, sp_view_backdrop(view, row, col));
}

static void show_backdrop(sp_view *view, sp_area area) {
    recolor(view, &view->canvas, area);
    recolor(view, &view->bare, area);
}

void sp_view_color_pages(sp_view *view) {
    if (!view->lacks_page_colors) return;
    view->lacks_page_colors = false;
    for (int i = 0; i < view->entry.count; i++) {
        sp_area area = sp_face_area(&view->entry.items[i], 0, 0);
        sp_view_make_room(view, area.top + area.rows, area.left + area.cols);
    }
    show_backdrop(view, sp_all_of(&view->canvas));
}

static bool is_second_half(const sp_raster *raster, int row, int col) {
    return row >= 0 && row < raster->rows && col > 0 && col < raster->cols &&
           !sp_cell_at(raster, row, col)->points[0];
}

void sp_view_uncover(const sp_view *view, sp_raster *raster, sp_area clip, int top, int left) {
    for (int i = 0; i < view->entry.count; i++) {
        if (!view->entry.items[i].is_hidden && !view->entry.items[i].field->image) continue;
        sp_area area = sp_face_area(&view->entry.items[i], 0, 0);
        for (int row = area.top; row < area.top + area.rows; row++) {
            int from = area.left - is_second_half(&view->bare, row, area.left);
            int to = area.left + area.cols;
            to += is_second_half(&view->bare, row, to);
            sp_area line = {top + row, left + from, 1, to - from};
            sp_raster_copy(raster, sp_overlap(clip, line), top, left, &view->bare);
        }
    }
}

void sp_view_print(sp_view *view, int row, int col, const char *text) {
    for (; *text; row++) {
        sp_text line = {0};
        while (*text && *text != '\n') sp_text_add(&line, sp_utf8_read(&text));
        if (*text) text++;
        sp_view_make_room(view, row + 1, col + sp_text_width(line, line.count) + 1);
        sp_raster *canvas = &view->canvas;
        int end = sp_raster_write(canvas, sp_all_of(canvas), row, col, line, view->inside_style);
        sp_raster_write(&view->bare, sp_all_of(canvas), row, col, line, view->inside_style);
        show_backdrop(view, (sp_area){row, col, 1, end - col});
        sp_text_free(&line);
    }
}

void sp_view_set_color(sp_view *view, const char *color) {
    view->inside_style = sp_style_over(color, view->inside_style);
    show_backdrop(view, sp_all_of(&view->canvas));
}

void sp_view_paint(sp_view *view, const sp_color_run *run) {
    sp_area area = {run->row, run->col, 1, run->width};
    sp_view_make_room(view, run->row + 1, run->col + run->width);
    enlarge(&view->backdrop, view->content_rows, view->content_cols, unpainted);
    sp_style style = sp_style_over(run->color, sp_view_style_at(view, run->row));
    sp_raster_fill(&view->backdrop, area, ' ', style);
    show_backdrop(view, area);
}
