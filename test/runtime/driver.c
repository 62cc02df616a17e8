/* Drives the engine's public calls, and stands in for the terminal. Each line of stdin is a command
 * and its arguments, separated by tabs, with the arguments in hexadecimal. Answers are JSON. */
#include <stdlib.h>
#include <string.h>

#include "windows/window.h"
#include "terminal/terminal.h"

#include "steering.h"

enum { MOST_FIELDS = 64, MOST_SCREENS = 4, MOST_ARGUMENTS = 96 };

typedef struct {
    sp_storage storage;
    int size;
    void *value;
    int count; /* A grid's value is its array, and its size counts the bytes of all its records. */
} buffer;

/* The first is the one that is read, and the last the one that is being defined. */
static sp_window *windows[MOST_SCREENS], *window;
static int window_count;
static buffer buffers[MOST_FIELDS];
static unsigned short code_page[128];
static int buffer_count, rows, cols, today;
static sp_raster drawn;
static sp_outcome outcome;
static bool is_reading, needs_drawing, has_sounded;

static char command[1 << 16], *arguments[MOST_ARGUMENTS];
static int sizes[MOST_ARGUMENTS], argument_count;
static bool is_held;

static bool is(const char *name) { return strcmp(command, name) == 0; }
static int number(int index) { return atoi(arguments[index]); }
static int nibble(int hex) { return hex <= '9' ? hex - '0' : hex - 'a' + 10; }

static bool next_command(void) {
    if (is_held) return !(is_held = false);
    if (!fgets(command, sizeof command, stdin)) return false;
    command[strcspn(command, "\n")] = 0;
    argument_count = 0;
    for (char *tab = strchr(command, '\t'); tab; argument_count++) {
        char *hex = arguments[argument_count] = tab + 1;
        *tab = 0;
        tab = strchr(hex, '\t');
        int size = sizes[argument_count] = (int)strcspn(hex, "\t") / 2;
        for (int i = 0; i < size; i++)
            hex[i] = (char)(nibble(hex[2 * i]) * 16 + nibble(hex[2 * i + 1]));
        hex[size] = 0;
    }
    return true;
}

static void print_point(int point) {
    char bytes[5];
    sp_utf8_write(point, bytes);
    if (point == '"' || point == '\\') putchar('\\');
    if (point < ' ') printf("\\u%04x", (unsigned)point);
    else for (const char *next = bytes; *next; next++) putchar(*next);
}

static void print_text(const char *text) {
    while (*text) print_point(sp_utf8_read(&text));
}

static void fill(const buffer *to, const char *value) {
    if (to->storage == SP_AS_LONG) *(long *)to->value = atol(value);
    else if (to->storage == SP_AS_DOUBLE) *(double *)to->value = atof(value);
    else if (to->storage == SP_AS_BOOL) *(bool *)to->value = strcmp(value, "true") == 0;
    else if (to->storage == SP_AS_TEXT) snprintf(to->value, to->size, "%s", value);
}

/* test/conformance/script.js has the same valid functions. */
static const char *valid(void *name) {
    static int calls;
    if (!name) calls = 0;
    else if (strchr(name, '_')) return steer(windows[0], name);
    else if (strcmp(name, "refuse") == 0) return "Refused.";
    else if (strcmp(name, "alternate") == 0) return calls++ % 2 ? NULL : "";
    else if (buffer_count > 0) fill(&buffers[0], "7");
    return NULL;
}

/* The context for the function of that name, or null. */
static char *function_named(const char *name) {
    static char names[][10] = {"refuse", "alternate", "stamp"};
    for (int i = 0; i < 3; i++)
        if (strcmp(name, names[i]) == 0) return names[i];
    return strchr(name, '_') ? kept_order(name) : NULL;
}

static void forget_screen(void) {
    while (window_count > 0) sp_free(windows[--window_count]);
    while (buffer_count > 0) free(buffers[--buffer_count].value);
    valid(NULL);
}

/* rows, cols, options, charset, code page, today */
static void add_screen(void) {
    window = windows[window_count++] = sp_open_form();
    sp_join(windows[0], window);
    rows = number(0);
    cols = number(1);
    today = number(5);
    const char *next = arguments[4];
    for (int i = 0; i < 128 && *next; i++) code_page[i] = (unsigned short)sp_utf8_read(&next);
    sp_set_options(window, number(2));
    sp_set_charset(window, (sp_charset)number(3), code_page);
}

/* A field, a grid and a column each have three arguments, then valid, event, keys and values. */
static sp_field *field_defined(void) {
    sp_field *field = sp_field_new();
    for (int i = 5; i < argument_count; i += 2)
        if (!sp_field_set(field, arguments[i], arguments[i + 1])) abort();
    return field;
}

static void finish_field(sp_field *field) {
    sp_field_free(field);
    if (function_named(arguments[3])) sp_get_valid(window, valid, function_named(arguments[3]));
    if (function_named(arguments[4])) sp_get_event(window, valid, function_named(arguments[4]));
}

/* storage, size, value. Exact buffers show an overrun. */
static void add_field(void) {
    buffer *added = &buffers[buffer_count++];
    *added = (buffer){(sp_storage)number(0), number(1), sp_zeroed(number(1)), 0};
    fill(added, arguments[2]);
    sp_field *field = field_defined();
    sp_get(window, field, added->storage, added->value, added->size);
    finish_field(field);
}

/* stride, size, count */
static void add_grid(void) {
    buffer *added = &buffers[buffer_count++];
    *added = (buffer){SP_AS_NOTHING, number(1), sp_zeroed(number(1)), number(2)};
    sp_field *field = field_defined();
    sp_get_grid(window, field, added->value, number(0), &added->count, sizeof added->count);
    finish_field(field);
}

/* storage, size, offset */
static void add_column(void) {
    sp_field *field = field_defined();
    sp_get_column(window, field, (sp_storage)number(0), number(2), number(1));
    finish_field(field);
}

/* storage, size, offset in the array, value, then the grid's index unless it was added last */
static void set_cell(void) {
    buffer cell = {(sp_storage)number(0), number(1), sp_zeroed(number(1)), 0};
    char *array = buffers[argument_count > 4 ? number(4) : buffer_count - 1].value;
    fill(&cell, arguments[3]);
    memcpy(array + number(2), cell.value, cell.size);
    free(cell.value);
}

/* key, end, links, event */
static void add_end_key(void) {
    char *event = function_named(arguments[3]);
    sp_end_key(window, arguments[0], (sp_end)number(1), arguments[2], event ? valid : NULL, event);
}

static void set_keys(int (*set)(sp_window *, const char *, const char *), int first) {
    for (int i = first; i < argument_count; i += 2)
        if (!set(window, arguments[i], arguments[i + 1])) abort();
}

/* depth, label, event, then keys and values */
static void add_item(void) {
    sp_menu_add(window, number(0), arguments[1]);
    if (function_named(arguments[2])) sp_menu_event(window, valid, function_named(arguments[2]));
    set_keys(sp_menu_set, 3);
}

/* call, point, message, status, cursor, edit keys */
static void begin_read(void) {
    sp_request request = {(sp_call)number(0), number(1), arguments[2], number(3),
                          (sp_cursor)number(4), 1, 0, 0, number(5)};
    is_reading = true;
    has_sounded = false;
    sp_read_with(windows[0], &request, &outcome);
    is_reading = false;
}

/* Answers with the count, and all the array in hexadecimal, of the grid that was added last. */
static void show_array(void) {
    const buffer *grid = &buffers[buffer_count - 1];
    const unsigned char *bytes = grid->value;
    printf("[%d,\"", grid->count);
    for (int i = 0; i < grid->size; i++) printf("%02x", bytes[i]);
    printf("\"]\n");
}

static void print_row(int row) {
    const sp_cell *cells = sp_cell_at(&drawn, row, 0);
    for (int col = 0; col < drawn.cols; col++) {
        sp_style style = cells[col].style;
        if (col == 0 || memcmp(&style, &cells[col - 1].style, sizeof style) != 0)
            printf("%s[%d,%d,\"", col ? "\"]," : "[", style.colors, style.mark);
        for (int i = 0; i < SP_CELL_POINTS && cells[col].points[i]; i++)
            print_point(cells[col].points[i]);
    }
    printf("\"]]");
}

/* Answers with the frame, and with each record. */
static void show(void) {
    printf("{\"rows\":[");
    for (int row = 0; row < drawn.rows; row++) {
        if (row > 0) putchar(',');
        print_row(row);
    }
    printf("],\"sounds\":%s", has_sounded ? "true" : "false");
    if (drawn.cursor_row >= 0)
        printf(",\"cursor\":[%d,%d,%d]", drawn.cursor_row, drawn.cursor_col, drawn.is_cursor_bold);
    if (!is_reading) {
        printf(",\"ending\":[%d,%d,%d,\"%s\",\"", outcome.ending, outcome.point, outcome.field,
               outcome.key);
        if (outcome.character) print_point(outcome.character);
        printf("\",\"");
        print_text(sp_event_name(windows[0]));
        printf("\"]");
    }
    printf("}\n");
    for (int i = 0; i < window_count; i++) sp_print_json(windows[i]);
}

/* The program's own buffers, with text in hexadecimal. */
static void show_stored(void) {
    for (int i = 0; i < buffer_count; i++) {
        const unsigned char *bytes = buffers[i].value;
        printf(i ? ",\"" : "[\"");
        if (buffers[i].storage == SP_AS_LONG) printf("%ld", *(long *)buffers[i].value);
        else if (buffers[i].storage == SP_AS_DOUBLE) printf("%.17g", *(double *)buffers[i].value);
        else if (buffers[i].storage == SP_AS_BOOL) printf("%d", *bytes);
        else while (*bytes) printf("%02x", *bytes++);
        printf("\"");
    }
    printf("]\n");
}

void sp_terminal_enter(void) {}
void sp_terminal_leave(void) {}
bool sp_terminal_is_taken(void) { return true; }
int sp_terminal_today(void) { return today; }
/* It is 14:30:45, as in test/conformance/script.js. */
int sp_terminal_second(void) { return 52245; }
void sp_terminal_size(int *height, int *width) { *height = rows, *width = cols; }
void sp_terminal_sound(int hertz, int milliseconds) { has_sounded = !hertz && !milliseconds; }

void sp_curses_draw(const sp_raster *raster) {
    size_t size = sizeof(sp_cell) * raster->rows * raster->cols;
    sp_cell *cells = memcpy(sp_resize(drawn.cells, size), raster->cells, size);
    drawn = *raster;
    drawn.cells = cells;
}

/* A command that has no place in a read ends it, as Esc does, and runs afterwards. */
bool sp_terminal_event(sp_event *event) {
    static sp_text pasted;
    if (needs_drawing) return needs_drawing = false;
    bool has_command;
    while ((has_command = next_command()) && is("show")) show();
    const char *first = arguments[0];
    if (has_command && is("resize")) {
        rows = number(0);
        cols = number(1);
        return false;
    }
    *event = (sp_event){.type = SP_KEY_EVENT, .key = "escape"};
    /* Links can keep Esc from ever ending a read. */
    if (!has_command || is("screen")) sp_close(windows[0]);
    if (!has_command) return true;
    if (is("key")) snprintf(event->key, sizeof event->key, "%s", first);
    else if (is("text")) *event = (sp_event){.type = SP_TEXT_EVENT, .point = sp_utf8_read(&first)};
    else if (is("paste")) {
        sp_text_set(&pasted, sp_text_of(first));
        *event = (sp_event){.type = SP_PASTE_EVENT, .paste = pasted};
    } else if (is("mouse")) {
        *event = (sp_event){.type = SP_MOUSE_EVENT, .action = (sp_mouse_action)number(0),
                            .row = number(1), .col = number(2)};
    } else is_held = true;
    has_sounded = false;
    return needs_drawing = true;
}

static void print_events(sp_decoder *decoder, bool timed_out, int *count) {
    static const char *const types[] = {"key", "text", "paste", "mouse"};
    static const char *const actions[] = {"press", "release", "drag", "wheel-up", "wheel-down"};
    for (sp_event event; sp_decoder_take(decoder, timed_out, &event);) {
        printf("%s{\"type\":\"%s\",", (*count)++ ? "," : "", types[event.type]);
        if (event.type == SP_MOUSE_EVENT) {
            printf("\"action\":\"%s\",\"row\":%d,\"col\":%d}", actions[event.action], event.row,
                   event.col);
            continue;
        }
        printf("\"%s\":\"", event.type == SP_KEY_EVENT ? "key" : "text");
        print_text(event.key);
        if (event.type == SP_TEXT_EVENT) print_point(event.point);
        for (int i = 0; i < event.paste.count; i++) print_point(event.paste.at[i]);
        printf("\"}");
    }
}

/* Between two arguments, the decoder's patience runs out. */
static void decode(void) {
    sp_decoder decoder = {0};
    int count = 0;
    printf("{\"events\":[");
    for (int i = 0; i < argument_count; i++) {
        if (i > 0) print_events(&decoder, true, &count);
        for (int j = 0; j < sizes[i]; j++) {
            sp_decoder_add(&decoder, (unsigned char)arguments[i][j]);
            print_events(&decoder, false, &count);
        }
    }
    printf("],\"patience\":%d}\n", sp_decoder_patience(&decoder, 50));
    sp_decoder_free(&decoder);
}

/* Each code point at which a property changes, and the new properties. */
static void list_characters(void) {
    int before[5] = {0};
    for (int point = 0; point <= 0x10ffff; point++) {
        int now[] = {sp_width(point), sp_is_printable(point), sp_is_letter(point),
                     sp_upper(point) - point, sp_lower(point) - point};
        if (memcmp(now, before, sizeof now) == 0) continue;
        printf("[%d,%d,%d,%d,%d,%d]\n", point, now[0], now[1], now[2], now[3], now[4]);
        memcpy(before, now, sizeof now);
    }
}

/* An event that comes outside a read is dropped. */
int main(void) {
    while (next_command()) {
        if (is("screen")) forget_screen(), add_screen();
        else if (is("other")) add_screen();
        else if (is("keys")) set_keys(sp_set, 0);
        else if (is("item")) add_item();
        else if (is("print")) sp_print(window, number(0), 0, arguments[1]);
        else if (is("color")) sp_set_color(window, arguments[0]);
        else if (is("paint"))
            sp_paint(window, &(sp_color_run){number(0), number(1), number(2), arguments[3]}, 1);
        else if (is("field")) add_field();
        else if (is("grid")) add_grid();
        else if (is("column")) add_column();
        else if (is("cell")) set_cell();
        else if (is("count")) buffers[number(0)].count = number(1);
        else if (is("array")) show_array();
        else if (is("row")) printf("%d\n", sp_current_row(window, arguments[0]));
        else if (is("set-row")) printf("%d\n", sp_set_current_row(window, arguments[0], number(1)));
        else if (is("end-key")) add_end_key();
        else if (is("read")) begin_read();
        else if (is("set")) fill(&buffers[number(0)], arguments[1]);
        else if (is("steer")) steer(windows[0], arguments[0]);
        else if (is("next")) sp_next_record(windows[0]);
        else if (is("show")) show();
        else if (is("stored")) show_stored();
        else if (is("decode")) decode();
        else if (is("characters")) list_characters();
    }
    forget_screen();
    return 0;
}
