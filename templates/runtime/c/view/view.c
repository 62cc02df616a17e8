/* This file scrolls one window's view, and draws its canvas, its fields and its message line. */
#include "view.h"

static const sp_style cursor_style = {0x20, SP_REVERSE};
const sp_style sp_message_style = {0x70, SP_PLAIN};
static const sp_style error_style = {0x4f, SP_REVERSE};

sp_notice sp_refused_call;

sp_view sp_view_of_form(void) {
    return (sp_view){.is_form = true, .inside_style = {SP_FORM_COLORS, SP_PLAIN}};
}

void sp_view_free(sp_view *view) {
    sp_raster_free(&view->canvas);
    sp_raster_free(&view->bare);
    sp_raster_free(&view->backdrop);
    sp_entry_free(&view->entry);
}

void sp_view_stamp(sp_view *view, bool with_images) {
    sp_view_uncover(view, &view->canvas, sp_all_of(&view->canvas), 0, 0);
    for (int i = 0; i < view->entry.count; i++) {
        const sp_item *item = &view->entry.items[i];
        sp_view_make_room(view, item->field->row + item->field->height, sp_end_col(item));
        if (item->field->image && !with_images) continue;
        sp_face_draw(view, item, NULL, &view->canvas, sp_all_of(&view->canvas), 0, 0);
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
    return view->entry.has_focus ? sp_current_field(&view->entry) : NULL;
}

/* The result is in the view's own rows and columns. */
static sp_spot cursor_of(const sp_view *view) {
    const sp_item *item = focused_item(view);
    sp_spot spot = sp_face_cursor(item, &view->entry.caret);
    return (sp_spot){item->field->row + spot.row, sp_body_col(item) + spot.cell};
}

/* The view scrolls to show all of the current field if it can, and otherwise its cursor. */
void sp_view_pan(sp_view *view, int rows, int cols) {
    const sp_page *page = sp_page_in_sight(&view->entry);
    int first_row = page ? page->first_row : 0, end_row = page ? page->end_row : view->content_rows;
    /* A wizard that has turned shows its new page from the top. */
    if (page && (view->pan_row < first_row || view->pan_row >= end_row)) {
        view->pan_row = first_row;
        view->pan_col = 0;
    }
    const sp_item *item = focused_item(view);
    if (!item) return;
    sp_edit_scroll(sp_current_field(&view->entry), &view->entry.caret);
    sp_area inside = inside_of(view, rows, cols);
    int height = sp_max(1, sp_min(inside.rows, rows - 1 - inside.top));
    int width = sp_max(1, inside.cols);
    bool fits = item->field->height <= height;
    int row = fits ? item->field->row : cursor_of(view).row;
    int needed = fits ? item->field->height : 1;

    /* On the first field the view scrolls back to the top. It never scrolls further than the
     * content needs, which matters when the terminal grows. */
    int slack = sp_entry_is_on_first(&view->entry) ? 0 : end_row - height;
    int pan_row = sp_min(view->pan_row, sp_min(row, slack));
    view->pan_row = sp_max(first_row, sp_max(pan_row, row + needed - height));

    int right = sp_body_col(item) + item->field->width;
    if (sp_end_col(item) - item->field->col <= width) right = sp_end_col(item);
    else if (item->field->width > width) {
        /* Of a grid that is too wide, the whole cell shows if that fits. */
        const sp_field *cell = sp_current(&view->entry)->field;
        int cell_end = cell->width <= width ? cell->col + cell->width : 0;
        right = sp_min(sp_max(cursor_of(view).cell + 1, cell_end), right);
    }
    view->pan_col = sp_max(0, right - width);
}

/* Only a drag or a release counts outside the frame. */
int sp_view_point(sp_view *view, sp_event event, int rows, int cols) {
    sp_area inside = inside_of(view, rows, cols);
    bool is_held = event.action == SP_DRAG || event.action == SP_RELEASE;
    if (!is_held && !sp_area_holds(inside, event.row, event.col)) return SP_READING;
    event.row += view->pan_row - inside.top;
    event.col += view->pan_col - inside.left;
    return sp_entry_handle(&view->entry, &event);
}

sp_area sp_view_focused_body(const sp_view *view, int rows, int cols) {
    sp_area inside = inside_of(view, rows, cols);
    const sp_item *item = sp_current(&view->entry);
    int row = sp_current_field(&view->entry)->grid ? cursor_of(view).row : item->field->row;
    return (sp_area){inside.top + row - view->pan_row,
                     inside.left + sp_body_col(item) - view->pan_col, item->field->height,
                     item->field->width};
}

void sp_view_draw(const sp_view *view, sp_raster *raster) {
    sp_area inside = inside_of(view, raster->rows, raster->cols);
    int top = inside.top - view->pan_row, left = inside.left - view->pan_col;
    if (view->frame != SP_NO_FRAME)
        sp_raster_frame(raster, outside_of(view, raster->rows, raster->cols), view->frame,
                        view->frame_style);
    sp_raster_fill(raster, inside, ' ', view->inside_style);
    const sp_page *page = sp_page_in_sight(&view->entry);
    if (page) inside.rows = sp_min(inside.rows, page->end_row - view->pan_row);
    sp_raster_copy(raster, inside, top, left, &view->canvas);
    if (view->is_reading) sp_view_uncover(view, raster, inside, top, left);
    const sp_item *focused = view->is_reading ? focused_item(view) : NULL;
    for (int i = 0; i < view->entry.count; i++) {
        const sp_item *item = &view->entry.items[i];
        const sp_caret *caret = item == focused ? &view->entry.caret : NULL;
        if (view->is_reading || item->field->image || item->grid)
            sp_face_draw(view, item, caret, raster, inside, top, left);
    }
}

static bool is_blank_row(const sp_raster *raster, int row, sp_style style) {
    for (int col = 0; col < raster->cols; col++) {
        const sp_cell *cell = sp_cell_at(raster, row, col);
        if (cell->points[0] != ' ' || cell->points[1]) return false;
        if (cell->style.colors != style.colors || cell->style.mark != style.mark) return false;
    }
    return true;
}

static sp_text help_of(const sp_item *item) {
    const sp_kind *kind = sp_kind_of(item->field);
    sp_text help = sp_text_of(item->field->help);
    if (kind->add_help) kind->add_help(item, &help);
    return help;
}

/* A refused call waits behind a failed check, and behind a message that has yet to get its key. */
static bool shows_refused_call(const sp_entry *entry) {
    return *sp_refused_call.why.text && !*entry->error.text &&
           (entry->had_event || entry->message.count == 0);
}

/* The program's message gives way to a field's help at the first key. */
static sp_text message_of(const sp_view *view) {
    const sp_entry *entry = &view->entry;
    if (*entry->error.text) return sp_text_of(entry->error.text);
    if (shows_refused_call(entry)) return sp_text_of(sp_refused_call.why.text);
    bool allows_help = entry->has_focus && (entry->had_event || entry->message.count == 0);
    sp_text message = allows_help ? help_of(sp_current(entry)) : (sp_text){0};
    if (message.count == 0) sp_text_set(&message, sp_text_copy(entry->message));
    return message;
}

/* A wizard's page with no frame has its count on the message line. */
static sp_text status_of(const sp_entry *entry, const char *mode) {
    const sp_page *page = sp_page_in_sight(entry);
    sp_message count = {0};
    if (page && !page->has_frame) sp_page_count(entry, &count);
    sp_text status = sp_text_of(count.text);
    if (!entry->request.show_status) return status;
    for (int blanks = status.count > 0 ? 2 : 0; blanks > 0; blanks--) sp_text_add(&status, ' ');
    while (*mode) sp_text_add(&status, sp_utf8_read(&mode));
    return status;
}

/* An empty message line is not drawn over a frame, or over a form that reaches the last row. */
void sp_view_draw_message(const sp_view *view, sp_raster *raster) {
    const sp_entry *entry = &view->entry;
    const char *mode =
        sp_wording(&entry->locale, entry->overtypes ? SP_SAY_OVERTYPE_MODE : SP_SAY_INSERT_MODE);
    sp_text message = message_of(view), status = status_of(entry, mode);
    sp_area line = {raster->rows - 1, 0, 1, raster->cols};
    sp_refused_call.is_in_sight = shows_refused_call(entry);
    bool is_error = *entry->error.text || sp_refused_call.is_in_sight;
    sp_style style = is_error ? error_style : sp_message_style;
    int status_col = raster->cols - 1 - sp_text_width(status, status.count);
    if (message.count > 0 || status.count > 0 ||
        (view->is_form && is_blank_row(raster, line.top, view->inside_style))) {
        sp_raster_fill(raster, line, ' ', style);
        sp_raster_write(raster, line, line.top, 1, message, style);
        if (sp_text_width(message, message.count) + 1 < status_col)
            sp_raster_write(raster, line, line.top, status_col, status, style);
    }
    sp_text_free(&message);
    sp_text_free(&status);
}

void sp_view_draw_focus(const sp_view *view, sp_raster *raster) {
    sp_view_draw_message(view, raster);
    const sp_item *item = focused_item(view);
    sp_area inside = inside_of(view, raster->rows, raster->cols);
    if (!item || inside.rows < 1 || inside.cols < 1) return;
    int row = inside.top + cursor_of(view).row - view->pan_row;
    int col = inside.left + sp_min(cursor_of(view).cell - view->pan_col, inside.cols - 1);
    if (view->entry.request.cursor == SP_CURSOR_OFF) {
        sp_raster_restyle(raster, row, sp_max(0, col), cursor_style);
        return;
    }
    raster->cursor_row = row;
    raster->cursor_col = sp_max(0, col);
    raster->is_cursor_bold = view->entry.request.cursor == SP_CURSOR_BOLD;
}
