/* Drives the engine's logic with no terminal. Each line of stdin is a command and its arguments,
 * separated by tabs, with the arguments in hexadecimal. Each answer is a line of JSON. */
#include <stdlib.h>
#include <string.h>

#include "sp_record.h"
#include "sp_view.h"

enum { MOST_FIELDS = 64, MOST_ARGUMENTS = 64 };

static sp_view view;
static sp_binding bindings[MOST_FIELDS];
static sp_encoding encoding;
static unsigned short code_page[128];
static sp_decoder decoder;
static int rows, cols, ending;

static char *arguments[MOST_ARGUMENTS];
static int sizes[MOST_ARGUMENTS], argument_count;

static void print_point(int point) {
    char bytes[5];
    sp_utf8_write(point, bytes);
    if (point < ' ' || point == '"' || point == '\\') printf("\\u%04x", (unsigned)point);
    else fputs(bytes, stdout);
}

static void forget_screen(void) {
    for (int i = 0; i < view.entry.count; i++) {
        free(bindings[i].value);
        sp_binding_free(&bindings[i]);
    }
    sp_view_free(&view);
}

/* rows, cols, options, charset, code page */
static void new_screen(void) {
    forget_screen();
    view = sp_view_of_form();
    view.is_reading = true;
    rows = atoi(arguments[0]);
    cols = atoi(arguments[1]);
    view.entry.options = atoi(arguments[2]);
    encoding = (sp_encoding){(sp_charset)atoi(arguments[3]), sizes[4] ? code_page : NULL};
    const char *next = arguments[4];
    for (int i = 0; i < 128 && *next; i++) code_page[i] = (unsigned short)sp_utf8_read(&next);
}

/* storage, size, value, then keys and values. Buffers are exact, so that an overrun is seen. */
static void add_field(void) {
    sp_storage storage = (sp_storage)atoi(arguments[0]);
    int size = atoi(arguments[1]), index = view.entry.count;
    void *value = sp_zeroed(size);
    if (storage == SP_AS_LONG) *(long *)value = atol(arguments[2]);
    else if (storage == SP_AS_DOUBLE) *(double *)value = atof(arguments[2]);
    else memcpy(value, arguments[2], sizes[2]);
    sp_field *field = sp_field_new();
    for (int i = 3; i < argument_count; i += 2)
        if (!sp_field_set(field, arguments[i], arguments[i + 1])) abort();
    bindings[index] = sp_bind(&view.entry, field, encoding, storage, value, size);
    sp_field_free(field);
}

static void handle(sp_event event) {
    ending = sp_entry_handle(&view.entry, &event);
    sp_view_pan(&view, rows, cols);
    sp_text_free(&event.paste);
}

static void print_stored(const sp_binding *binding) {
    const unsigned char *bytes = binding->value;
    if (binding->storage == SP_AS_LONG) printf("%ld", *(long *)binding->value);
    else if (binding->storage == SP_AS_DOUBLE) printf("%.17g", *(double *)binding->value);
    else while (*bytes) printf("%02x", *bytes++);
}

/* Answers twice: with the state, and with the record. */
static void show(void) {
    sp_grid grid = sp_grid_of(rows, cols, (sp_style){SP_OWN_COLORS, SP_PLAIN});
    sp_view_pan(&view, rows, cols);
    sp_view_draw(&view, &grid);
    sp_view_draw_focus(&view, &grid);
    printf("{\"ending\":%d,\"cursor\":[%d,%d],", ending, grid.cursor_row, grid.cursor_col);
    printf("\"text\":\"");
    for (int i = 0; i < rows * cols; i++) {
        if (i > 0 && i % cols == 0) print_point('\n');
        for (int j = 0; j < SP_CELL_POINTS && grid.cells[i].points[j]; j++)
            print_point(grid.cells[i].points[j]);
    }
    printf("\",\"colors\":[");
    for (int i = 0; i < rows * cols; i++) printf(i ? ",%d" : "%d", grid.cells[i].style.colors);
    printf("],\"stored\":[");
    for (int i = 0; i < view.entry.count; i++) {
        sp_binding_store(&bindings[i], &view.entry.items[i]);
        printf(i ? ",\"" : "\"");
        print_stored(&bindings[i]);
        printf("\"");
    }
    printf("]}\n");
    sp_write_json(&view.entry, stdout);
    sp_grid_free(&grid);
}

static void print_events(bool timed_out, int *count) {
    static const char *const types[] = {"key", "text", "paste"};
    for (sp_event event; sp_decoder_take(&decoder, timed_out, &event);) {
        printf("%s{\"type\":\"%s\",\"%s\":\"", (*count)++ ? "," : "", types[event.type],
               event.type == SP_KEY_EVENT ? "key" : "text");
        for (const char *next = event.key; *next;) print_point(sp_utf8_read(&next));
        if (event.type == SP_TEXT_EVENT) print_point(event.point);
        for (int i = 0; i < event.paste.count; i++) print_point(event.paste.at[i]);
        printf("\"}");
    }
}

/* Between two arguments, the decoder's patience runs out. */
static void decode(void) {
    int count = 0;
    printf("{\"events\":[");
    for (int i = 0; i < argument_count; i++) {
        if (i > 0) print_events(true, &count);
        for (int j = 0; j < sizes[i]; j++) {
            sp_decoder_add(&decoder, (unsigned char)arguments[i][j]);
            print_events(false, &count);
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

static void split(char *line) {
    line[strcspn(line, "\n")] = 0;
    argument_count = 0;
    for (char *tab = strchr(line, '\t'); tab; argument_count++) {
        char *hex = arguments[argument_count] = tab + 1;
        *tab = 0;
        tab = strchr(hex, '\t');
        int size = sizes[argument_count] = (int)strcspn(hex, "\t") / 2;
        for (int i = 0; i < size; i++)
            hex[i] = (char)strtol((char[]){hex[2 * i], hex[2 * i + 1], 0}, NULL, 16);
        hex[size] = 0;
    }
}

static void run(const char *command) {
    const char *first = arguments[0];
    if (strcmp(command, "screen") == 0) new_screen();
    else if (strcmp(command, "print") == 0) sp_view_print(&view, 0, 0, first);
    else if (strcmp(command, "field") == 0) add_field();
    else if (strcmp(command, "show") == 0) show();
    else if (strcmp(command, "decode") == 0) decode();
    else if (strcmp(command, "characters") == 0) list_characters();
    else if (strcmp(command, "text") == 0)
        handle((sp_event){.type = SP_TEXT_EVENT, .point = sp_utf8_read(&first)});
    else if (strcmp(command, "paste") == 0)
        handle((sp_event){.type = SP_PASTE_EVENT, .paste = sp_text_of(first)});
    else if (strcmp(command, "key") == 0) {
        sp_event event = {.type = SP_KEY_EVENT};
        snprintf(event.key, sizeof event.key, "%s", first);
        handle(event);
    } else if (strcmp(command, "start") == 0) {
        ending = SP_READING;
        sp_view_stamp(&view);
        sp_entry_start(&view.entry);
    } else abort();
}

int main(void) {
    static char line[1 << 16];
    while (fgets(line, sizeof line, stdin)) {
        split(line);
        run(line);
    }
    forget_screen();
    return 0;
}
