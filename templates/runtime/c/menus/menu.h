/* This header declares a window's menus, their layout and their drawing. */
#pragma once

#include "../view/view.h"

/* SP_BAR is the parent of the items on the bar. It also stands for no item. */
enum { SP_BAR = -1 };

/* A choice is one menu item. Its parent is the index of the item that opens its menu. */
typedef struct {
    char *plain_label, *name, *key, *on_select;
    int hot_letter, hot_col; /* The letter is 0 where there is none. */
    int parent;
    bool takes_check, is_checked, is_dimmed, is_hidden;
    int page; /* Unless this is 0, a menu on a wizard's bar belongs to that page, counted from 1. */
    bool is_off_page;
    sp_end end;
    sp_valid event;
    void *context;
} sp_choice;

/* All of a window's menus are one list, which the window owns. Each item comes before the items of
 * its submenu, and is known by its index. */
typedef struct {
    sp_choice *items;
    int count;
} sp_menu;

/* The functions below are in menu.c. */
void sp_menu_free(sp_menu *menu);
const char *sp_choice_name(const sp_choice *item);
bool sp_choice_is_shown(const sp_choice *item);
/* A wizard's bar has the menus of that page or, if it has none, those of the first. */
void sp_menu_turn(sp_menu *menu, int page);
bool sp_choice_is_divider(const sp_choice *item);
bool sp_menu_has_items(const sp_menu *menu, int index);
/* An item is usable if it, and every item that leads to it, can be highlighted and chosen. */
bool sp_menu_is_usable(const sp_menu *menu, int index);
/* sp_menu_next finds the nearest usable item of a parent, going round from an index by a step of 1
 * or -1. */
int sp_menu_next(const sp_menu *menu, int parent, int from, int step);
/* sp_menu_towards finds the item of a parent that is the selected one, or leads to it. */
int sp_menu_towards(const sp_menu *menu, int parent, int selected);
int sp_menu_find(const sp_menu *menu, const char *name);
/* A link that does not suit the item, or names none, changes nothing. */
void sp_menu_link(sp_menu *menu, int index, const char *verb);

/* The functions below are in menu_layout.c. */

/* A scene is all that layout needs: the menus, the selected item or SP_BAR, and the terminal's
 * size. */
typedef struct {
    const sp_menu *menu;
    int selected, rows, cols;
} sp_menu_scene;

/* A panel is the bar or one open menu, as it is laid out. */
typedef struct {
    int parent;
    sp_area area;
    /* first counts the items that are scrolled off above, and count all that are not hidden. */
    int first, count;
    int indent; /* indent counts the cells before a label. */
} sp_panel;

sp_panel sp_panel_of_bar(const sp_menu_scene *scene);
/* sp_panel_descend moves to the menu that is open from this panel, and returns false if there is
 * none. */
bool sp_panel_descend(const sp_menu_scene *scene, sp_panel *panel);
/* The area is empty for an item that is not visible in this panel. */
sp_area sp_panel_slot(const sp_menu_scene *scene, const sp_panel *panel, int index);
/* A hint stands at an item's right, and is its shortcut or the arrow of a submenu. */
sp_text sp_menu_hint(const sp_menu *menu, int index);
/* The result says whether the cell is on an item or an open menu. index receives the item, or
 * SP_BAR. */
bool sp_menu_locate(const sp_menu_scene *scene, int row, int col, int *index);

/* This function is in menu_view.c. */
void sp_menu_draw(const sp_menu_scene *scene, bool is_active, sp_raster *raster);
