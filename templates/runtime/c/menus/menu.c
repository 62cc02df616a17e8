/* This file keeps a window's list of menu items, and has the public calls that build it. */
#include <stdlib.h>

#include "../windows/window.h"

static void read_label(sp_choice *item, const char *label) {
    int hot;
    sp_text caption = sp_caption_of(label, &hot);
    item->plain_label = sp_text_utf8(caption);
    if (hot >= 0) {
        item->hot_letter = sp_lower(caption.at[hot]);
        item->hot_col = sp_text_width(caption, hot);
    }
    sp_text_free(&caption);
}

static int depth_of(const sp_menu *menu, int index) {
    return index == SP_BAR ? -1 : 1 + depth_of(menu, menu->items[index].parent);
}

void sp_menu_add(sp_window *window, int depth, const char *label) {
    sp_menu *menu = &window->menu;
    sp_choice item = {.parent = menu->count - 1, .end = SP_END_NONE};
    while (depth_of(menu, item.parent) >= sp_max(0, depth))
        item.parent = menu->items[item.parent].parent;
    read_label(&item, label);
    menu->items = sp_resize(menu->items, (menu->count + 1) * sizeof item);
    menu->items[menu->count++] = item;
}

int sp_menu_set(sp_window *window, const char *key, const char *value) {
    if (window->menu.count == 0) return 0;
    sp_choice *item = &window->menu.items[window->menu.count - 1];
    if (sp_is(key, "name")) sp_replace(&item->name, value);
    else if (sp_is(key, "key")) sp_replace(&item->key, value);
    else if (sp_is(key, "on_select")) sp_replace(&item->on_select, value);
    else if (sp_is(key, "dimmed")) item->is_dimmed = sp_is(value, "true");
    else if (sp_is(key, "hidden")) item->is_hidden = sp_is(value, "true");
    else if (sp_is(key, "checked"))
        item->takes_check = true, item->is_checked = sp_is(value, "true");
    else if (sp_is(key, "page")) item->page = atoi(value);
    else if (!sp_is(key, "end")) return 0;
    else item->end = sp_end_named(value, SP_END_NONE);
    return 1;
}

bool sp_choice_is_shown(const sp_choice *item) { return !item->is_hidden && !item->is_off_page; }

void sp_menu_turn(sp_menu *menu, int page) {
    int shown = 1;
    for (int i = 0; i < menu->count; i++)
        if (menu->items[i].page == page) shown = page;
    for (int i = 0; i < menu->count; i++)
        menu->items[i].is_off_page = menu->items[i].page && menu->items[i].page != shown;
}

void sp_menu_event(sp_window *window, sp_valid event, void *context) {
    if (window->menu.count == 0) return;
    window->menu.items[window->menu.count - 1].event = event;
    window->menu.items[window->menu.count - 1].context = context;
}

void sp_menu_free(sp_menu *menu) {
    for (int i = 0; i < menu->count; i++) {
        free(menu->items[i].plain_label);
        free(menu->items[i].name);
        free(menu->items[i].key);
        free(menu->items[i].on_select);
    }
    free(menu->items);
    *menu = (sp_menu){0};
}

const char *sp_choice_name(const sp_choice *item) {
    return sp_is_set(item->name) ? item->name : item->plain_label;
}

bool sp_choice_is_divider(const sp_choice *item) { return sp_is(item->plain_label, "-"); }

bool sp_menu_has_items(const sp_menu *menu, int index) {
    return index + 1 < menu->count && menu->items[index + 1].parent == index;
}

bool sp_menu_is_usable(const sp_menu *menu, int index) {
    if (index == SP_BAR) return true;
    const sp_choice *item = &menu->items[index];
    return sp_choice_is_shown(item) && !item->is_dimmed && !sp_choice_is_divider(item) &&
           sp_menu_is_usable(menu, item->parent);
}

int sp_menu_next(const sp_menu *menu, int parent, int from, int step) {
    for (int distance = 1; distance <= menu->count; distance++) {
        int index = (from + step * distance + menu->count) % menu->count;
        if (menu->items[index].parent == parent && sp_menu_is_usable(menu, index)) return index;
    }
    return SP_BAR;
}

int sp_menu_towards(const sp_menu *menu, int parent, int selected) {
    while (selected != SP_BAR && menu->items[selected].parent != parent)
        selected = menu->items[selected].parent;
    return selected;
}

/* An item with that name wins over one with that label. */
int sp_menu_find(const sp_menu *menu, const char *name) {
    for (int i = 0; i < menu->count; i++)
        if (sp_names_match(menu->items[i].name, name)) return i;
    for (int i = 0; i < menu->count; i++)
        if (sp_names_match(sp_choice_name(&menu->items[i]), name)) return i;
    return SP_BAR;
}

void sp_menu_link(sp_menu *menu, int index, const char *verb) {
    if (index == SP_BAR) return;
    sp_choice *item = &menu->items[index];
    if (sp_is(verb, "dim") || sp_is(verb, "enable")) item->is_dimmed = sp_is(verb, "dim");
    else if (sp_is(verb, "hide") || sp_is(verb, "show")) item->is_hidden = sp_is(verb, "hide");
    else if (item->takes_check)
        item->is_checked = sp_is(verb, "toggle") ? !item->is_checked : sp_is(verb, "check");
}

int sp_is_checked(const sp_window *window, const char *name) {
    int index = sp_menu_find(&window->menu, name);
    return index != SP_BAR && window->menu.items[index].is_checked;
}

int sp_set_checked(sp_window *window, const char *name, int is_checked) {
    int index = sp_menu_find(&window->menu, name);
    sp_menu_link(&window->menu, index, is_checked ? "check" : "uncheck");
    return index != SP_BAR && window->menu.items[index].takes_check;
}
