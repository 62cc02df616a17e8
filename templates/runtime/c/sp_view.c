#include "sp_view.h"

enum { ELLIPSIS = 0x2026 };

static const sp_style cursor_style = {0x20, SP_REVERSE};
static const sp_style message_style = {0x70, SP_PLAIN};
static const sp_style error_style = {0x4f, SP_REVERSE};

sp_view sp_view_of_form(void) {
    return (sp_view){.is_form = true, .inside_style = {SP_FORM_COLORS, SP_PLAIN}};
}

void sp_view_free(sp_view *view) {
    sp_grid_free(&view->canvas);
    sp_grid_free(&view->backdrop);
    sp_entry_free(&view->entry);
}

/* Top and left say where the view's row 0, column 0 is. The caret is null without the focus. */
static void draw_item(const sp_view *view, const sp_item *item, const sp_caret *caret,
                      sp_grid *grid, sp_area clip, int top, int left) {
    const sp_field *field = item->field;
    int row = top + field->row, col = left + field->col;
    sp_area box = sp_overlap(clip, (sp_area){row, col, 1, field->width});
    if (box.rows == 0 || box.cols == 0) return;
    sp_looks looks = sp_looks_of(view, field);
    sp_style style = caret ? looks.focused : item->is_off ? looks.dimmed : looks.resting;
    sp_grid_fill(grid, box, ' ', style);
    if (field->display && sp_item_is_empty(item)) return;

    sp_text shown = sp_item_shown(item);
    int spare = field->width - sp_text_width(shown, shown.count);
    /* Cut short, a number would read as another. */
    if (sp_is_number(item) && spare < 0 && (!caret || caret->is_selected))
        shown.at[field->width - 1] = ELLIPSIS;
    if (caret) col -= caret->scroll;
    else if (sp_is_number(item) && spare > 0) col += spare;
    if (caret && caret->is_selected) style = looks.selected;
    sp_grid_write(grid, box, row, col, shown, style);
    sp_text_free(&shown);
}

void sp_view_stamp(sp_view *view) {
    for (int i = 0; i < view->entry.count; i++) {
        const sp_item *item = &view->entry.items[i];
        sp_view_make_room(view, item->field->row + 1, item->field->col + item->field->width);
        draw_item(view, item, NULL, &view->canvas, sp_all_of(&view->canvas), 0, 0);
    }
}

/* A window that is larger than the terminal shrinks to it, and one that starts past it moves in. */
static sp_area outside_of(const sp_view *view, int rows, int cols) {
    sp_area area = view->area, terminal = {0, 0, rows, cols};
    if (view->is_form) return terminal;
    int least = view->frame == SP_NO_FRAME ? 2 : 3;
    area.top = sp_max(0, sp_min(area.top, rows - least));
    area.left = sp_max(0, sp_min(area.left, cols - least));
    return sp_overlap(area, terminal);
}

static sp_area inside_of(const sp_view *view, int rows, int cols) {
    sp_area area = outside_of(view, rows, cols);
    if (view->frame == SP_NO_FRAME) return area;
    return (sp_area){area.top + 1, area.left + 1, area.rows - 2, area.cols - 2};
}

static const sp_item *focused_item(const sp_view *view) {
    return view->entry.has_focus ? sp_current(&view->entry) : NULL;
}

static int caret_col(const sp_view *view) {
    const sp_item *item = focused_item(view);
    const sp_caret *caret = &view->entry.caret;
    return item->field->col + sp_text_width(item->text, caret->index) - caret->scroll;
}

void sp_view_pan(sp_view *view, int rows, int cols) {
    const sp_item *item = focused_item(view);
    if (!item) return;
    sp_area inside = inside_of(view, rows, cols);
    int height = sp_max(1, sp_min(inside.rows, rows - 1 - inside.top));
    int width = sp_max(1, inside.cols), row = item->field->row, col = item->field->col;

    /* The first field brings the heading back, and a larger terminal takes up the slack. */
    int slack = sp_entry_is_on_first(&view->entry) ? 0 : view->content_rows - height;
    int pan_row = sp_min(view->pan_row, sp_min(row, slack));
    view->pan_row = sp_max(0, sp_max(pan_row, row + 1 - height));

    int end = col + item->field->width, cursor = sp_min(caret_col(view), end - 1);
    view->pan_col = sp_max(0, item->field->width <= width ? end - width : cursor + 1 - width);
}

static void draw_frame(const sp_view *view, sp_grid *grid, sp_area area) {
    static const int single[] = {0x2500, 0x2502, 0x250c, 0x2510, 0x2514, 0x2518};
    static const int doubled[] = {0x2550, 0x2551, 0x2554, 0x2557, 0x255a, 0x255d};
    const int *lines = view->frame == SP_DOUBLE_FRAME ? doubled : single;
    int rows[] = {area.top, area.top + area.rows - 1};
    int cols[] = {area.left, area.left + area.cols - 1};
    sp_style style = view->frame_style;
    for (int i = 0; i < 2; i++) {
        sp_grid_fill(grid, (sp_area){rows[i], area.left, 1, area.cols}, lines[0], style);
        sp_grid_fill(grid, (sp_area){area.top, cols[i], area.rows, 1}, lines[1], style);
    }
    for (int i = 0; i < 4; i++)
        sp_grid_fill(grid, (sp_area){rows[i / 2], cols[i % 2], 1, 1}, lines[2 + i], style);
}

void sp_view_draw(const sp_view *view, sp_grid *grid) {
    sp_area inside = inside_of(view, grid->rows, grid->cols);
    int top = inside.top - view->pan_row, left = inside.left - view->pan_col;
    if (view->frame != SP_NO_FRAME)
        draw_frame(view, grid, outside_of(view, grid->rows, grid->cols));
    sp_grid_fill(grid, inside, ' ', view->inside_style);
    sp_grid_copy(grid, inside, top, left, &view->canvas);
    for (int i = 0; view->is_reading && i < view->entry.count; i++) {
        const sp_item *item = &view->entry.items[i];
        const sp_caret *caret = item == focused_item(view) ? &view->entry.caret : NULL;
        draw_item(view, item, caret, grid, inside, top, left);
    }
}

static bool is_blank_row(const sp_grid *grid, int row, sp_style style) {
    for (int col = 0; col < grid->cols; col++) {
        const sp_cell *cell = sp_cell_at(grid, row, col);
        if (cell->points[0] != ' ' || cell->points[1]) return false;
        if (cell->style.colors != style.colors || cell->style.mark != style.mark) return false;
    }
    return true;
}

/* The program's message gives way to a field's help at the first key. */
static sp_text message_of(const sp_view *view) {
    const sp_entry *entry = &view->entry;
    const char *help = entry->has_focus ? sp_current(entry)->field->help : NULL;
    if (*entry->error.text) return sp_text_of(entry->error.text);
    bool shows_help = sp_is_set(help) && (entry->had_event || entry->message.count == 0);
    return shows_help ? sp_text_of(help) : sp_text_copy(entry->message);
}

/* With nothing to say, the line gives way to a frame, or to a form that reaches it. */
static void draw_message(const sp_view *view, sp_grid *grid) {
    const sp_entry *entry = &view->entry;
    const char *mode = entry->overtypes ? "OVERTYPE" : "INSERT";
    sp_text message = message_of(view), status = sp_text_of(entry->request.show_status ? mode : "");
    sp_area line = {grid->rows - 1, 0, 1, grid->cols};
    sp_style style = *entry->error.text ? error_style : message_style;
    int status_col = grid->cols - 1 - status.count;
    if (message.count > 0 || status.count > 0 ||
        (view->is_form && is_blank_row(grid, line.top, view->inside_style))) {
        sp_grid_fill(grid, line, ' ', style);
        sp_grid_write(grid, line, line.top, 1, message, style);
        if (sp_text_width(message, message.count) + 1 < status_col)
            sp_grid_write(grid, line, line.top, status_col, status, style);
    }
    sp_text_free(&message);
    sp_text_free(&status);
}

void sp_view_draw_focus(const sp_view *view, sp_grid *grid) {
    draw_message(view, grid);
    const sp_item *item = focused_item(view);
    sp_area inside = inside_of(view, grid->rows, grid->cols);
    if (!item || inside.rows < 1 || inside.cols < 1) return;
    int row = inside.top + item->field->row - view->pan_row;
    int col = inside.left + sp_min(caret_col(view) - view->pan_col, inside.cols - 1);
    if (view->entry.request.cursor == SP_CURSOR_OFF) {
        sp_grid_restyle(grid, row, sp_max(0, col), cursor_style);
        return;
    }
    grid->cursor_row = row;
    grid->cursor_col = sp_max(0, col);
    grid->is_cursor_bold = view->entry.request.cursor == SP_CURSOR_BOLD;
}
