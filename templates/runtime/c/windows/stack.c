/* This file keeps the open windows, from back to front. */
#include "window.h"

static sp_window *lowest, *focused;

static void draw_desktop(sp_window *window, sp_raster *raster, bool is_lowest) {
    sp_desktop_fit(&window->desktop, raster->rows, raster->cols, window == focused);
    sp_desktop_draw(&window->desktop, raster, is_lowest, window == focused);
}

void sp_stack_draw(void) {
    int rows, cols;
    if (!lowest) return;
    sp_terminal_enter();
    sp_terminal_size(&rows, &cols);
    sp_raster raster = sp_raster_of(rows, cols, (sp_style){SP_OWN_COLORS, SP_PLAIN});
    int drawn = 0;
    for (sp_window *window = lowest; window; window = window->above)
        if (window->is_shown && window != focused) draw_desktop(window, &raster, drawn++ == 0);
    if (focused && focused->is_open) draw_desktop(focused, &raster, drawn == 0);
    sp_curses_draw(&raster);
    sp_raster_free(&raster);
}

sp_window *sp_stack_lowest(void) { return lowest; }

sp_window *sp_stack_focus(sp_window *window) {
    sp_window *before = focused;
    focused = window;
    return before;
}

void sp_stack_add(sp_window *window) {
    sp_window **link = &lowest;
    while (*link) link = &(*link)->above;
    *link = window;
}

static void take_out(sp_window *window) {
    sp_window **link = &lowest;
    while (*link != window) link = &(*link)->above;
    *link = window->above;
    window->above = NULL;
}

void sp_close(sp_window *window) {
    if (!window->is_open) return;
    take_out(window);
    window->is_open = window->is_shown = false;
    if (!lowest) sp_terminal_leave();
    else if (sp_terminal_is_taken()) sp_stack_draw();
}

void sp_reopen(sp_window *window) {
    if (window->is_open) return;
    sp_terminal_enter();
    sp_stack_add(window);
    window->is_open = true;
}

void sp_show(sp_window *window) {
    if (!window->is_open) return;
    take_out(window);
    sp_stack_add(window);
    sp_window_load(window);
    sp_view_stamp(&window->view, false);
    window->is_shown = true;
    sp_stack_draw();
}

void sp_hide(sp_window *window) {
    window->is_shown = false;
    if (sp_terminal_is_taken()) sp_stack_draw();
}

void sp_leave_terminal(void) { sp_terminal_leave(); }

void sp_take_terminal(void) {
    sp_terminal_enter();
    sp_stack_draw();
}
