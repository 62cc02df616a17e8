/* A window's menus as one list, each item before its own. An item is known by its index. */
#pragma once

#include "../view/view.h"

/* The parent of the items on the bar, and what stands for no item. */
enum { SP_BAR = -1 };

typedef struct {
    char *plain_label, *name, *key, *on_select;
    int hot_letter, hot_col; /* The letter is 0 where there is none. */
    int parent;
    bool takes_check, is_checked, is_dimmed, is_hidden;
    sp_end end;
    sp_valid event;
    void *context;
} sp_choice;

typedef struct {
    sp_choice *items;
    int count;
} sp_menu;

/* menu.c */
void sp_menu_free(sp_menu *menu);
const char *sp_choice_name(const sp_choice *item);
bool sp_choice_is_divider(const sp_choice *item);
bool sp_menu_has_items(const sp_menu *menu, int index);
/* Whether it can be highlighted and chosen, as can all that lead to it. */
bool sp_menu_is_usable(const sp_menu *menu, int index);
/* The nearest usable item of a parent, going round from an index by a step of 1 or -1. */
int sp_menu_next(const sp_menu *menu, int parent, int from, int step);
/* The item of a parent that is the selected one, or leads to it. */
int sp_menu_towards(const sp_menu *menu, int parent, int selected);
int sp_menu_find(const sp_menu *menu, const char *name);
/* A link that does not suit the item, or names none, changes nothing. */
void sp_menu_link(sp_menu *menu, int index, const char *verb);

/* menu_layout.c */

/* The menus on a terminal of some size, with an item selected or none. */
typedef struct {
    const sp_menu *menu;
    int selected, rows, cols;
} sp_menu_scene;

/* The bar, or an open menu. */
typedef struct {
    int parent;
    sp_area area;
    int first, count; /* The items that are scrolled out of sight above, and all that are shown. */
    int indent;       /* The cells before a label. */
} sp_panel;

sp_panel sp_panel_of_bar(const sp_menu_scene *scene);
/* Steps to the menu that is open from this one, if there is any. */
bool sp_panel_descend(const sp_menu_scene *scene, sp_panel *panel);
/* Empty for an item that is not in sight in this panel. */
sp_area sp_panel_slot(const sp_menu_scene *scene, const sp_panel *panel, int index);
/* What stands at an item's right. */
sp_text sp_menu_hint(const sp_menu *menu, int index);
/* Returns whether the cell is on an item or an open menu, and gives the item or SP_BAR. */
bool sp_menu_locate(const sp_menu_scene *scene, int row, int col, int *index);

/* menu_view.c */
void sp_menu_draw(const sp_menu_scene *scene, bool is_active, sp_grid *grid);
