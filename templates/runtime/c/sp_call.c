/* A read: events go from the terminal to the state machine until it ends. */
#include "sp_window.h"

static void sound_for_refusal(const sp_entry *entry) {
    if (*entry->error.text && entry->request.sound)
        sp_terminal_sound(entry->request.frequency, entry->request.duration);
}

static int handle_next_event(sp_window *window, sp_event *event) {
    int rows, cols;
    while (!sp_terminal_event(event)) sp_stack_draw();
    if (event->type == SP_MOUSE_EVENT) return SP_READING;
    int ending = sp_entry_handle(&window->view.entry, event);
    if (!window->is_open) return SP_ESCAPED;
    sp_terminal_enter(); /* A valid function may have left it. */
    sound_for_refusal(&window->view.entry);
    sp_terminal_size(&rows, &cols);
    sp_view_pan(&window->view, rows, cols);
    return ending;
}

static void remember_read(sp_window *window) {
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

void sp_read_with(sp_window *window, const sp_request *request, sp_outcome *outcome) {
    sp_entry *entry = &window->view.entry;
    if (!window->is_open || window->view.is_reading) {
        *outcome = (sp_outcome){SP_ESCAPED, "escape", 0, "", SP_NO_POINT, SP_NO_POINT};
        return;
    }
    sp_window *outer = sp_stack_focus(window); /* A valid function may read another window. */
    sp_window_load(window);
    sp_view_stamp(&window->view);
    window->is_shown = window->view.is_reading = true;
    sp_entry_begin(entry, request);
    sp_stack_draw();
    sound_for_refusal(entry);

    sp_event event;
    int ending = SP_READING;
    while (ending == SP_READING) ending = handle_next_event(window, &event);
    *outcome = sp_entry_outcome(entry, (sp_ending)ending, &event, window->encoding);

    /* Another read is likely to follow any other ending, so the last line does not flicker. */
    bool comes_to_rest = request->call == SP_READ_SCREEN && ending != SP_SPECIAL_KEY;
    if (!comes_to_rest) sp_stack_draw();
    sp_window_store(window);
    sp_view_stamp(&window->view);
    window->view.is_reading = false;
    remember_read(window);
    sp_stack_focus(outer);
    if (comes_to_rest) sp_stack_draw();
}

sp_ending sp_read(sp_window *window) {
    sp_outcome outcome;
    sp_read_with(window, &(sp_request){.call = SP_READ_SCREEN, .point = SP_NO_POINT}, &outcome);
    return outcome.ending;
}
