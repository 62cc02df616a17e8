/* Who takes an event: an open menu, the bar, the stack or the top screen's entry. */
#include "window.h"

/* Tells whether the screens below the top one must wait. */
static bool is_blocked(const sp_desk *desk) {
    return !sp_desk_reads_screen(desk) || desk->is_parting || sp_desk_top(desk)->traits.modal;
}

sp_window *sp_bar_owner(const sp_desk *desk) {
    sp_window *owner = sp_desk_top(desk)->menu.count > 0 ? sp_desk_top(desk) : desk->main;
    return desk->rows > 1 && owner->menu.count > 0 ? owner : NULL;
}

bool sp_bar_is_active(const sp_desk *desk) {
    const sp_window *owner = sp_bar_owner(desk);
    return owner && sp_desk_reads_screen(desk) && (owner == sp_desk_top(desk) || !is_blocked(desk));
}

static sp_entry *top_entry(const sp_desk *desk) { return &sp_desk_top(desk)->view.entry; }
static void forget_error(sp_desk *desk) { top_entry(desk)->error.text[0] = 0; }

static bool press_on_desk(sp_desk *desk, const char *key) {
    if (sp_entry_claims(top_entry(desk), key)) return false;
    forget_error(desk);
    if (sp_bar_is_active(desk) && sp_bar_press(desk, key)) return true;
    if (!sp_is(key, "f6") || desk->count == 1 || is_blocked(desk)) return false;
    sp_desk_raise(desk, desk->stack[0]);
    return true;
}

/* Only a drag or a release reaches an entry from outside its screen. */
static void point_at_entry(sp_desk *desk, const sp_event *event) {
    sp_window *top = sp_desk_top(desk);
    sp_area inside = sp_bounds_of(desk, top).inside;
    bool is_held = event->action == SP_DRAG || event->action == SP_RELEASE;
    if (is_held ? desk->grip != SP_GRIP_ENTRY : !sp_area_holds(inside, event->row, event->col))
        return;
    sp_event within = *event;
    within.row -= inside.top;
    within.col -= inside.left;
    sp_desk_settle(desk, sp_view_point(&top->view, within, inside.rows + 1, inside.cols));
    if (is_held) desk->was_refused = false;
}

static sp_window *window_at(const sp_desk *desk, int row, int col) {
    for (int i = desk->count - 1; i >= 0; i--)
        if (sp_area_holds(sp_bounds_of(desk, desk->stack[i]).outside, row, col))
            return desk->stack[i];
    return NULL;
}

static void press_mouse(sp_desk *desk, const sp_event *event) {
    desk->grip = SP_GRIP_NONE;
    if (event->row == 0 && sp_bar_owner(desk)) {
        if (!sp_bar_is_active(desk)) return;
        forget_error(desk);
        sp_bar_point(desk, event);
        return;
    }
    sp_window *window = window_at(desk, event->row, event->col);
    bool is_top = window == sp_desk_top(desk);
    if (!is_top) {
        if (!window || is_blocked(desk)) return;
        forget_error(desk);
        sp_desk_raise(desk, window);
    }
    if (!sp_area_holds(sp_bounds_of(desk, window).inside, event->row, event->col)) return;
    /* A message with no field to click goes at any click. */
    if (is_top && window != desk->main && !window->view.entry.has_focus) {
        sp_event enter = {.type = SP_KEY_EVENT, .key = "enter"};
        sp_desk_settle(desk, sp_entry_handle(&window->view.entry, &enter));
        return;
    }
    desk->grip = SP_GRIP_ENTRY;
    point_at_entry(desk, event);
}

void sp_desk_handle(sp_desk *desk, const sp_event *event) {
    desk->event = event;
    if (desk->selected != SP_BAR) sp_bar_react(desk, event);
    else if (event->type == SP_MOUSE_EVENT && event->action == SP_PRESS) press_mouse(desk, event);
    else if (event->type == SP_MOUSE_EVENT) point_at_entry(desk, event);
    else if (event->type != SP_KEY_EVENT || !press_on_desk(desk, event->key))
        sp_desk_settle(desk, sp_entry_handle(top_entry(desk), event));
    desk->event = NULL;
}
