/* This file keeps the screens that the initialisation routines have defined. */
#include "screens.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static sp_screen *first, *newest, *main_screen;

void sp_screen_fail(const char *format, ...) {
    va_list arguments;
    sp_leave_terminal();
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    exit(2);
}

static sp_screen *find(const char *name) {
    sp_screen *screen = first;
    while (screen && !sp_names_match(screen->name, name)) screen = screen->next;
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
    const char *wanted = argc < 2 ? (main_screen ? main_screen : first)->name : "";
    if (argc == 3 && sp_is(argv[1], "--screen")) wanted = argv[2];
    if (argc == 2 && strncmp(argv[1], "--screen=", 9) == 0) wanted = argv[1] + 9;
    const sp_screen *screen = find(wanted);
    if (screen) return screen->name;

    bool is_asked = argc == 2 && sp_is(argv[1], "--help");
    FILE *out = is_asked ? stdout : stderr;
    sp_leave_terminal();
    if (*wanted) fprintf(out, "There is no screen named \"%s\".\n", wanted);
    fprintf(out, "Usage: %s [--screen NAME]\n", argv[0]);
    fprintf(out, "Enter prints the record as JSON, and Esc cancels. The screens are:\n");
    list_screens(out);
    exit(is_asked ? 0 : 2);
}

sp_screen *sp_first_screen(void) { return first; }

sp_screen *sp_screen_to_define(const char *name, bool *is_new) {
    sp_screen *screen = find(name);
    *is_new = !screen;
    if (screen) return screen;
    screen = sp_zeroed(sizeof *screen);
    screen->name = sp_duplicate(name);
    *(newest ? &newest->next : &first) = screen;
    return newest = screen;
}

sp_screen *sp_screen_being_defined(const char *call) {
    if (!newest || newest->window) sp_screen_fail("%s: call S_DefineScreen first.", call);
    return newest;
}

void S_DefineMain(void) { main_screen = sp_screen_being_defined("S_DefineMain"); }

static bool is_utf8(const char *text) {
    while (*text)
        if (sp_utf8_read(&text) == SP_REPLACEMENT) return false;
    return true;
}

char *sp_screen_message(const sp_screen *screen, const char *bytes) {
    if (!*bytes) return NULL;
    if (screen->encoding.charset != SP_CODE_PAGE || is_utf8(bytes)) return sp_duplicate(bytes);
    sp_text text = sp_decode(screen->encoding, bytes, (int)strlen(bytes));
    char *message = sp_text_utf8(text);
    sp_text_free(&text);
    return message;
}
