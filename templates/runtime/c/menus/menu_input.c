/* This file handles keys and the mouse in the menus. */
#include <string.h>

#include "../windows/window.h"

static sp_menu *menu_on(const sp_desktop *desktop) { return &sp_bar_owner(desktop)->menu; }
static int first_in(const sp_menu *menu, int parent) { return sp_menu_next(menu, parent, -1, 1); }

sp_menu_scene sp_bar_scene(const sp_desktop *desktop) {
    return (sp_menu_scene){menu_on(desktop), desktop->selected, desktop->rows, desktop->cols};
}

/* enter highlights the first usable item of the submenu, or else the item itself. */
static void enter(sp_desktop *desktop, int index) {
    int first = first_in(menu_on(desktop), index);
    desktop->selected = first == SP_BAR ? index : first;
}

/* The check mark is switched first, so that the event function sees the new one. */
static void choose_item(sp_desktop *desktop, int index) {
    sp_window *owner = sp_bar_owner(desktop);
    if (sp_menu_has_items(&owner->menu, index)) {
        enter(desktop, index);
        return;
    }
    const sp_choice *item = &owner->menu.items[index];
    sp_action action = {sp_choice_name(item), item->end, item->event, item->context,
                        item->on_select, 0};
    sp_menu_link(&owner->menu, index, "toggle");
    desktop->selected = SP_BAR;
    sp_desktop_raise(desktop, owner);
    /* The event function may be slow, so the menu is erased first. */
    if (item->event) sp_stack_draw();
    sp_desktop_settle(desktop, sp_entry_act(&owner->view.entry, &action));
}

static bool choose_by_letter(sp_desktop *desktop, int parent, int letter) {
    const sp_menu *menu = menu_on(desktop);
    for (int i = 0; i < menu->count; i++) {
        const sp_choice *item = &menu->items[i];
        if (item->parent != parent || item->hot_letter != letter || !sp_menu_is_usable(menu, i))
            continue;
        choose_item(desktop, i);
        return true;
    }
    return false;
}

bool sp_bar_press(sp_desktop *desktop, const char *key) {
    const sp_menu *menu = menu_on(desktop);
    for (int i = 0; i < menu->count; i++) {
        if (!menu->items[i].key || !sp_is(menu->items[i].key, key) || !sp_menu_is_usable(menu, i))
            continue;
        choose_item(desktop, i);
        return true;
    }
    if (sp_is(key, "f10") && first_in(menu, SP_BAR) != SP_BAR) {
        enter(desktop, first_in(menu, SP_BAR));
        return true;
    }
    if (strncmp(key, "alt+", 4) != 0) return false;
    const char *rest = key + 4;
    int letter = sp_utf8_read(&rest);
    return !*rest && choose_by_letter(desktop, SP_BAR, letter);
}

static void press_in_menu(sp_desktop *desktop, const char *key) {
    const sp_menu *menu = menu_on(desktop);
    int selected = desktop->selected, parent = menu->items[selected].parent;
    int root = sp_menu_towards(menu, SP_BAR, selected);
    bool is_in_submenu = parent != SP_BAR && parent != root;
    if (sp_is(key, "up") || sp_is(key, "down") || sp_is(key, "home") || sp_is(key, "end")) {
        int from = sp_is(key, "home") ? -1 : sp_is(key, "end") ? 0 : selected;
        int step = sp_is(key, "up") || sp_is(key, "end") ? -1 : 1;
        if (parent != SP_BAR) desktop->selected = sp_menu_next(menu, parent, from, step);
    } else if (is_in_submenu && (sp_is(key, "left") || sp_is(key, "escape"))) {
        desktop->selected = parent;
    } else if (sp_is(key, "right") && first_in(menu, selected) != SP_BAR) {
        enter(desktop, selected);
    } else if (sp_is(key, "left") || sp_is(key, "right")) {
        enter(desktop, sp_menu_next(menu, SP_BAR, root, sp_is(key, "left") ? -1 : 1));
    } else if (sp_is(key, "enter")) {
        choose_item(desktop, selected);
    } else if (sp_is(key, "escape") || sp_is(key, "f10")) {
        desktop->selected = SP_BAR;
    } else {
        sp_bar_press(desktop, key);
    }
}

/* An item is chosen by a press on it, or by a release after a drag to it. */
void sp_bar_point(sp_desktop *desktop, const sp_event *event) {
    sp_menu_scene scene = sp_bar_scene(desktop);
    const sp_menu *menu = scene.menu;
    int index;
    bool is_on_menu = sp_menu_locate(&scene, event->row, event->col, &index);
    bool is_usable = index != SP_BAR && sp_menu_is_usable(menu, index);
    if (event->action == SP_DRAG) {
        if (!is_usable) return;
        desktop->grip = SP_GRIP_MENU;
        if (menu->items[index].parent == SP_BAR) enter(desktop, index);
        else desktop->selected = index;
        return;
    }
    bool is_press = event->action == SP_PRESS, was_dragged = desktop->grip == SP_GRIP_MENU;
    bool is_open_already = is_usable && sp_menu_has_items(menu, index) &&
                           index == sp_menu_towards(menu, SP_BAR, desktop->selected);
    desktop->grip = SP_GRIP_NONE;
    if (is_press && (!is_on_menu || is_open_already)) desktop->selected = SP_BAR;
    else if (is_usable && (is_press || was_dragged)) choose_item(desktop, index);
}

void sp_bar_react(sp_desktop *desktop, const sp_event *event) {
    int parent = menu_on(desktop)->items[desktop->selected].parent;
    if (event->type == SP_KEY_EVENT) press_in_menu(desktop, event->key);
    else if (event->type == SP_TEXT_EVENT && event->point == ' ')
        choose_item(desktop, desktop->selected);
    else if (event->type == SP_TEXT_EVENT)
        choose_by_letter(desktop, parent, sp_lower(event->point));
    else if (event->type != SP_MOUSE_EVENT) return;
    else if (event->action == SP_WHEEL_UP) press_in_menu(desktop, "up");
    else if (event->action == SP_WHEEL_DOWN) press_in_menu(desktop, "down");
    else sp_bar_point(desktop, event);
}
