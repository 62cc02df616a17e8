// This file has WinObj's event functions, end keys and menus, and the windows that links open.
#include "../winobj.hpp"

#include <cstdio>
#include <cstring>

extern "C" {
#include "../../c/text/text.h"
}

WinObj::Action *WinObj::action_of(const char *key, int item) {
    for (Action *each = actions; each; each = each->next)
        if (each->item == item && std::strcmp(each->key, key) == 0) return each;
    actions = new Action{"", item, nullptr, actions};
    std::snprintf(actions->key, sizeof actions->key, "%s", key);
    return actions;
}

const char *WinObj::run_action(void *action) {
    Check *event = static_cast<Action *>(action)->event;
    return event ? run_check(event) : nullptr;
}

void WinObj::forget_actions() {
    while (Action *first = actions) {
        actions = first->next;
        delete first->event;
        delete first;
    }
    last_action = nullptr;
    item_count = items_given = 0;
}

void WinObj::add_event(Check *event) {
    if (is_reading()) {
        delete event; // The event function that it would replace may be running.
    } else if (last_action) {
        delete last_action->event;
        last_action->event = event;
    } else {
        sp_get_event(opened(), run_check, event);
        event->next = checks;
        checks = event;
    }
}

void WinObj::end_key(const char *key, sp_end end, const char *links) {
    sp_window *own = opened();
    last_action = action_of(key, 0);
    sp_end_key(own, key, end, links, run_action, last_action);
}

WinObj &WinObj::item(int depth, const char *label) {
    sp_window *own = opened();
    last_action = action_of("", ++items_given);
    is_new_item = items_given > item_count;
    if (!is_new_item) return *this;
    item_count++;
    sp_menu_add(own, depth, label);
    sp_menu_event(own, run_action, last_action);
    return *this;
}

WinObj &WinObj::with(const char *key, const char *value) {
    if (is_new_item) sp_menu_set(opened(), key, value);
    return *this;
}

bool WinObj::is_checked(const char *name) {
    if (!window) return false;
    // Setting a mark to what it is tells whether this window has the item.
    int is_on = sp_is_checked(window, name);
    if (sp_set_checked(window, name, is_on)) return is_on;
    return next_linked && next_linked->is_checked(name);
}

bool WinObj::set_checked(const char *name, bool is_checked) {
    if (window && sp_set_checked(window, name, is_checked)) return true;
    return next_linked && next_linked->set_checked(name, is_checked);
}

WinObj *WinObj::link(const char *name) {
    if (linked_name) return nullptr;
    sp_window *own = opened();
    WinObj **end = &next_linked;
    for (; *end; end = &(*end)->next_linked)
        if (std::strcmp((*end)->linked_name, name) == 0) return nullptr;
    WinObj *linked = *end = new WinObj;
    linked->linked_name = sp_duplicate(name);
    linked->set("name", name);
    sp_join(own, linked->window);
    return linked;
}

void WinObj::forget_linked() {
    while (next_linked && !linked_name) {
        WinObj *first = next_linked;
        next_linked = first->next_linked;
        delete first;
    }
}
