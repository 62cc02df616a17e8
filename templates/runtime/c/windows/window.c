/* These public calls make a window, paint it and bind its fields to a record. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "window.h"
#include "../grid/grid.h"

void sp_window_load(sp_window *window) {
    for (int i = 0; i < window->view.entry.count; i++) sp_take_choices(&window->view.entry, i);
    for (int i = 0; i < window->view.entry.count; i++)
        sp_binding_load(&window->bindings[i], &window->view.entry, i);
    window->view.entry.today = sp_terminal_today();
    window->view.entry.second = sp_terminal_second();
    sp_entry_derive(&window->view.entry);
}

void sp_window_store(sp_window *window) {
    for (int i = 0; i < window->view.entry.count; i++)
        sp_binding_store(&window->bindings[i], &window->view.entry.items[i]);
}

static const char *call(void *host, sp_valid function, void *context) {
    sp_window *window = host;
    if (sp_read_is_abandoned()) return "";
    sp_window_store(window);
    const char *objection = function(context);
    sp_window_load(window);
    return objection;
}

static long long wall_clock(void) {
    return (long long)sp_terminal_today() * SP_SECONDS_PER_DAY + sp_terminal_second();
}

static sp_window *open_view(sp_view view) {
    sp_terminal_enter();
    sp_window *window = sp_zeroed(sizeof *window);
    sp_stack_add(window);
    sp_traits_start(window);
    window->view = view;
    sp_window_set_locale(window, NULL);
    window->view.entry.call = call;
    window->view.entry.host = window;
    window->view.entry.clock = wall_clock;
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
    sp_stack_draw();
    return window;
}

sp_window *sp_open_form(void) { return open_view(sp_view_of_form()); }

static void forget_gets(sp_window *window) {
    sp_orders_keep(window);
    for (int i = 0; i < window->view.entry.count; i++) sp_binding_free(&window->bindings[i]);
    sp_entry_clear(&window->view.entry);
    window->was_read = false;
}

void sp_free(sp_window *window) {
    if (!window) return;
    sp_close(window);
    forget_gets(window);
    sp_orders_free(window);
    sp_traits_free(window);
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
    if (window->is_shown) sp_stack_draw();
}

void sp_set_color(sp_window *window, const char *color) {
    sp_view_set_color(&window->view, color);
    if (window->is_shown) sp_stack_draw();
}

void sp_paint(sp_window *window, const sp_color_run *runs, int count) {
    for (int i = 0; i < count; i++) sp_view_paint(&window->view, &runs[i]);
    if (window->is_shown) sp_stack_draw();
}

/* A valid function cannot change the list of fields that it is checking. */
void sp_get(sp_window *window, const sp_field *field, sp_storage storage, void *value, int size) {
    sp_entry *entry = &window->view.entry;
    if (window->view.is_reading || (storage == SP_AS_TEXT && size < 1)) return;
    if (window->was_read) forget_gets(window);
    int index = entry->count;
    window->bindings = sp_resize(window->bindings, (index + 1) * sizeof(sp_binding));
    window->bindings[index] = sp_bind(entry, field, window->encoding, storage, value, size);
    sp_orders_renew(window);
}

static sp_item *last_added(sp_window *window) {
    sp_entry *entry = &window->view.entry;
    if (window->view.is_reading || entry->count == 0) return NULL;
    sp_item *last = &entry->items[entry->count - 1];
    int columns = last->grid ? last->grid->width : 0;
    return columns > 0 ? &last->grid->columns[columns - 1].item : last;
}

void sp_get_valid(sp_window *window, sp_valid valid, void *context) {
    sp_item *last = last_added(window);
    if (!last) return;
    last->valid = valid;
    last->valid_context = context;
}

void sp_get_event(sp_window *window, sp_valid event, void *context) {
    sp_item *last = last_added(window);
    if (!last) return;
    last->event = event;
    last->event_context = context;
}

void sp_end_key(sp_window *window, const char *key, sp_end end, const char *on_select,
                sp_valid event, void *context) {
    if (window->view.is_reading || !sp_is_set(key)) return;
    size_t digits = strspn(key, "0123456789");
    int page = digits > 0 && key[digits] == ':' ? atoi(key) : 0;
    sp_action action = {page ? key + digits + 1 : key, end, event, context, on_select, page};
    sp_entry_add_end_key(&window->view.entry, action);
}

void sp_clear_gets(sp_window *only) {
    for (sp_window *window = sp_stack_lowest(); window; window = window->above) {
        if ((only && window != only) || window->view.is_reading) continue;
        bool is_joined = window->first_known->next_known;
        /* This window waits for a link to open it. */
        if (!only && is_joined && !window->is_shown) continue;
        if (!window->was_read) sp_window_load(window);
        sp_view_stamp(&window->view, true);
        forget_gets(window);
        window->is_shown = true;
    }
    sp_stack_draw();
}

void sp_next_record(sp_window *window) {
    if (window->view.is_reading) return;
    sp_window_load(window);
    sp_entry_next_record(&window->view.entry);
    sp_window_store(window);
}

int sp_print_json(sp_window *window) {
    sp_terminal_leave();
    /* Until its first read, a window's formulas have not been computed. */
    if (!window->was_read && !window->view.is_reading) sp_window_load(window);
    sp_message why;
    if (!sp_grids_hold_counts(&window->view.entry, &why)) {
        fprintf(stderr, "Cannot write the record. %s\n", why.text);
        return 0;
    }
    sp_write_json(&window->view.entry, stdout);
    if (fflush(stdout) == 0 && !ferror(stdout)) return 1;
    fprintf(stderr, "Cannot write the record to stdout (%s). It was:\n", strerror(errno));
    sp_write_json(&window->view.entry, stderr);
    return 0;
}
