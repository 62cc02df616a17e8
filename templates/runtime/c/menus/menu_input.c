/* What keys and the mouse do to the menus. */
#include <string.h>

#include "../windows/window.h"

static sp_menu *menu_on(const sp_desk *desk) { return &sp_bar_owner(desk)->menu; }
static int first_in(const sp_menu *menu, int parent) { return sp_menu_next(menu, parent, -1, 1); }

sp_menu_scene sp_bar_scene(const sp_desk *desk) {
    return (sp_menu_scene){menu_on(desk), desk->selected, desk->rows, desk->cols};
}

/* Highlights its first item, or else the item itself. */
static void enter(sp_desk *desk, int index) {
    int first = first_in(menu_on(desk), index);
    desk->selected = first == SP_BAR ? index : first;
}

/* The check mark is switched first, so that the event function sees the new one. */
static void choose_item(sp_desk *desk, int index) {
    sp_window *owner = sp_bar_owner(desk);
    if (sp_menu_has_items(&owner->menu, index)) {
        enter(desk, index);
        return;
    }
    const sp_choice *item = &owner->menu.items[index];
    sp_action action = {sp_choice_name(item), item->end, item->event, item->context,
                        item->on_select};
    sp_menu_link(&owner->menu, index, "toggle");
    desk->selected = SP_BAR;
    sp_desk_raise(desk, owner);
    if (item->event) sp_stack_draw(); /* The function may take a while. */
    sp_desk_settle(desk, sp_entry_act(&owner->view.entry, &action));
}

static bool choose_by_letter(sp_desk *desk, int parent, int letter) {
    const sp_menu *menu = menu_on(desk);
    for (int i = 0; i < menu->count; i++) {
        const sp_choice *item = &menu->items[i];
        if (item->parent != parent || item->hot_letter != letter || !sp_menu_is_usable(menu, i))
            continue;
        choose_item(desk, i);
        return true;
    }
    return false;
}

bool sp_bar_press(sp_desk *desk, const char *key) {
    const sp_menu *menu = menu_on(desk);
    for (int i = 0; i < menu->count; i++) {
        if (!menu->items[i].key || !sp_is(menu->items[i].key, key) || !sp_menu_is_usable(menu, i))
            continue;
        choose_item(desk, i);
        return true;
    }
    if (sp_is(key, "f10") && first_in(menu, SP_BAR) != SP_BAR) {
        enter(desk, first_in(menu, SP_BAR));
        return true;
    }
    if (strncmp(key, "alt+", 4) != 0) return false;
    const char *rest = key + 4;
    int letter = sp_utf8_read(&rest);
    return !*rest && choose_by_letter(desk, SP_BAR, letter);
}

static void press_in_menu(sp_desk *desk, const char *key) {
    const sp_menu *menu = menu_on(desk);
    int selected = desk->selected, parent = menu->items[selected].parent;
    int root = sp_menu_towards(menu, SP_BAR, selected);
    bool is_in_submenu = parent != SP_BAR && parent != root;
    if (sp_is(key, "up") || sp_is(key, "down") || sp_is(key, "home") || sp_is(key, "end")) {
        int from = sp_is(key, "home") ? -1 : sp_is(key, "end") ? 0 : selected;
        int step = sp_is(key, "up") || sp_is(key, "end") ? -1 : 1;
        if (parent != SP_BAR) desk->selected = sp_menu_next(menu, parent, from, step);
    } else if (is_in_submenu && (sp_is(key, "left") || sp_is(key, "escape"))) {
        desk->selected = parent;
    } else if (sp_is(key, "right") && first_in(menu, selected) != SP_BAR) {
        enter(desk, selected);
    } else if (sp_is(key, "left") || sp_is(key, "right")) {
        enter(desk, sp_menu_next(menu, SP_BAR, root, sp_is(key, "left") ? -1 : 1));
    } else if (sp_is(key, "enter")) {
        choose_item(desk, selected);
    } else if (sp_is(key, "escape") || sp_is(key, "f10")) {
        desk->selected = SP_BAR;
    } else {
        sp_bar_press(desk, key);
    }
}

/* An item is chosen by a press on it, or by a release after a drag to it. */
void sp_bar_point(sp_desk *desk, const sp_event *event) {
    sp_menu_scene scene = sp_bar_scene(desk);
    const sp_menu *menu = scene.menu;
    int index;
    bool is_on_menu = sp_menu_locate(&scene, event->row, event->col, &index);
    bool is_usable = index != SP_BAR && sp_menu_is_usable(menu, index);
    if (event->action == SP_DRAG) {
        if (!is_usable) return;
        desk->grip = SP_GRIP_MENU;
        if (menu->items[index].parent == SP_BAR) enter(desk, index);
        else desk->selected = index;
        return;
    }
    bool is_press = event->action == SP_PRESS, was_dragged = desk->grip == SP_GRIP_MENU;
    bool is_open_already = is_usable && sp_menu_has_items(menu, index) &&
                           index == sp_menu_towards(menu, SP_BAR, desk->selected);
    desk->grip = SP_GRIP_NONE;
    if (is_press && (!is_on_menu || is_open_already)) desk->selected = SP_BAR;
    else if (is_usable && (is_press || was_dragged)) choose_item(desk, index);
}

void sp_bar_react(sp_desk *desk, const sp_event *event) {
    int parent = menu_on(desk)->items[desk->selected].parent;
    if (event->type == SP_KEY_EVENT) press_in_menu(desk, event->key);
    else if (event->type == SP_TEXT_EVENT && event->point == ' ') choose_item(desk, desk->selected);
    else if (event->type == SP_TEXT_EVENT) choose_by_letter(desk, parent, sp_lower(event->point));
    else if (event->type != SP_MOUSE_EVENT) return;
    else if (event->action == SP_WHEEL_UP) press_in_menu(desk, "up");
    else if (event->action == SP_WHEEL_DOWN) press_in_menu(desk, "down");
    else sp_bar_point(desk, event);
}
