/* This file sends each event to a pop-up, an open menu, the bar, the stack or the top screen's
 * entry. */
#include "window.h"

/* The screens below the top one cannot be used while the desktop is blocked. */
static bool is_blocked(const sp_desktop *desktop) {
    return !sp_desktop_reads_screen(desktop) || desktop->is_parting ||
           sp_traits_in_sight(sp_desktop_top(desktop))->modal;
}

sp_window *sp_bar_owner(const sp_desktop *desktop) {
    sp_window *top = sp_desktop_top(desktop), *owner = top->menu.count > 0 ? top : desktop->main;
    return desktop->rows > 1 && owner->menu.count > 0 ? owner : NULL;
}

bool sp_bar_is_active(const sp_desktop *desktop) {
    const sp_window *owner = sp_bar_owner(desktop);
    return owner && sp_desktop_reads_screen(desktop) &&
           (owner == sp_desktop_top(desktop) || !is_blocked(desktop));
}

static sp_entry *top_entry(const sp_desktop *desktop) {
    return &sp_desktop_top(desktop)->view.entry;
}

/* An event that the entry does not get still ends its error, and any spelling in a list. */
static void interrupt_entry(sp_desktop *desktop) {
    top_entry(desktop)->error.text[0] = 0;
    top_entry(desktop)->caret.spelled_count = 0;
}

static bool press_on_desktop(sp_desktop *desktop, const char *key) {
    if (sp_entry_claims(top_entry(desktop), key)) return false;
    interrupt_entry(desktop);
    if (sp_bar_is_active(desktop) && sp_bar_press(desktop, key)) return true;
    if (sp_is(key, "f4")) return sp_popup_open(desktop);
    if (!sp_is(key, "f6") || desktop->count == 1 || is_blocked(desktop)) return false;
    sp_desktop_raise(desktop, desktop->stack[0]);
    return true;
}

/* Only a drag or a release reaches an entry from outside its screen. */
static void point_at_entry(sp_desktop *desktop, const sp_event *event) {
    sp_window *top = sp_desktop_top(desktop);
    sp_area inside = sp_bounds_of(desktop, top).inside;
    bool is_held = event->action == SP_DRAG || event->action == SP_RELEASE;
    if (is_held ? desktop->grip != SP_GRIP_ENTRY : !sp_area_holds(inside, event->row, event->col))
        return;
    sp_event within = *event;
    within.row -= inside.top;
    within.col -= inside.left;
    sp_desktop_settle(desktop, sp_view_point(&top->view, within, inside.rows + 1, inside.cols));
    if (is_held) desktop->was_refused = false;
}

static sp_window *window_at(const sp_desktop *desktop, int row, int col) {
    for (int i = desktop->count - 1; i >= 0; i--)
        if (sp_area_holds(sp_bounds_of(desktop, desktop->stack[i]).outside, row, col))
            return desktop->stack[i];
    return NULL;
}

static void press_mouse(sp_desktop *desktop, const sp_event *event) {
    desktop->grip = SP_GRIP_NONE;
    if (event->row == 0 && sp_bar_owner(desktop)) {
        if (!sp_bar_is_active(desktop)) return;
        interrupt_entry(desktop);
        sp_bar_point(desktop, event);
        return;
    }
    sp_window *window = window_at(desktop, event->row, event->col);
    bool is_top = window == sp_desktop_top(desktop);
    if (!is_top) {
        if (!window || is_blocked(desktop)) return;
        interrupt_entry(desktop);
        sp_desktop_raise(desktop, window);
    }
    if (!sp_area_holds(sp_bounds_of(desktop, window).inside, event->row, event->col)) return;
    /* Any click closes a message screen, which has no field to click. */
    if (is_top && window != desktop->main && !window->view.entry.has_focus) {
        sp_event enter = {.type = SP_KEY_EVENT, .key = "enter"};
        sp_desktop_settle(desktop, sp_entry_handle(&window->view.entry, &enter));
        return;
    }
    desktop->grip = SP_GRIP_ENTRY;
    point_at_entry(desktop, event);
}

void sp_desktop_handle(sp_desktop *desktop, const sp_event *event) {
    if (desktop->popup.kind && sp_popup_react(desktop, event)) return;
    desktop->event = event;
    if (desktop->selected != SP_BAR) sp_bar_react(desktop, event);
    else if (event->type == SP_MOUSE_EVENT && event->action == SP_PRESS)
        press_mouse(desktop, event);
    else if (event->type == SP_MOUSE_EVENT) point_at_entry(desktop, event);
    else if (event->type != SP_KEY_EVENT || !press_on_desktop(desktop, event->key))
        sp_desktop_settle(desktop, sp_entry_handle(top_entry(desktop), event));
    desktop->event = NULL;
}
