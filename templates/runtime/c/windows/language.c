/* This file gives a window its locale and its messages. A screen file's come through sp_set, and
 * those that the program sets come before them. */
#include "window.h"

static char *program_locale;

/* Only the language changes in a field that exists. Other marks would give its text another
 * meaning. */
void sp_window_set_locale(sp_window *window, const char *name) {
    sp_entry *entry = &window->view.entry;
    entry->locale = sp_locale_named(program_locale ? program_locale : name);
    entry->locale.messages = &window->messages;
    for (int i = 0; i < entry->count; i++)
        entry->items[i].locale->language = entry->locale.language;
}

int sp_set_locale(const char *name) {
    if (!sp_is_locale_name(name)) return 0;
    sp_replace(&program_locale, name);
    for (sp_window *window = sp_stack_lowest(); window; window = window->above)
        sp_window_set_locale(window, name);
    return 1;
}

int sp_set_message(const char *key, const char *text) {
    return sp_replace_message(&sp_program_messages, key, text);
}
