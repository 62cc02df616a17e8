/* The public calls: they join the state machine to the record and to the terminal. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "sp_record.h"
#include "sp_terminal.h"

struct sp_window {
    sp_view view;
    sp_encoding encoding;
    sp_binding *bindings; /* One for each of the view's items. */
    const void **read_values;
    int read_count;
    sp_window *above;
    bool is_open, is_shown, was_read;
};

static sp_window *lowest, *focused;

static void draw(void) {
    int rows, cols;
    if (!lowest) return;
    sp_terminal_enter();
    sp_terminal_size(&rows, &cols);
    sp_grid grid = sp_grid_of(rows, cols, (sp_style){SP_OWN_COLORS, SP_PLAIN});
    for (sp_window *window = lowest; window; window = window->above)
        if (window->is_shown && window != focused) sp_view_draw(&window->view, &grid);
    if (focused && focused->is_open) {
        sp_view_pan(&focused->view, rows, cols);
        sp_view_draw(&focused->view, &grid);
        sp_view_draw_focus(&focused->view, &grid);
    }
    sp_curses_draw(&grid);
    sp_grid_free(&grid);
}

static void load_record(sp_window *window) {
    for (int i = 0; i < window->view.entry.count; i++)
        sp_binding_load(&window->bindings[i], &window->view.entry, i);
    window->view.entry.today = sp_terminal_today();
    sp_entry_derive(&window->view.entry);
}

static void store_record(sp_window *window) {
    for (int i = 0; i < window->view.entry.count; i++)
        sp_binding_store(&window->bindings[i], &window->view.entry.items[i]);
}

static const char *validate(void *host, int index) {
    sp_window *window = host;
    const sp_binding *binding = &window->bindings[index];
    if (!binding->valid) return NULL;
    store_record(window);
    const char *objection = binding->valid(binding->context);
    load_record(window);
    return objection;
}

static void put_in_front(sp_window *window) {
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

static sp_window *open_view(sp_view view) {
    sp_terminal_enter();
    sp_window *window = sp_zeroed(sizeof *window);
    put_in_front(window);
    window->view = view;
    window->view.entry.validate = validate;
    window->view.entry.host = window;
    window->is_open = true;
    return window;
}

sp_window *sp_open(int top, int left, int bottom, int right, sp_frame frame, int inside_colors,
                   int frame_colors) {
    sp_window *window = open_view((sp_view){
        .area = {top, left, sp_max(1, bottom - top + 1), sp_max(1, right - left + 1)},
        .frame = frame,
        .inside_style = {(short)(inside_colors & 0x7f), SP_PLAIN},
        .frame_style = {(short)(frame_colors & 0x7f), SP_PLAIN},
    });
    window->is_shown = true;
    draw();
    return window;
}

sp_window *sp_open_form(void) { return open_view(sp_view_of_form()); }

void sp_close(sp_window *window) {
    if (!window->is_open) return;
    take_out(window);
    window->is_open = window->is_shown = false;
    if (!lowest) sp_terminal_leave();
    else if (sp_terminal_is_taken()) draw();
}

void sp_show(sp_window *window) {
    if (!window->is_open) return;
    take_out(window);
    put_in_front(window);
    load_record(window);
    sp_view_stamp(&window->view);
    window->is_shown = true;
    draw();
}

void sp_hide(sp_window *window) {
    window->is_shown = false;
    if (sp_terminal_is_taken()) draw();
}

void sp_leave_terminal(void) { sp_terminal_leave(); }

void sp_take_terminal(void) {
    sp_terminal_enter();
    draw();
}

static void forget_gets(sp_window *window) {
    for (int i = 0; i < window->view.entry.count; i++) sp_binding_free(&window->bindings[i]);
    sp_entry_clear(&window->view.entry);
    window->was_read = false;
}

void sp_free(sp_window *window) {
    if (!window) return;
    sp_close(window);
    forget_gets(window);
    sp_view_free(&window->view);
    free(window->bindings);
    free(window->read_values);
    free(window);
}

void sp_set_options(sp_window *window, int options) { window->view.entry.options = options; }

void sp_set_charset(sp_window *window, sp_charset charset, const unsigned short *code_page) {
    window->encoding = (sp_encoding){charset, charset == SP_CODE_PAGE ? code_page : NULL};
}

int sp_cells(const sp_window *window, const char *bytes) {
    sp_text text = sp_decode(window->encoding, bytes, (int)strlen(bytes));
    int cells = sp_text_width(text, text.count);
    sp_text_free(&text);
    return cells;
}

void sp_print(sp_window *window, int row, int col, const char *text) {
    sp_view_print(&window->view, row, col, text);
    if (window->is_shown) draw();
}

/* A valid function cannot change the list of fields that it is checking. */
void sp_get(sp_window *window, const sp_field *field, sp_storage storage, void *value, int size) {
    sp_entry *entry = &window->view.entry;
    if (window->view.is_reading || (storage == SP_AS_TEXT && size < 1)) return;
    if (window->was_read) forget_gets(window);
    int index = entry->count;
    window->bindings = sp_resize(window->bindings, (index + 1) * sizeof(sp_binding));
    window->bindings[index] = sp_bind(entry, field, window->encoding, storage, value, size);
}

void sp_get_valid(sp_window *window, sp_valid valid, void *context) {
    if (window->view.is_reading || window->view.entry.count == 0) return;
    sp_binding *last = &window->bindings[window->view.entry.count - 1];
    last->valid = valid;
    last->context = context;
}

void sp_clear_gets(sp_window *only) {
    for (sp_window *window = lowest; window; window = window->above) {
        if ((only && window != only) || window->view.is_reading) continue;
        if (!window->was_read) load_record(window);
        sp_view_stamp(&window->view);
        forget_gets(window);
        window->is_shown = true;
    }
    draw();
}

static void sound_for_refusal(const sp_entry *entry) {
    if (*entry->error.text && entry->request.sound)
        sp_terminal_sound(entry->request.frequency, entry->request.duration);
}

static int handle_next_event(sp_window *window, sp_event *event) {
    int rows, cols;
    while (!sp_terminal_event(event)) draw();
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
    sp_window *outer = focused; /* A valid function may read another window. */
    focused = window;
    load_record(window);
    sp_view_stamp(&window->view);
    window->is_shown = window->view.is_reading = true;
    sp_entry_begin(entry, request);
    draw();
    sound_for_refusal(entry);

    sp_event event;
    int ending = SP_READING;
    while (ending == SP_READING) ending = handle_next_event(window, &event);
    *outcome = sp_entry_outcome(entry, (sp_ending)ending, &event, window->encoding);

    /* Another read is likely to follow any other ending, so the last line does not flicker. */
    bool comes_to_rest = request->call == SP_READ_SCREEN && ending != SP_SPECIAL_KEY;
    if (!comes_to_rest) draw();
    store_record(window);
    sp_view_stamp(&window->view);
    window->view.is_reading = false;
    remember_read(window);
    focused = outer;
    if (comes_to_rest) draw();
}

sp_ending sp_read(sp_window *window) {
    sp_outcome outcome;
    sp_read_with(window, &(sp_request){.call = SP_READ_SCREEN, .point = SP_NO_POINT}, &outcome);
    return outcome.ending;
}

void sp_next_record(sp_window *window) {
    if (window->view.is_reading) return;
    load_record(window);
    sp_entry_next_record(&window->view.entry);
    store_record(window);
}

int sp_print_json(sp_window *window) {
    sp_terminal_leave();
    sp_write_json(&window->view.entry, stdout);
    if (fflush(stdout) == 0 && !ferror(stdout)) return 1;
    fprintf(stderr, "Cannot write the record to stdout (%s). It was:\n", strerror(errno));
    sp_write_json(&window->view.entry, stderr);
    return 0;
}
