/* This file keeps PANEL-3 in step with the buttons and menu items of the panel's window. */
#include "../../c/windows/window.h"

#include "gs.h"

static sp_item *button_of(sp_window *window, const gs_switch *each) {
    sp_entry *entry = &window->view.entry;
    return each->focus ? &entry->items[entry->numbers[each->point]] : NULL;
}

static bool is_governed(const sp_menu *menu, int index, const gs_switch *each) {
    return !sp_menu_has_items(menu, index) &&
           sp_names_match(sp_choice_name(&menu->items[index]), each->name);
}

/* Where several share a name, the state is that of the button, or else of the first menu item. */
static bool is_dimmed(sp_window *window, const gs_switch *each) {
    if (each->focus) return button_of(window, each)->is_dimmed;
    for (int i = 0; i < window->menu.count; i++)
        if (is_governed(&window->menu, i, each)) return window->menu.items[i].is_dimmed;
    return false;
}

static void give_state(sp_window *window, const gs_switch *each) {
    bool dims = *each->state == 'D';
    if (dims == is_dimmed(window, each)) return;
    if (each->focus) button_of(window, each)->is_dimmed = dims;
    for (int i = 0; i < window->menu.count; i++)
        if (is_governed(&window->menu, i, each)) window->menu.items[i].is_dimmed = dims;
}

/* A program may check an item that was painted without a mark. */
static void give_mark(sp_window *window, const gs_mark *mark) {
    int index = sp_menu_find(&window->menu, mark->name);
    if (index != SP_BAR && *mark->flag == 'Y') window->menu.items[index].takes_check = true;
    sp_set_checked(window, mark->name, *mark->flag == 'Y');
}

void gs_give_switches(gs_panel *panel) {
    sp_window *window = panel->screen->window;
    if (!window) return;
    for (gs_mark *mark = panel->marks; mark; mark = mark->next) give_mark(window, mark);
    for (gs_switch *each = panel->switches; each; each = each->next) give_state(window, each);
}

void gs_take_switches(gs_panel *panel) {
    sp_window *window = panel->screen->window;
    if (!window) return;
    for (gs_mark *mark = panel->marks; mark; mark = mark->next)
        *mark->flag = sp_is_checked(window, mark->name) ? 'Y' : 'N';
    for (gs_switch *each = panel->switches; each; each = each->next)
        *each->state = is_dimmed(window, each) ? 'D' : 'E';
}

int gs_take_focus(gs_panel *panel, int usual) {
    int point = usual;
    for (gs_switch *each = panel->switches; each; each = each->next) {
        if (!each->focus) continue;
        if (*each->focus == 'F' && *each->state != 'D') point = each->point;
        *each->focus = ' ';
    }
    return point;
}
