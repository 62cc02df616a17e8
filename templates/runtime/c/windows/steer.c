/* These public calls let a program enable, dim, show and hide a field, and move the cursor to it. */
#include <stdlib.h>

#include "../grid/grid.h"
#include "window.h"

static sp_item *steered_item(const sp_window *window, const char *name) {
    const sp_entry *entry = &window->view.entry;
    int index = sp_entry_index_named(entry, name);
    return index == SP_NO_ITEM ? NULL : &entry->items[index];
}

/* An order outlives its list of fields, and goes to the next field of that name and place. */
struct sp_order {
    char *name;
    int row, col;
    bool sets_dimmed, is_dimmed, sets_hidden, is_hidden, is_wanted;
    sp_choice_list *choices; /* The program gave the field these, unless this is null. */
    sp_order *next;
};

static bool is_order_for(const sp_order *order, const sp_field *field) {
    return order->row == field->row && order->col == field->col &&
           sp_names_match(order->name, field->name);
}

static sp_order *order_for(sp_window *window, const sp_field *field) {
    for (sp_order *order = window->orders; order; order = order->next)
        if (is_order_for(order, field)) return order;
    sp_order *order = sp_zeroed(sizeof *order);
    *order = (sp_order){sp_duplicate(field->name), field->row, field->col, .next = window->orders};
    return window->orders = order;
}

static void keep_choices(sp_window *window, sp_item *item) {
    if (!item->coming && !item->choices.is_given) return;
    sp_order *order = order_for(window, item->field);
    sp_choice_list *kept = item->coming ? item->coming : &item->choices;
    sp_forget_coming(&order->choices);
    order->choices = memcpy(sp_zeroed(sizeof *kept), kept, sizeof *kept);
    /* The item's value may still be read, and a checklist's is made from its choices. */
    if (!item->coming) sp_picks_free(&item->picks);
    *kept = (sp_choice_list){0};
}

void sp_orders_keep(sp_window *window) {
    const sp_entry *entry = &window->view.entry;
    if (entry->wanted) order_for(window, entry->items[entry->wanted - 1].field)->is_wanted = true;
    for (int i = 0; i < entry->count; i++) {
        sp_grid *grid = entry->items[i].grid;
        keep_choices(window, &entry->items[i]);
        for (int column = 0; grid && column < grid->width; column++)
            keep_choices(window, &grid->columns[column].item);
    }
}

void sp_orders_renew_choices(sp_window *window, sp_item *item) {
    for (sp_order *order = window->orders; order; order = order->next) {
        if (!is_order_for(order, item->field)) continue;
        item->coming = order->choices;
        order->choices = NULL;
    }
}

void sp_orders_renew(sp_window *window) {
    sp_entry *entry = &window->view.entry;
    sp_item *item = &entry->items[entry->count - 1];
    for (sp_order *order = window->orders; order; order = order->next) {
        if (!is_order_for(order, item->field)) continue;
        if (order->sets_dimmed) item->is_dimmed = order->is_dimmed;
        if (order->sets_hidden) item->is_hidden = order->is_hidden;
        if (order->is_wanted) entry->wanted = entry->count;
        order->is_wanted = false;
    }
    sp_orders_renew_choices(window, item);
}

void sp_orders_free(sp_window *window) {
    while (window->orders) {
        sp_order *order = window->orders;
        window->orders = order->next;
        free(order->name);
        sp_forget_coming(&order->choices);
        free(order);
    }
}

/* While the window's own function runs, the cursor stays until the event has run its course. */
static int show_steering(sp_window *window) {
    sp_entry *entry = &window->view.entry;
    if (!window->view.is_reading) {
        sp_view_stamp(&window->view, false);
        if (window->is_shown && sp_terminal_is_taken()) sp_stack_draw();
    } else if (entry->is_reading && !entry->is_calling && entry->request.call == SP_READ_SCREEN) {
        sp_entry_arrive_at_wanted(entry);
        sp_entry_refocus(entry);
    }
    return 1;
}

const sp_field *sp_field_named(const sp_window *window, const char *name) {
    int index;
    const sp_item *item = steered_item(window, name);
    if (!item) item = sp_column_at_path(&window->view.entry, name, &index);
    return item ? item->field : NULL;
}

int sp_set_enabled(sp_window *window, const char *name, int is_on) {
    sp_item *item = steered_item(window, name);
    if (!item) return 0;
    sp_order *order = order_for(window, item->field);
    order->sets_dimmed = true;
    item->is_dimmed = order->is_dimmed = !is_on;
    return show_steering(window);
}

int sp_set_visible(sp_window *window, const char *name, int is_on) {
    sp_item *item = steered_item(window, name);
    if (!item) return 0;
    sp_order *order = order_for(window, item->field);
    order->sets_hidden = true;
    item->is_hidden = order->is_hidden = !is_on;
    return show_steering(window);
}

int sp_focus(sp_window *window, const char *name) {
    sp_item *item = steered_item(window, name);
    if (!item) return 0;
    window->view.entry.wanted = (int)(item - window->view.entry.items) + 1;
    return show_steering(window);
}

int sp_set_valid(sp_window *window, const char *name, sp_valid valid, void *context) {
    sp_item *item = steered_item(window, name);
    if (!item) return 0;
    item->valid = valid;
    item->valid_context = context;
    return 1;
}

int sp_set_event(sp_window *window, const char *name, sp_valid event, void *context) {
    sp_item *item = steered_item(window, name);
    if (!item) return 0;
    item->event = event;
    item->event_context = context;
    return 1;
}

int sp_is_calling(const sp_window *window) { return window->view.entry.is_calling; }

int sp_field_count(const sp_window *window) { return window->view.entry.count; }
