/* This file places the bar's items and the open menus, for drawing and for the mouse. */
#include "menu.h"

enum { POINTER = 0x25ba };

static bool is_shown_in(const sp_menu *menu, int parent, int index) {
    return menu->items[index].parent == parent && sp_choice_is_shown(&menu->items[index]);
}

static int label_width(const sp_menu *menu, int index) {
    return sp_printed_width(menu->items[index].plain_label);
}

/* room_before counts the rows of a menu, or the cells of the bar, that come before an index. */
static int room_before(const sp_menu *menu, int parent, int index) {
    int room = 0;
    for (int i = 0; i < index; i++)
        if (is_shown_in(menu, parent, i)) room += parent == SP_BAR ? label_width(menu, i) + 2 : 1;
    return room;
}

/* A key is written as manuals do: ctrl+f4 is Ctrl-F4. */
sp_text sp_menu_hint(const sp_menu *menu, int index) {
    sp_text hint = {0};
    const char *key = menu->items[index].key;
    if (sp_menu_has_items(menu, index)) {
        sp_text_add(&hint, POINTER);
        return hint;
    }
    for (bool starts_word = true; sp_is_set(key);) {
        if (sp_is(key, "pageup")) key = "PgUp";
        if (sp_is(key, "pagedown")) key = "PgDn";
        int point = sp_utf8_read(&key);
        sp_text_add(&hint, point == '+' ? '-' : starts_word ? sp_upper(point) : point);
        starts_word = point == '+';
    }
    return hint;
}

/* A bar that is too long slides, to keep the open menu in sight. */
sp_panel sp_panel_of_bar(const sp_menu_scene *scene) {
    int root = sp_menu_towards(scene->menu, SP_BAR, scene->selected);
    int end = 1 + room_before(scene->menu, SP_BAR, root + 1);
    return (sp_panel){.parent = SP_BAR, .area = {0, 1 - sp_max(0, end - scene->cols), 0, 0}};
}

sp_area sp_panel_slot(const sp_menu_scene *scene, const sp_panel *panel, int index) {
    sp_area area = panel->area;
    if (!is_shown_in(scene->menu, panel->parent, index)) return (sp_area){0};
    int place = room_before(scene->menu, panel->parent, index) - panel->first;
    if (panel->parent == SP_BAR)
        return (sp_area){0, area.left + place, 1, label_width(scene->menu, index) + 2};
    if (place < 0 || place >= area.rows - 2) return (sp_area){0};
    return (sp_area){area.top + 1 + place, area.left + 1, 1, area.cols - 2};
}

/* measure fills in the menu's count, indent and width. */
static void measure(const sp_menu *menu, sp_panel *panel) {
    int labels = 0, hints = 0;
    for (int i = 0; i < menu->count; i++) {
        if (!is_shown_in(menu, panel->parent, i)) continue;
        sp_text hint = sp_menu_hint(menu, i);
        hints = sp_max(hints, sp_text_width(hint, hint.count));
        sp_text_free(&hint);
        labels = sp_max(labels, label_width(menu, i));
        panel->indent = sp_max(panel->indent, menu->items[i].takes_check ? 3 : 1);
        panel->count++;
    }
    panel->area.cols = panel->indent + labels + (hints ? hints + 3 : 0) + 3;
}

/* A menu on the bar drops down even if none of its items can be chosen. */
bool sp_panel_descend(const sp_menu_scene *scene, sp_panel *panel) {
    const sp_menu *menu = scene->menu;
    bool is_on_bar = panel->parent == SP_BAR;
    sp_panel next = {.parent = sp_menu_towards(menu, panel->parent, scene->selected)};
    if (next.parent == SP_BAR || (next.parent == scene->selected && !is_on_bar)) return false;
    measure(menu, &next);
    if (next.count == 0) return false;

    sp_area from = sp_panel_slot(scene, panel, next.parent);
    int in_sight = sp_min(next.count, sp_max(1, scene->rows - 3));
    int lit = sp_menu_towards(menu, next.parent, scene->selected);
    int left = from.left + (is_on_bar ? -1 : from.cols + 1);
    next.first = sp_max(0, room_before(menu, next.parent, lit + 1) - in_sight);
    next.area.rows = in_sight + 2;
    next.area.top = sp_max(1, sp_min(from.top - 1, scene->rows - next.area.rows));
    next.area.left = sp_max(0, sp_min(left, scene->cols - next.area.cols));
    *panel = next;
    return true;
}

bool sp_menu_locate(const sp_menu_scene *scene, int row, int col, int *index) {
    sp_panel found = sp_panel_of_bar(scene);
    for (sp_panel panel = found; sp_panel_descend(scene, &panel);)
        if (sp_area_holds(panel.area, row, col)) found = panel;
    for (*index = 0; *index < scene->menu->count; ++*index)
        if (sp_area_holds(sp_panel_slot(scene, &found, *index), row, col)) return true;
    *index = SP_BAR;
    return found.parent != SP_BAR;
}
