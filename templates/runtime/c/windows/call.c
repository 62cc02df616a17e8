/* A read: events go from the terminal to the window's desk until it ends. */
#include "window.h"

static bool is_abandoned;

const char *sp_abandon_read(void) {
    is_abandoned = true;
    return "";
}

bool sp_read_is_abandoned(void) { return is_abandoned; }

bool sp_window_is_free(const sp_window *window) {
    return window->is_open && !window->view.is_reading;
}

bool sp_window_is_reading(const sp_window *window) { return window->view.is_reading; }

void sp_window_start_read(sp_window *window) {
    sp_window_load(window);
    sp_view_stamp(&window->view, false);
    window->view.is_reading = true;
}

void sp_window_finish_read(sp_window *window) {
    sp_window_store(window);
    sp_view_stamp(&window->view, false);
    window->view.is_reading = false;
    window->read_count = window->view.entry.count;
    window->read_values = sp_resize(window->read_values, window->read_count * sizeof(void *));
    for (int i = 0; i < window->read_count; i++) window->read_values[i] = window->bindings[i].value;
    window->was_read = true;
}

int sp_has_read(const sp_window *window, const void *value) {
    for (int i = 0; i < window->read_count; i++)
        if (window->read_values[i] == value) return 1;
    return 0;
}

const char *sp_event_name(const sp_window *window) {
    return window->desk.event_name ? window->desk.event_name : "";
}

static void sound(sp_desk *desk) {
    const sp_request *request = &desk->main->view.entry.request;
    for (int count = desk->bells + (desk->was_refused && request->sound); count > 0; count--)
        sp_terminal_sound(request->frequency, request->duration);
    desk->bells = 0;
    desk->was_refused = false;
}

static void fit(sp_desk *desk) {
    int rows, cols;
    sp_terminal_size(&rows, &cols);
    sp_desk_fit(desk, rows, cols, true);
}

/* A function of one screen may read and change the record of any other. */
static void share_records(const sp_desk *desk) {
    for (int i = 0; i < desk->count; i++) {
        sp_window_load(desk->stack[i]);
        sp_window_store(desk->stack[i]);
    }
}

static void handle_next_event(sp_desk *desk) {
    sp_event event;
    bool had_others = desk->count > 1;
    while (!sp_terminal_event(&event)) sp_stack_draw();
    sp_desk_handle(desk, &event);
    if (!desk->main->is_open || is_abandoned) {
        if (is_abandoned) sp_desk_top(desk)->view.entry.error.text[0] = 0;
        is_abandoned = desk->was_refused = desk->main->view.entry.is_reading = false;
        desk->outcome = sp_entry_outcome(&desk->main->view.entry, SP_ESCAPED, &event,
                                         desk->main->encoding);
        desk->has_ended = true;
        return;
    }
    sp_terminal_enter(); /* A valid function may have left it. */
    if (had_others || desk->count > 1) share_records(desk);
    sound(desk);
    fit(desk);
}

void sp_read_with(sp_window *window, const sp_request *request, sp_outcome *outcome) {
    sp_desk *desk = &window->desk;
    if (!sp_window_is_free(window)) {
        *outcome = (sp_outcome){SP_ESCAPED, "escape", 0, "", SP_NO_POINT, SP_NO_POINT};
        return;
    }
    sp_window *outer = sp_stack_focus(window); /* A valid function may read another window. */
    for (int i = desk->count - 1; i >= 0; i--) {
        if (sp_window_is_free(desk->stack[i])) sp_window_start_read(desk->stack[i]);
        else sp_desk_remove(desk, desk->stack[i]);
    }
    /* A screen that no link has opened yet has its initial values and formulas too. */
    for (sp_window *each = window->first_known; each; each = each->next_known) {
        if (each->has_started || !sp_window_is_free(each)) continue;
        sp_window_load(each);
        sp_window_store(each);
    }
    window->is_shown = true;
    sp_desk_begin(desk, request);
    if (desk->count > 1) share_records(desk);
    sp_stack_draw();
    sound(desk);
    while (!desk->has_ended) handle_next_event(desk);
    *outcome = desk->outcome;

    /* Another read is likely to follow any other ending, so the last line does not flicker. */
    bool comes_to_rest = request->call == SP_READ_SCREEN && outcome->ending != SP_SPECIAL_KEY;
    if (!comes_to_rest) sp_stack_draw();
    for (int i = 0; i < desk->count; i++) sp_window_finish_read(desk->stack[i]);
    sp_stack_focus(outer);
    if (comes_to_rest) sp_stack_draw();
}

sp_ending sp_read(sp_window *window) {
    sp_outcome outcome;
    sp_read_with(window, &(sp_request){.call = SP_READ_SCREEN, .point = SP_NO_POINT}, &outcome);
    return outcome.ending;
}
