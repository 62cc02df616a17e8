/* This file draws the desktop, the open screens from back to front, and the menus. */
#include "window.h"

static const sp_style desktop_style = {0x30, SP_PLAIN};

static const struct {
    sp_message_key word;
    sp_style style;
} icons[] = {
    [SP_STOP_ICON] = {SP_SAY_ICON_STOP, {0x4f, SP_REVERSE}},
    [SP_NOTE_ICON] = {SP_SAY_ICON_NOTE, {0x1f, SP_REVERSE}},
    [SP_CAUTION_ICON] = {SP_SAY_ICON_CAUTION, {0x6f, SP_REVERSE}},
};

/* Each view is told that the terminal is the inside of its window, plus a message line. */
void sp_desktop_fit(sp_desktop *desktop, int rows, int cols, bool is_focused) {
    desktop->rows = rows;
    desktop->cols = cols;
    if (!sp_bar_owner(desktop)) desktop->selected = SP_BAR;
    for (int i = 0; is_focused && i < desktop->count; i++) {
        sp_menu_turn(&desktop->stack[i]->menu, desktop->stack[i]->view.entry.wizard.page + 1);
        sp_area inside = sp_bounds_of(desktop, desktop->stack[i]).inside;
        sp_view_pan(&desktop->stack[i]->view, inside.rows + 1, inside.cols);
    }
}

static sp_style style_in_sight(const sp_view *view) {
    const sp_page *page = sp_page_in_sight(&view->entry);
    return sp_view_style_at(view, page ? page->first_row : 0);
}

/* The icon is a word. It comes first, so a narrow frame cuts the title. */
static void draw_heading(const sp_window *window, sp_area area, bool is_top, sp_raster *raster) {
    const sp_traits *traits = sp_traits_in_sight(window);
    const char *blank = traits->icon == SP_NO_ICON ? "" : " ";
    const sp_locale *locale = &window->view.entry.locale;
    const char *word = *blank ? sp_wording(locale, icons[traits->icon].word) : "";
    const char *icon[] = {blank, word, blank};
    sp_text title = sp_text_of(traits->title);
    if (title.count > 0) {
        sp_text_insert(&title, 0, ' ');
        sp_text_add(&title, ' ');
    }
    int end = area.left + area.cols - 1;
    int spare = area.cols - sp_text_width(title, title.count);
    for (int i = 0; i < 3; i++) spare -= sp_printed_width(icon[i]);
    int col = area.left + sp_max(1, spare / 2);
    for (int i = 0; i < 3; i++)
        col = sp_raster_print(raster, area.top, col, end, icon[i], icons[traits->icon].style);
    sp_style style = {style_in_sight(&window->view).colors, is_top ? SP_BOLD : SP_PLAIN};
    sp_raster_write(raster, (sp_area){area.top, 0, 1, end}, area.top, col, title, style);
    sp_text_free(&title);
}

static void draw_view(const sp_view *view, bool has_focus, sp_raster *raster) {
    sp_view_draw(view, raster);
    if (has_focus) sp_view_draw_focus(view, raster);
}

/* draw_inset draws on a raster of the view's own size, and copies that. For a box, the last row is
 * not copied. */
static void draw_inset(const sp_view *view, bool has_focus, sp_area inside, bool is_box,
                       sp_raster *raster) {
    sp_raster own = sp_raster_of(inside.rows + 1, inside.cols, view->inside_style);
    draw_view(view, has_focus, &own);
    if (!is_box) inside.rows++;
    sp_raster_copy(raster, inside, inside.top, inside.left, &own);
    if (own.cursor_row >= 0 && own.cursor_row < inside.rows) {
        raster->cursor_row = inside.top + own.cursor_row;
        raster->cursor_col = inside.left + own.cursor_col;
        raster->is_cursor_bold = own.is_cursor_bold;
    }
    sp_raster_free(&own);
}

/* Only the top screen has the focus. */
static void draw_screen(const sp_desktop *desktop, const sp_window *window, bool is_focused,
                        sp_raster *raster) {
    sp_bounds place = sp_bounds_of(desktop, window);
    bool is_top = window == sp_desktop_top(desktop), is_box = sp_is_boxed(window);
    const sp_traits *traits = sp_traits_in_sight(window);
    sp_view view = window->view;
    view.inside_style = style_in_sight(&view);
    if (!is_top) view.entry.has_focus = false;
    if (!is_top || window != desktop->main) view.is_reading = true;
    if (is_box && traits->shadow) sp_raster_shadow(raster, place.outside);
    if (place.inside.top > place.outside.top) {
        sp_raster_frame(raster, place.outside, traits->frame, view.inside_style);
        draw_heading(window, place.outside, is_top, raster);
        if (view.entry.wizard.count > 0) sp_draw_page_count(&view, place.outside, raster);
    }
    if (!is_box && place.inside.top == 0) draw_view(&view, is_top && is_focused, raster);
    else draw_inset(&view, is_top && is_focused, place.inside, is_box, raster);
}

static void draw_last_line(const sp_view *view, bool is_focused, sp_raster *raster) {
    sp_area line = {raster->rows - 1, 0, 1, raster->cols};
    sp_raster_fill(raster, line, ' ', is_focused ? view->inside_style : desktop_style);
    if (is_focused) sp_view_draw_message(view, raster);
}

static bool fills_terminal(const sp_window *window) {
    return window->view.is_form && !sp_is_boxed(window);
}

void sp_desktop_draw(const sp_desktop *desktop, sp_raster *raster, bool is_lowest,
                     bool is_focused) {
    const sp_window *top = sp_desktop_top(desktop);
    int first = desktop->count - 1;
    while (first > 0 && !fills_terminal(desktop->stack[first])) first--;
    const sp_window *lowest = desktop->stack[first];
    if (is_lowest && (sp_is_boxed(lowest) || sp_bounds_of(desktop, lowest).inside.top > 0))
        sp_raster_fill(raster, sp_all_of(raster), ' ', desktop_style);
    for (int i = first; i < desktop->count; i++)
        draw_screen(desktop, desktop->stack[i], is_focused, raster);
    if (sp_is_boxed(top) && (is_focused || is_lowest))
        draw_last_line(&top->view, is_focused, raster);
    if (sp_bar_owner(desktop)) {
        sp_menu_scene scene = sp_bar_scene(desktop);
        sp_menu_draw(&scene, sp_bar_is_active(desktop), raster);
    }
    if (desktop->selected != SP_BAR) raster->cursor_row = -1;
    if (desktop->popup.kind) sp_popup_draw(desktop, raster);
}
