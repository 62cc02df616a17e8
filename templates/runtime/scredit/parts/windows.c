/* This file makes a window from a screen's definition. */
#include "screens.h"

static void add_part(sp_window *window, const sp_part *part) {
    sp_hook valid = part->valid, event = part->event;
    switch (part->kind) {
    case SP_TEXT_PART: sp_print(window, part->number, 0, part->text); break;
    case SP_KEY_PART: sp_set(window, part->key, part->text); break;
    case SP_ITEM_KEY_PART: sp_menu_set(window, part->key, part->text); break;
    case SP_LINK_PART: break;
    case SP_FIELD_PART:
        if (part->rows) sp_get_rows(window, part);
        else sp_get(window, part->field, (sp_storage)part->number, part->value, part->size);
        if (valid.function) sp_get_valid(window, valid.function, valid.context);
        if (event.function) sp_get_event(window, event.function, event.context);
        break;
    case SP_END_KEY_PART:
        sp_end_key(window, part->key, (sp_end)part->number, part->text, event.function,
                   event.context);
        break;
    case SP_ITEM_PART:
        sp_menu_add(window, part->number, part->text);
        if (event.function) sp_menu_event(window, event.function, event.context);
    }
}

sp_window *sp_screen_window(sp_screen *screen) {
    if (screen->window) return screen->window;
    sp_window *window = screen->window = sp_open_form();
    sp_set_options(window, screen->options);
    sp_set_charset(window, screen->encoding.charset, screen->encoding.code_page);
    sp_set_color(window, screen->color);
    for (int i = 0; i < screen->part_count; i++) add_part(window, &screen->parts[i]);
    /* A run takes what it leaves out from its page, so a wizard's pages come first. */
    sp_paint(window, screen->runs, screen->run_count);
    return window;
}

void sp_screen_join(sp_screen *screen) {
    static sp_window *first_joined;
    for (int i = 0; i < screen->part_count; i++) {
        if (screen->parts[i].kind != SP_LINK_PART) continue;
        sp_screen_named("S_LoadScreen, for a link", screen->parts[i].text)->is_linked = true;
        screen->is_linked = true;
    }
    /* Screens are joined in the order of their definitions, and open in that order at start-up. */
    for (sp_screen *each = sp_first_screen(); each; each = each->next) {
        if (!each->is_linked || each->is_joined) continue;
        each->is_joined = true;
        if (first_joined) sp_join(first_joined, sp_screen_window(each));
        else first_joined = sp_screen_window(each);
    }
}
