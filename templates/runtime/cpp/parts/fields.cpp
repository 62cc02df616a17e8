// This file lets a program change a field by its name, and has the one call that edits a record.
#include "../winobj.hpp"

#include <cstdio>
#include <cstdlib>
#include <cstring>

extern "C" {
#include "../../c/text/text.h"
}

// An Order is one call on a field. One that comes before any window has fields waits for a read.
struct WinObj::Order {
    enum Kind { CLEAR_CHOICES, ADD_CHOICE, SET_ENABLED, SET_VISIBLE, FOCUS } kind;
    const char *field;
    int number; // The number is a choice's depth, or says whether the field is on.
    const char *value, *label;
    Order *next;
};

WinObj *WinObj::newest;
WinObj::Order *WinObj::waiting, **WinObj::end_of_waiting = &waiting;

namespace {

const char *const call_names[] = {"S_ClearChoices", "S_AddChoice", "S_SetEnabled", "S_SetVisible",
                                  "S_Focus"};

bool refuse_field(const char *call, const char *name) {
    return sp_refuse_call(
        "%s: there is no field named \"%.255s\". Check the name, and get the field first.", call,
        name ? name : "");
}

} // namespace

void WinObj::join_the_list() {
    older = newest;
    newest = this;
}

void WinObj::leave_the_list() {
    WinObj **link = &newest;
    while (*link != this) link = &(*link)->older;
    *link = older;
}

// A linked window whose function is running comes first. Lines.Unit is found by its grid, Lines.
WinObj *WinObj::own_with_field(const char *path) {
    char name[300];
    std::snprintf(name, sizeof name, "%s", path ? path : "");
    name[std::strcspn(name, ".")] = 0;
    WinObj *found = nullptr;
    for (WinObj *each = this; each; each = linked_name ? nullptr : each->next_linked) {
        if (!each->window || !sp_field_named(each->window, name)) continue;
        if (!found || sp_is_calling(each->window)) found = each;
    }
    return found;
}

WinObj *WinObj::any_with_field(const char *name, bool may_be_closed) {
    if (WinObj *found = being_read ? being_read->own_with_field(name) : nullptr) return found;
    for (WinObj *each = newest; each; each = each->older) {
        if (each->linked_name || !(each->is_open || may_be_closed)) continue;
        if (WinObj *found = each->own_with_field(name)) return found;
    }
    return nullptr;
}

bool WinObj::has_field(WinText name) { return own_with_field(name.text) != nullptr; }

bool WinObj::carry_out(const Order &order, WinObj *owner) {
    const char *call = call_names[order.kind], *name = order.field, *refusal = nullptr;
    if (!owner) return refuse_field(call, name);
    sp_window *window = owner->window;
    bool is_found = true;
    switch (order.kind) {
    case Order::CLEAR_CHOICES: refusal = sp_clear_choices(window, name); break;
    case Order::ADD_CHOICE:
        refusal = sp_add_choice(window, name, order.value, order.label, order.number);
        break;
    case Order::SET_ENABLED: is_found = sp_set_enabled(window, name, order.number); break;
    case Order::SET_VISIBLE: is_found = sp_set_visible(window, name, order.number); break;
    case Order::FOCUS: is_found = sp_focus(window, name); break;
    }
    if (!is_found) refusal = "it cannot act on a column. Name its grid instead.";
    return !refusal || sp_refuse_call("%s: %s", call, refusal);
}

// With no window, the order is for whichever has the field.
bool WinObj::give(WinObj *to, const Order &order) {
    bool has_fields = false;
    for (WinObj *each = newest; each; each = each->older)
        has_fields |= (!to || each == to) && each->is_open && sp_field_count(each->window) > 0;
    if (has_fields) {
        WinObj *owner = to ? to->own_with_field(order.field) : any_with_field(order.field, false);
        if (owner) carry_out_waiting(owner);
        return carry_out(order, owner);
    }
    *end_of_waiting = new Order{order.kind, sp_duplicate(order.field), order.number,
                                sp_duplicate(order.value), sp_duplicate(order.label), nullptr};
    end_of_waiting = &(*end_of_waiting)->next;
    return true;
}

void WinObj::carry_out_waiting(WinObj *first) {
    while (Order *order = waiting) {
        waiting = order->next;
        WinObj *owner = first->own_with_field(order->field);
        carry_out(*order, owner ? owner : any_with_field(order->field, false));
        std::free(const_cast<char *>(order->field));
        std::free(const_cast<char *>(order->value));
        std::free(const_cast<char *>(order->label));
        delete order;
    }
    end_of_waiting = &waiting;
}

bool WinObj::clear_choices(WinText field) {
    return give(this, {Order::CLEAR_CHOICES, field.text, 0, nullptr, nullptr, nullptr});
}

bool WinObj::add_choice(WinText field, WinText value, WinText label, int depth) {
    return give(this, {Order::ADD_CHOICE, field.text, depth, value.text, label.text, nullptr});
}

bool WinObj::set_enabled(WinText field, bool is_on) {
    return give(this, {Order::SET_ENABLED, field.text, is_on, nullptr, nullptr, nullptr});
}

bool WinObj::set_visible(WinText field, bool is_on) {
    return give(this, {Order::SET_VISIBLE, field.text, is_on, nullptr, nullptr, nullptr});
}

bool WinObj::focus(WinText field) {
    return give(this, {Order::FOCUS, field.text, 0, nullptr, nullptr, nullptr});
}

int WinObj::choice_index(WinText field) {
    WinObj *owner = own_with_field(field.text);
    if (!owner) {
        refuse_field("S_ChoiceIndex", field.text);
        return -1;
    }
    if (owner->is_open) carry_out_waiting(this);
    return sp_choice_index(owner->window, field.text);
}

bool S_ClearChoices(WinText field) {
    return WinObj::give(nullptr,
                        {WinObj::Order::CLEAR_CHOICES, field.text, 0, nullptr, nullptr, nullptr});
}

bool S_AddNestedChoice(WinText field, WinText value, WinText label, int depth) {
    return WinObj::give(nullptr,
                        {WinObj::Order::ADD_CHOICE, field.text, depth, value.text, label.text, nullptr});
}

bool S_SetEnabled(WinText field, bool is_on) {
    return WinObj::give(nullptr,
                        {WinObj::Order::SET_ENABLED, field.text, is_on, nullptr, nullptr, nullptr});
}

bool S_SetVisible(WinText field, bool is_on) {
    return WinObj::give(nullptr,
                        {WinObj::Order::SET_VISIBLE, field.text, is_on, nullptr, nullptr, nullptr});
}

bool S_Focus(WinText field) {
    return WinObj::give(nullptr,
                        {WinObj::Order::FOCUS, field.text, 0, nullptr, nullptr, nullptr});
}

int S_ChoiceIndex(WinText field) {
    WinObj *owner = WinObj::any_with_field(field.text, false);
    if (!owner) owner = WinObj::any_with_field(field.text, true);
    if (!owner) {
        refuse_field("S_ChoiceIndex", field.text);
        return -1;
    }
    return owner->choice_index(field);
}

const char *WinObj::Check::keep_objection(const char *text) {
    sp_replace(&objection, text);
    return *text ? objection : nullptr;
}

WinObj::Check::~Check() { std::free(objection); }

void WinObj::replace_check(const char *field, bool is_event, Check *check) {
    WinObj *owner = own_with_field(field);
    auto set = is_event ? sp_set_event : sp_set_valid;
    if (!owner || !set(owner->window, field, run_check, check)) {
        refuse_field(is_event ? "WinObj::event" : "WinObj::valid", field);
        delete check;
        return;
    }
    check->next = owner->checks;
    owner->checks = check;
}

bool WinObj::reopen() {
    if (!window) return false;
    for (WinObj *each = this; each; each = each->next_linked) {
        sp_reopen(each->window);
        each->is_open = true;
    }
    return true;
}
