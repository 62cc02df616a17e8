/* This file gives a window the traits of a painted screen: its keys, the screens that it can open,
 * and its place. */
#include <stdlib.h>

#include "window.h"

/* The result is the word's place in the list, from 1, or 0 for any other word. */
static int which_of(const char *word, const char *first, const char *second, const char *third) {
    return sp_is(word, first) ? 1 : sp_is(word, second) ? 2 : sp_is(word, third) ? 3 : 0;
}

bool sp_traits_set(sp_traits *traits, const char *key, const char *value) {
    if (sp_is(key, "title")) sp_replace(&traits->title, value);
    else if (sp_is(key, "rows")) traits->area.rows = atoi(value);
    else if (sp_is(key, "cols")) traits->area.cols = atoi(value);
    else if (sp_is(key, "top")) traits->area.top = atoi(value), traits->is_placed = true;
    else if (sp_is(key, "left")) traits->area.left = atoi(value), traits->is_placed = true;
    else if (sp_is(key, "center")) traits->center = sp_is(value, "true");
    else if (sp_is(key, "shadow")) traits->shadow = sp_is(value, "true");
    else if (sp_is(key, "modal")) traits->modal = sp_is(value, "true");
    else if (sp_is(key, "startup")) traits->startup = sp_is(value, "true");
    else if (sp_is(key, "icon")) traits->icon = (sp_icon)which_of(value, "stop", "note", "caution");
    else if (!sp_is(key, "frame")) return false;
    else traits->frame = (sp_frame)which_of(value, "single", "double", "rounded");
    return true;
}

int sp_set(sp_window *window, const char *key, const char *value) {
    sp_traits *traits = &window->traits;
    if (!value) value = "";
    if (strncmp(key, "messages.", strlen("messages.")) == 0)
        return sp_replace_message(&window->messages, strchr(key, '.') + 1, value);
    if (sp_is(key, "name")) sp_replace(&traits->name, value);
    else if (sp_is(key, "on_open")) sp_replace(&traits->on_open, value);
    else if (sp_is(key, "on_close")) sp_replace(&traits->on_close, value);
    else if (sp_is(key, "locale")) sp_window_set_locale(window, value);
    else if (sp_is(key, "page") || strncmp(key, "page.", strlen("page.")) == 0)
        return sp_set_page_key(window, key, value);
    else return sp_traits_set(traits, key, value);
    return 1;
}

void sp_traits_start(sp_window *window) {
    window->first_known = window;
    window->desktop = (sp_desktop){.main = window, .selected = SP_BAR};
    sp_desktop_raise(&window->desktop, window);
}

void sp_join(sp_window *window, sp_window *other) {
    sp_window *first = window->first_known, *last = first;
    if (first == other->first_known) return;
    while (last->next_known) last = last->next_known;
    last->next_known = other->first_known;
    for (sp_window *each = first; each; each = each->next_known) each->first_known = first;
}

void sp_traits_free(sp_window *window) {
    sp_window *first = window->first_known, **link = &first;
    while (*link != window) link = &(*link)->next_known;
    *link = window->next_known;
    for (sp_window *each = first; each; each = each->next_known) {
        each->first_known = first;
        sp_desktop_remove(&each->desktop, window);
    }
    for (int i = 0; i < SP_MESSAGE_COUNT; i++) free(window->messages.texts[i]);
    sp_forget_pages(window);
    free(window->traits.name);
    free(window->traits.title);
    free(window->traits.on_open);
    free(window->traits.on_close);
    free(window->desktop.stack);
    free(window->desktop.event_name);
    sp_menu_free(&window->menu);
}

sp_window *sp_known_as(const sp_window *window, const char *name) {
    sp_window *found = window->first_known;
    while (found && !sp_names_match(found->traits.name, name)) found = found->next_known;
    return found;
}

bool sp_is_boxed(const sp_window *window) {
    const sp_traits *traits = sp_traits_in_sight(window);
    return window->view.is_form &&
           (traits->frame != SP_NO_FRAME || traits->center || traits->is_placed);
}

/* A box moves in and then shrinks to fit, and loses its frame where that would leave no room. A
 * window from sp_open has the whole terminal, and its view finds its own place there. */
sp_bounds sp_bounds_of(const sp_desktop *desktop, const sp_window *window) {
    const sp_traits *traits = sp_traits_in_sight(window);
    int bar = window->view.is_form && desktop->rows > 1 &&
              window->menu.count + desktop->main->menu.count;
    sp_area room = {bar, 0, desktop->rows - 1 - bar, desktop->cols}, box = traits->area;
    if (!sp_is_boxed(window)) return (sp_bounds){room, room};

    int edge = traits->frame != SP_NO_FRAME && room.rows > 2 && room.cols > 2;
    box.rows = sp_min((box.rows > 0 ? box.rows : window->view.content_rows) + 2 * edge, room.rows);
    box.cols = sp_min((box.cols > 0 ? box.cols : window->view.content_cols) + 2 * edge, room.cols);
    int spare_rows = room.rows - box.rows, spare_cols = room.cols - box.cols;
    box.top = bar + sp_max(0, traits->center ? spare_rows / 2 : sp_min(box.top - bar, spare_rows));
    box.left = sp_max(0, traits->center ? spare_cols / 2 : sp_min(box.left, spare_cols));
    sp_area inside = {box.top + edge, box.left + edge, box.rows - 2 * edge, box.cols - 2 * edge};
    return (sp_bounds){box, inside};
}
