/* The screens that the initialisation routines have defined. */
#include "scredit_screens.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sp_entry.h"

typedef struct {
    int row;
    char *text;
} painted_line;

typedef struct {
    sp_field *definition;
    sp_storage storage;
    void *value;
    int size;
    sp_valid valid;
    void *context;
} bound_field;

struct sp_screen {
    char *name;
    int number, options;
    sp_encoding encoding;
    painted_line *lines;
    bound_field *fields;
    char *color;
    const sp_color_run *runs;
    int line_count, field_count, run_count;
    sp_window *window;
    sp_screen *next;
};

static sp_screen *first, *newest;

void sp_screen_fail(const char *format, ...) {
    va_list arguments;
    sp_leave_terminal();
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    exit(2);
}

static bool is_same_name(const char *a, const char *b) {
    while (*a && sp_lower((unsigned char)*a) == sp_lower((unsigned char)*b)) a++, b++;
    return *a == *b;
}

static sp_screen *find(const char *name) {
    sp_screen *screen = first;
    while (screen && !is_same_name(screen->name, name)) screen = screen->next;
    return screen;
}

static void list_screens(FILE *out) {
    for (const sp_screen *screen = first; screen; screen = screen->next)
        fprintf(out, "  %s\n", screen->name);
}

static void need_a_screen(const char *call) {
    if (!first)
        sp_screen_fail("%s: no screen is initialised. Call the initialisation routines first.",
                       call);
}

sp_screen *sp_screen_named(const char *call, const char *name) {
    need_a_screen(call);
    sp_screen *screen = find(name ? name : "");
    if (screen) return screen;
    sp_leave_terminal();
    fprintf(stderr, "%s: there is no screen named \"%s\" among those initialised:\n", call,
            name ? name : "");
    list_screens(stderr);
    sp_screen_fail("Check the name, and call that screen's initialisation routine first.");
}

const char *S_ChooseScreen(int argc, char **argv) {
    need_a_screen("S_ChooseScreen");
    const char *wanted = argc < 2 ? first->name : "";
    if (argc == 3 && strcmp(argv[1], "--screen") == 0) wanted = argv[2];
    if (argc == 2 && strncmp(argv[1], "--screen=", 9) == 0) wanted = argv[1] + 9;
    const sp_screen *screen = find(wanted);
    if (screen) return screen->name;

    bool is_asked = argc == 2 && strcmp(argv[1], "--help") == 0;
    FILE *out = is_asked ? stdout : stderr;
    sp_leave_terminal();
    if (*wanted) fprintf(out, "There is no screen named \"%s\".\n", wanted);
    fprintf(out, "Usage: %s [--screen NAME]\n", argv[0]);
    fprintf(out, "Enter prints the record as JSON, and Esc cancels. The screens are:\n");
    list_screens(out);
    exit(is_asked ? 0 : 2);
}

int sp_screen_number(const sp_screen *screen) { return screen->number; }

sp_encoding sp_screen_encoding(const sp_screen *screen) { return screen->encoding; }

sp_window *sp_screen_window(sp_screen *screen) {
    if (screen->window) return screen->window;
    sp_window *window = screen->window = sp_open_form();
    sp_set_options(window, screen->options);
    sp_set_charset(window, screen->encoding.charset, screen->encoding.code_page);
    sp_set_color(window, screen->color);
    sp_paint(window, screen->runs, screen->run_count);
    for (int i = 0; i < screen->line_count; i++)
        sp_print(window, screen->lines[i].row, 0, screen->lines[i].text);
    for (int i = 0; i < screen->field_count; i++) {
        const bound_field *field = &screen->fields[i];
        sp_get(window, field->definition, field->storage, field->value, field->size);
        if (field->valid) sp_get_valid(window, field->valid, field->context);
    }
    return window;
}

static void empty(const bound_field *field) { memset(field->value, 0, field->size); }

bool S_DefineScreen(const char *name, int number, int options) {
    sp_screen *screen = find(name);
    if (screen) {
        if (screen->window) sp_next_record(screen->window);
        else for (int i = 0; i < screen->field_count; i++) empty(&screen->fields[i]);
        return false;
    }
    screen = sp_zeroed(sizeof *screen);
    *screen = (sp_screen){.name = sp_duplicate(name), .number = number, .options = options};
    *(newest ? &newest->next : &first) = screen;
    newest = screen;
    return true;
}

static sp_screen *being_defined(const char *call) {
    if (!newest || newest->window) sp_screen_fail("%s: call S_DefineScreen first.", call);
    return newest;
}

void S_DefineCharset(sp_charset charset, const unsigned short *code_page) {
    being_defined("S_DefineCharset")->encoding = (sp_encoding){charset, code_page};
}

void S_DefineText(int row, const char *text) {
    sp_screen *screen = being_defined("S_DefineText");
    screen->lines = sp_resize(screen->lines, (screen->line_count + 1) * sizeof(painted_line));
    screen->lines[screen->line_count++] = (painted_line){row, sp_duplicate(text)};
}

void S_DefineColor(const char *color) {
    sp_screen *screen = being_defined("S_DefineColor");
    free(screen->color);
    screen->color = sp_duplicate(color);
}

void S_DefineColorRuns(const sp_color_run *runs, int count) {
    sp_screen *screen = being_defined("S_DefineColorRuns");
    screen->runs = runs;
    screen->run_count = count;
}

void S_DefineField(const sp_field *field, sp_storage storage, void *value, int size) {
    sp_screen *screen = being_defined("S_DefineField");
    bound_field bound = {sp_field_copy(field), storage, value, size, NULL, NULL};
    empty(&bound);
    screen->fields = sp_resize(screen->fields, (screen->field_count + 1) * sizeof bound);
    screen->fields[screen->field_count++] = bound;
}

void S_DefineValid(sp_valid valid, void *context) {
    sp_screen *screen = being_defined("S_DefineValid");
    if (screen->field_count == 0) sp_screen_fail("S_DefineValid: call S_DefineField first.");
    screen->fields[screen->field_count - 1].valid = valid;
    screen->fields[screen->field_count - 1].context = context;
}
