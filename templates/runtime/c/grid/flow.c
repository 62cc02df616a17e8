/* This file moves the cursor from cell to cell, and checks cells. */
#include <stdio.h>

#include "grid.h"

void sp_grid_go_to(sp_entry *entry, sp_item *item, sp_place place) {
    sp_grid_place(item, place);
    if (item == sp_current_field(entry)) sp_entry_arrive(entry, entry->prompt);
}

bool sp_say_in_row(sp_entry *entry, int at) {
    char number[16];
    snprintf(number, sizeof number, "%d", at + 1);
    return sp_say(&entry->error, &entry->locale, SP_SAY_IN_ROW, "row", number, "reason",
                  entry->error.text);
}

bool sp_cell_agrees(sp_entry *entry, sp_item *item, sp_valid function, void *context) {
    item->grid->is_calling = true;
    bool agrees = sp_flow_agrees(entry, function, context);
    item->grid->is_calling = false;
    return agrees || sp_say_in_row(entry, item->grid->now.at);
}

static bool fail_in_cell(sp_entry *entry, int prompt, sp_place place) {
    sp_item *item = sp_prompted(entry, prompt);
    sp_grid_go_to(entry, item, place);
    sp_say_in_row(entry, item->grid->now.at);
    sp_flow_fail_at(entry, prompt);
    return false;
}

/* Some complaints, such as "At most 2 decimals.", name no field. A column's error is kept. */
static void name_column(const sp_item *cell, sp_message *why) {
    bool is_own = sp_is_set(cell->field->error) && !sp_is_set(cell->field->rule);
    if (!is_own && !strstr(why->text, sp_item_name(cell)))
        sp_say_about(why, cell, SP_SAY_IN_DOUBT, "reason", why->text);
}

/* The check may clamp the cell or end its doubt, and the grid's place then moves to it. */
static bool check_cell_value(sp_entry *entry, sp_item *item, sp_place place) {
    const sp_row *row = sp_row_at(item->grid, place.at);
    sp_item cell = sp_cell_copy(item->grid, row, place.column);
    bool passes = sp_check_rules(&cell, &entry->error);
    if (!passes) name_column(&cell, &entry->error);
    if (sp_cell_is(&row->cells[place.column], &cell)) {
        sp_cell_free(&cell);
        return passes;
    }
    sp_grid_place(item, place);
    sp_cell_free(item->cell);
    *item->cell = cell;
    sp_entry_derive(entry);
    sp_grid_go_to(entry, item, place);
    return passes;
}

static bool is_due_a_check(const sp_grid *grid, sp_place place) {
    const sp_row *row = sp_row_at(grid, place.at);
    return row && row->is_entered && sp_takes_cell(grid, row, place.column);
}

/* The grid's place moves to a cell that fails or has a valid function. */
static bool check_cell(sp_entry *entry, int prompt, sp_place place) {
    sp_item *item = sp_prompted(entry, prompt);
    if (!is_due_a_check(item->grid, place)) return true;
    if (!check_cell_value(entry, item, place) || !sp_cell_meets_rule(entry, item->grid, place))
        return fail_in_cell(entry, prompt, place);
    const sp_item *column = &item->grid->columns[place.column].item;
    if (!column->valid || entry->is_rechecking) return true;
    sp_grid_go_to(entry, item, place);
    if (sp_cell_agrees(entry, item, column->valid, column->valid_context)) return true;
    sp_flow_fail_at(entry, prompt);
    return false;
}

/* A display-only cell is checked only against its rule, and the cursor goes to its row. */
static bool check_shown_cells(sp_entry *entry, int prompt, int at) {
    sp_grid *grid = sp_prompted(entry, prompt)->grid;
    const sp_row *row = sp_row_at(grid, at);
    for (int column = 0; row && row->is_entered && column < grid->width; column++) {
        sp_place place = {at, column};
        if (row->cells[column].is_off || sp_takes_cell(grid, row, column)) continue;
        if (!sp_cell_meets_rule(entry, grid, place)) return fail_in_cell(entry, prompt, place);
    }
    return true;
}

bool sp_grids_hold_counts(const sp_entry *entry, sp_message *why) {
    for (int i = 0; i < entry->count; i++) {
        const sp_item *item = &entry->items[i];
        if (!item->grid || !item->grid->misfit_count) continue;
        char count[24], most[16];
        snprintf(count, sizeof count, "%lld", item->grid->misfit_count);
        snprintf(most, sizeof most, "%d", item->field->max_rows);
        return sp_say_about(why, item, SP_SAY_TOO_MANY_ROWS, "count", count, "max", most);
    }
    return true;
}

/* The cells are checked row by row, and then the grid's own rules. A table has only the latter. */
bool sp_grid_check(sp_entry *entry, int prompt) {
    const sp_item *item = sp_prompted(entry, prompt);
    if (!sp_grids_hold_counts(entry, &entry->error)) return false;
    bool checks_cells = !sp_is_table(item) && !sp_is_inactive(item);
    for (int at = 0; checks_cells && at < item->grid->now.rows.count; at++) {
        for (int column = 0; column < item->grid->width; column++)
            if (!check_cell(entry, prompt, (sp_place){at, column})) return false;
        if (!check_shown_cells(entry, prompt, at)) return false;
    }
    return sp_flow_check(entry, prompt);
}

bool sp_grid_stops_at_cell(sp_entry *entry, int prompt, bool is_keep) {
    sp_item *item = sp_prompted(entry, prompt);
    for (int at = 0; at < item->grid->now.rows.count; at++) {
        for (int column = 0; column < item->grid->width; column++) {
            sp_place place = {at, column};
            if (!is_due_a_check(item->grid, place)) continue;
            sp_item cell = sp_cell_view(item->grid, sp_row_at(item->grid, at), column);
            if (is_keep && sp_warns_unkept(entry, &cell, at)) {
                sp_grid_place(item, place);
                sp_item_trust(item->cell);
                sp_entry_derive(entry);
            } else if (!cell.doubt.is_set || check_cell_value(entry, item, place)) {
                continue;
            }
            fail_in_cell(entry, prompt, place);
            return true;
        }
    }
    return false;
}

bool sp_grid_leave_cell(sp_entry *entry, bool is_checked) {
    const sp_item *item = sp_current_field(entry);
    if (!item->cell) return true;
    sp_entry_settle(entry);
    if (!sp_flow_announce(entry)) return false;
    if (!is_checked || !item->cell || sp_is_inactive(item)) return true;
    return check_cell(entry, entry->prompt, (sp_place){item->grid->now.at, item->grid->now.column});
}

/* The grid's own event function runs when the cursor leaves it with its rows changed. */
bool sp_grid_leave(sp_entry *entry, bool is_checked) {
    const sp_item *item = sp_current_field(entry);
    bool checks_all = is_checked && sp_reads_field(entry);
    if (!sp_grid_leave_cell(entry, is_checked && !checks_all)) return false;
    sp_valid event = item->grid->now.is_unannounced ? item->event : NULL;
    item->grid->now.is_unannounced = false;
    if (!sp_flow_agrees(entry, event, item->event_context)) return false;
    return !is_checked || (checks_all ? sp_grid_check : sp_flow_check)(entry, entry->prompt);
}

void sp_grid_note_hot_cell(sp_entry *entry) {
    const sp_item *item = sp_current_field(entry);
    if (item->cell && item->cell->field->hot)
        entry->left_hot = &item->grid->columns[item->grid->now.column].item;
}

void sp_grid_move_to(sp_entry *entry, sp_place place) {
    sp_grid_note_hot_cell(entry);
    sp_grid_go_to(entry, sp_current_field(entry), place);
}

/* The place is found once the cell is left, since a function may change the rows until then. */
bool sp_grid_step(sp_entry *entry, int step) {
    sp_place place;
    if (!sp_grid_leave_cell(entry, step > 0 && sp_checks_on_leave(entry))) return false;
    if (sp_grid_next_place(sp_current_field(entry), step, &place)) sp_grid_move_to(entry, place);
    return true;
}
