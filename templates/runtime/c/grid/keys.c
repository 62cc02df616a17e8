/* This file has the keys and the mouse actions that move among a grid's rows, or change them. */
#include <stdio.h>

#include "grid.h"

bool sp_grid_refuse_full(const sp_item *item, sp_message *why) {
    char most[16];
    snprintf(most, sizeof most, "%d", item->field->max_rows);
    return sp_say_about(why, item, SP_SAY_GRID_FULL, "max", most);
}

static void refuse_outside_cells(sp_entry *entry) {
    if (sp_grids_hold_counts(entry, &entry->error))
        sp_say_about(&entry->error, sp_current_field(entry), SP_SAY_DISPLAY_ONLY);
}

static int row_within(const sp_grid *grid, int at) {
    return sp_clamped(at, grid->now.rows.count - 1);
}

static void scroll_rows(sp_item *item, int step) {
    item->top = sp_clamped(item->top + step, item->grid->now.rows.count - sp_rows_in_sight(item));
}

/* A table's event function runs each time that its bar moves. */
static bool move_by_rows(sp_entry *entry, int step, bool scrolls) {
    sp_item *item = sp_current_field(entry);
    const sp_grid *grid = item->grid;
    if (row_within(grid, grid->now.at + step) == grid->now.at) return true;
    if (!sp_grid_leave_cell(entry, step > 0 && sp_checks_on_leave(entry))) return false;
    sp_grid_move_to(entry, (sp_place){row_within(grid, grid->now.at + step), grid->now.aim});
    if (scrolls) scroll_rows(item, step);
    return !item->field->display || sp_flow_agrees(entry, item->event, item->event_context);
}

/* The cursor then arrives in its column of the row at at. */
static void change_rows(sp_entry *entry, int at, int count, sp_rows added) {
    sp_item *item = sp_current_field(entry);
    sp_grid_splice(item, at, count, added);
    sp_grid_place(item, (sp_place){row_within(item->grid, at), item->grid->now.aim});
    sp_entry_derive(entry);
    sp_entry_arrive(entry, entry->prompt);
}

static bool has_room_for_row(sp_entry *entry) {
    const sp_item *item = sp_current_field(entry);
    return sp_used_rows(item->grid) < item->field->max_rows ||
           sp_grid_refuse_full(item, &entry->error);
}

/* The places of the deleted rows follow a row that comes or goes for good at the cursor. Each place
 * counts the rows that were deleted after it, since those come back first. */
static void shift_deletions(sp_grid_state *now, int step) {
    for (int i = now->deleted_count - 1, place = now->at; i >= 0; i--) {
        if (place < now->deleted[i].at) now->deleted[i].at += step;
        else place++;
    }
}

static void insert_row(sp_entry *entry) {
    sp_grid *grid = sp_current_field(entry)->grid;
    if (!sp_grid_leave_cell(entry, false)) return;
    if (grid->now.at >= sp_used_rows(grid) || !has_room_for_row(entry)) return;
    sp_grid_forget_paste(grid);
    shift_deletions(&grid->now, 1);
    change_rows(entry, grid->now.at, 0, (sp_rows){&grid->blank, 1});
}

static void delete_row(sp_entry *entry) {
    sp_grid *grid = sp_current_field(entry)->grid;
    sp_grid_state *now = &grid->now;
    sp_entry_settle(entry);
    sp_grid_forget_paste(grid);
    if (sp_row_at(grid, now->at)->is_entered) {
        now->deleted = sp_resize(now->deleted, (now->deleted_count + 1) * sizeof(sp_undo));
        now->deleted[now->deleted_count++] =
            (sp_undo){now->at, 0, sp_rows_slice(now->rows, now->at, now->at + 1)};
        sp_grid_mark_changed(grid);
    } else {
        shift_deletions(now, -1);
    }
    change_rows(entry, now->at, 1, (sp_rows){0});
}

/* The screen's fields may have changed since the rows were taken out. */
static void put_rows_back(sp_entry *entry, sp_undo undo) {
    sp_grid *grid = sp_current_field(entry)->grid;
    sp_rows back = {0};
    for (int i = 0; i < undo.rows.count; i++)
        sp_rows_add(&back, sp_row_derived(entry, grid, undo.rows.at[i]));
    sp_grid_mark_changed(grid);
    int at = undo.count > 0 ? undo.at : sp_min(undo.at, sp_used_rows(grid));
    change_rows(entry, at, undo.count, back);
    sp_rows_free(&back);
}

static bool is_typed_in_since_arrival(const sp_entry *entry) {
    const sp_item *item = sp_current_field(entry), *cell = item->cell;
    if (!cell) return false;
    const sp_grid *grid = item->grid;
    const sp_grid_cell *held = &sp_row_at(grid, grid->now.at)->cells[grid->now.column];
    sp_item arrival = sp_cell_copy(grid, grid->blank, grid->now.column);
    sp_item_restore(&arrival, &entry->arrival);
    sp_text value = sp_item_value(&arrival);
    bool is_typed_in =
        !sp_cell_is(held, &arrival) &&
        (held->doubt || sp_item_is_unreadable(cell) || sp_text_compare(held->value, value) != 0);
    sp_text_free(&value);
    sp_cell_free(&arrival);
    return is_typed_in;
}

/* Ctrl-Z first undoes typing in the cell, as in any field, then a paste, and then deletions. */
static bool undo_in_grid(sp_entry *entry) {
    sp_grid_state *now = &sp_current_field(entry)->grid->now;
    if (is_typed_in_since_arrival(entry)) return false;
    if (now->pasted.count > 0) {
        put_rows_back(entry, now->pasted);
    } else if (now->deleted_count == 0) {
        return false;
    } else if (has_room_for_row(entry)) {
        sp_undo last = now->deleted[--now->deleted_count];
        put_rows_back(entry, last);
        sp_rows_free(&last.rows);
    }
    return true;
}

/* A copy of a value in doubt is in doubt too. */
static void copy_from_above(sp_entry *entry) {
    const sp_grid *grid = sp_current_field(entry)->grid;
    const sp_row *above = sp_row_above(grid, grid->now.at);
    if (!above) {
        sp_say(&entry->error, &entry->locale, SP_SAY_NO_ROW_ABOVE);
        return;
    }
    const sp_grid_cell *copied = &above->cells[grid->now.column];
    sp_item_choose(sp_current(entry), sp_text_copy(copied->value));
    if (copied->doubt) sp_current(entry)->doubt = *copied->doubt;
    entry->caret = sp_edit_select(sp_current(entry));
    sp_entry_derive(entry);
}

/* Up and Down leave the grid at its edges, except in a read of the grid alone. */
static bool step_by_row(sp_entry *entry, int step) {
    const sp_grid *grid = sp_current_field(entry)->grid;
    if (sp_row_at(grid, grid->now.at + step)) move_by_rows(entry, step, false);
    else if (!sp_reads_field(entry)) sp_flow_step_out(entry, step);
    else return false;
    return true;
}

static bool step_by_cell(sp_entry *entry, int step) {
    sp_place next;
    if (!sp_grid_next_place(sp_current_field(entry), step, &next)) return false;
    sp_grid_step(entry, step);
    return true;
}

static bool press_to_move_rows(sp_entry *entry, const char *key) {
    const sp_item *item = sp_current_field(entry);
    int page = sp_rows_in_sight(item), all = item->field->max_rows;
    if (sp_is(key, "up")) return step_by_row(entry, -1);
    if (sp_is(key, "down")) return step_by_row(entry, 1);
    if (sp_is(key, "tab")) return step_by_cell(entry, 1);
    if (sp_is(key, "shift+tab")) return step_by_cell(entry, -1);
    if (sp_is(key, "pageup")) move_by_rows(entry, -page, true);
    else if (sp_is(key, "pagedown")) move_by_rows(entry, page, true);
    else if (sp_is(key, "ctrl+home") || (!item->cell && sp_is(key, "home")))
        move_by_rows(entry, -all, false);
    else if (sp_is(key, "ctrl+end") || (!item->cell && sp_is(key, "end")))
        move_by_rows(entry, all, false);
    else return false;
    return true;
}

static bool press_to_change_rows(sp_entry *entry, const char *key) {
    if (sp_is(key, "ctrl+n")) insert_row(entry);
    else if (sp_is(key, "ctrl+y")) delete_row(entry);
    else return sp_is(key, "ctrl+z") && undo_in_grid(entry);
    return true;
}

/* These keys would edit a cell, or move inside it, where the cursor is in none. */
static bool press_outside_cells(sp_entry *entry, const char *key) {
    static const char *const editing_keys[] = {"backspace", "delete", "ctrl+u", "ctrl+z", "ctrl+d"};
    for (size_t i = 0; i < sizeof editing_keys / sizeof *editing_keys; i++) {
        if (!sp_is(key, editing_keys[i])) continue;
        refuse_outside_cells(entry);
        return true;
    }
    return sp_is(key, "left") || sp_is(key, "right");
}

bool sp_grid_press(sp_entry *entry, const char *key) {
    const sp_item *item = sp_current_field(entry);
    if (press_to_move_rows(entry, key)) return true;
    if (!sp_is_table(item) && press_to_change_rows(entry, key)) return true;
    if (!item->cell) return press_outside_cells(entry, key);
    if (!sp_is(key, "ctrl+d")) return false;
    copy_from_above(entry);
    return true;
}

static bool row_begins_with(const sp_grid *grid, int at, int point) {
    sp_item cell = sp_cell_view(grid, sp_row_at(grid, at), 0);
    sp_text shown = sp_item_shown_at_rest(&cell);
    bool begins = shown.count > 0 && sp_lower(shown.at[0]) == sp_lower(point);
    sp_text_free(&shown);
    return begins;
}

/* In a table, a character finds the next row whose first cell begins with it. */
void sp_grid_type(sp_entry *entry, sp_text typed) {
    const sp_item *item = sp_current_field(entry);
    const sp_grid *grid = item->grid;
    if (!item->field->display || grid->misfit_count || typed.count != 1) {
        refuse_outside_cells(entry);
        return;
    }
    for (int distance = 1; distance <= grid->now.rows.count; distance++) {
        int next = (grid->now.at + distance) % grid->now.rows.count;
        if (!row_begins_with(grid, next, typed.at[0])) continue;
        move_by_rows(entry, next - grid->now.at, false);
        return;
    }
    sp_say(&entry->error, &entry->locale, SP_SAY_NO_SUCH_ROW);
}

/* A click below the rows goes to the last, and one between two columns to the left one. */
void sp_grid_click(sp_entry *entry, sp_spot spot, bool was_at_rest) {
    const sp_item *item = sp_current_field(entry);
    const sp_grid *grid = item->grid;
    const sp_grid_state *now = &grid->now;
    if (spot.row == 0 || spot.cell < 0) return;
    int pointed = item->top + spot.row - 1, at = row_within(grid, pointed);
    int column = grid->width - 1;
    if (sp_is_table(item)) {
        move_by_rows(entry, at - now->at, false);
        return;
    }
    while (grid->columns[column].col > spot.cell) column--;
    bool is_here = at == now->at && column == now->column;
    bool is_later = at == now->at ? column > now->column : at > now->at;
    if (!is_here) {
        bool is_checked = is_later && !was_at_rest && sp_checks_on_leave(entry);
        if (!sp_grid_leave_cell(entry, is_checked)) return;
        sp_grid_move_to(entry, (sp_place){row_within(grid, at), column});
    }
    const sp_field *field = grid->columns[column].item.field;
    int within = sp_body_col(item) + spot.cell - field->col;
    if (now->at == pointed && now->column == column && within < field->width)
        sp_click_current(entry, (sp_spot){0, within}, was_at_rest || !is_here);
}

/* The wheel scrolls the rows, and takes the cursor along once that would go out of sight. */
void sp_grid_wheel(sp_entry *entry, sp_item *item, int step) {
    int before = item->top, at = item->grid->now.at;
    scroll_rows(item, step);
    bool is_in_sight = at >= item->top && at < item->top + sp_rows_in_sight(item);
    if (item != sp_current_field(entry) || is_in_sight) return;
    item->top = before;
    move_by_rows(entry, step, true);
}
