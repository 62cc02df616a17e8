/* During a read, this file passes events from the terminal to the window's desktop. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "window.h"

/* The ScrEdit calls and WinObj both declare this switch, and a program may link both. */
bool S_EditKeys;

static bool is_abandoned, has_begun_a_read;

static void print_refused_call(void) {
    if (!*sp_refused_call.why.text) return;
    sp_terminal_leave();
    fprintf(stderr, "%s\n", sp_refused_call.why.text);
}

int sp_refuse_call(const char *format, ...) {
    static bool prints_at_exit;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(sp_refused_call.why.text, sizeof sp_refused_call.why.text, format, arguments);
    va_end(arguments);
    /* The message quotes the program's data, which must not steer the terminal. */
    for (char *at = sp_refused_call.why.text; *at; at++) {
        if (at[0] == '\xc2' && (at[1] & 0xe0) == 0x80) at[0] = at[1] = '?';
        if ((unsigned char)*at < ' ' || *at == 0x7f) *at = '?';
    }
    sp_refused_call.is_in_sight = false;
    if (!prints_at_exit) prints_at_exit = atexit(print_refused_call) == 0;
    if (!has_begun_a_read) exit(2);
    return 0;
}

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
    sp_view_find_prompts(&window->view);
    sp_view_color_pages(&window->view);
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
    return window->desktop.event_name ? window->desktop.event_name : "";
}

int sp_ended_on_event(const sp_window *window) { return window->desktop.is_event; }

static void sound(sp_desktop *desktop) {
    const sp_request *request = &desktop->main->view.entry.request;
    for (int count = desktop->bells + (desktop->was_refused && request->sound); count > 0; count--)
        sp_terminal_sound(request->frequency, request->duration);
    desktop->bells = 0;
    desktop->was_refused = false;
}

static void fit(sp_desktop *desktop) {
    int rows, cols;
    sp_terminal_size(&rows, &cols);
    sp_desktop_fit(desktop, rows, cols, true);
}

/* A function of one screen may read and change the record of any other. */
static void share_records(const sp_desktop *desktop) {
    for (int i = 0; i < desktop->count; i++) {
        sp_window_load(desktop->stack[i]);
        sp_window_store(desktop->stack[i]);
    }
}

static void handle_next_event(sp_desktop *desktop) {
    sp_event event;
    bool had_others = desktop->count > 1;
    while (!sp_terminal_event(&event)) sp_stack_draw();
    if (sp_refused_call.is_in_sight && event.action != SP_RELEASE) sp_refused_call = (sp_notice){0};
    sp_desktop_handle(desktop, &event);
    if (!desktop->main->is_open || is_abandoned) {
        if (is_abandoned) sp_desktop_top(desktop)->view.entry.error.text[0] = 0;
        is_abandoned = desktop->was_refused = desktop->main->view.entry.is_reading = false;
        desktop->outcome = sp_entry_outcome(&desktop->main->view.entry, SP_ESCAPED, &event,
                                         desktop->main->encoding);
        desktop->has_ended = true;
        return;
    }
    sp_terminal_enter(); /* A valid function may have given the terminal back. */
    if (had_others || desktop->count > 1) share_records(desktop);
    sound(desktop);
    fit(desktop);
}

void sp_read_with(sp_window *window, const sp_request *request, sp_outcome *outcome) {
    sp_desktop *desktop = &window->desktop;
    if (!sp_window_is_free(window)) {
        *outcome = (sp_outcome){SP_ESCAPED, "escape", 0, "", SP_NO_POINT, SP_NO_POINT};
        return;
    }
    has_begun_a_read = true;
    sp_window *outer = sp_stack_focus(window); /* A valid function may read another window. */
    for (int i = desktop->count - 1; i >= 0; i--) {
        if (sp_window_is_free(desktop->stack[i])) sp_window_start_read(desktop->stack[i]);
        else sp_desktop_remove(desktop, desktop->stack[i]);
    }
    /* A screen that no link has opened yet has its initial values and formulas too. */
    for (sp_window *each = window->first_known; each; each = each->next_known) {
        if (each->has_started || !sp_window_is_free(each)) continue;
        sp_window_load(each);
        sp_window_store(each);
    }
    window->is_shown = true;
    sp_desktop_begin(desktop, request);
    if (desktop->count > 1) share_records(desktop);
    sp_stack_draw();
    sound(desktop);
    while (!desktop->has_ended) handle_next_event(desktop);
    *outcome = desktop->outcome;

    /* After any other ending another read is likely to follow, so the last line stays, and does not
     * flicker. */
    bool comes_to_rest = request->call == SP_READ_SCREEN && outcome->ending != SP_SPECIAL_KEY;
    if (!comes_to_rest) sp_stack_draw();
    for (int i = 0; i < desktop->count; i++) sp_window_finish_read(desktop->stack[i]);
    sp_stack_focus(outer);
    if (comes_to_rest) sp_stack_draw();
}

sp_ending sp_read(sp_window *window) {
    sp_outcome outcome;
    sp_read_with(window, &(sp_request){.call = SP_READ_SCREEN, .point = SP_NO_POINT}, &outcome);
    return outcome.ending;
}
