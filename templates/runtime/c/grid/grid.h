/* A grid is one item of its entry, and holds rows of cells. While the cursor is in a cell,
 * sp_current gives an item with that cell's value, so the rest of the engine types in it as in any
 * field. sp_grid_commit then puts the value back into its row. */
#pragma once

#include "../expressions/expression.h"
#include "../values/fraction.h"
#include "../view/face.h"

/* A cell has the members of an item that differ from row to row. */
typedef struct {
    sp_text given, text;
    sp_text value;    /* This is what sp_item_value gives. */
    sp_text recorded; /* The row's record holds this value. */
    sp_doubt *doubt;  /* This is null unless there is a doubt. */
    sp_unseen unseen;
    int top;
    bool is_edited, is_chosen;
    bool is_off; /* The column's when expression is not true in this row. */
} sp_grid_cell;

/* Snapshots and undo share a row with its grid, so only a new copy's values may be changed. */
typedef struct {
    int users, width;
    /* Only an entered row shows, is checked, counts in totals and goes into the record. */
    bool is_entered;
    bool is_given;    /* The program gave the row, or changed it. */
    bool is_recorded; /* The record has all the cells' values. */
    char *record;     /* These are the row's bytes in the program's array, or null. */
    int record_size;
    sp_grid_cell cells[];
} sp_row;

/* A list of rows is one of the users of each. */
typedef struct {
    sp_row **at;
    int count;
} sp_rows;

/* Ctrl-Z puts the rows in the place of count rows from at on. */
typedef struct {
    int at, count;
    sp_rows rows;
} sp_undo;

typedef struct {
    int at, column;
} sp_place;

enum { SP_NO_COLUMN = -1 };

/* This is all of a grid that entry changes, and that a snapshot keeps. */
struct sp_grid_state {
    /* These are all the rows that show. The last is the waiting row, unless there is no room. */
    sp_rows rows;
    int at;     /* This row has the cursor or the bar. */
    int column; /* This column has the cursor, or is SP_NO_COLUMN if no cell takes entry. */
    int aim;    /* Up and Down return to this column, after a row in which it takes no entry. */
    bool is_steered; /* The program chose the row, so the cursor next enters the grid there. */
    sp_undo *deleted; /* The last of these deletions is undone first. */
    int deleted_count;
    /* A paste can be undone until the rows next change. With none, the count is 0. */
    sp_undo pasted;
    bool is_unannounced; /* The person has changed the rows since the event function last ran. */
};

typedef struct {
    sp_item item; /* This is an empty cell, whose field lies where the first row in sight does. */
    /* The column takes span cells from col on, which counts from the grid's body. */
    int col, span;
    /* The sum covers the filled cells of the entered rows, and has that many decimals. */
    sp_fraction sum;
    int filled, decimals;
} sp_column;

struct sp_grid {
    sp_column *columns;
    int width;     /* The width counts the columns. */
    sp_row *blank; /* Every new row starts as this one. */
    sp_grid_state now;
    int entered;  /* This counts the entered rows. */
    /* This has the value of the cursor's cell, and shares the rest with its column. */
    sp_item cell;
    /* The columns' expressions last ran on these values from outside the row. */
    sp_text inputs;
    /* Unless this is 0, it is the program's count of rows, and the grid cannot hold them. */
    long long misfit_count;
    bool is_calling; /* A column's function is running. */
};

/* A table's rows cannot be changed. The field's height includes the headings. */
static inline bool sp_is_table(const sp_item *item) {
    return item->field->display || item->grid->misfit_count || item->grid->width == 0;
}
static inline int sp_rows_in_sight(const sp_item *item) { return item->field->height - 1; }
static inline int sp_clamped(int value, int last) { return sp_max(0, sp_min(value, last)); }
static inline sp_row *sp_row_at(const sp_grid *grid, int at) {
    return at >= 0 && at < grid->now.rows.count ? grid->now.rows.at[at] : NULL;
}

/* The functions below are in cells.c. The caller releases a row that it is returned. */
sp_row *sp_row_shared(sp_row *row);
sp_row *sp_row_copy(const sp_row *row);
void sp_row_release(sp_row *row);
/* This puts a copy, which may be changed, in the place of the caller's row. */
void sp_row_unshare(sp_row **row);
/* The list takes over the caller's use of the row. */
void sp_rows_add(sp_rows *rows, sp_row *row);
sp_rows sp_rows_slice(sp_rows rows, int from, int to);
void sp_rows_free(sp_rows *rows);
/* A view borrows the cell's texts. A copy has its own, and sp_cell_free frees it. */
sp_item sp_cell_view(const sp_grid *grid, const sp_row *row, int column);
sp_item sp_cell_copy(const sp_grid *grid, const sp_row *row, int column);
void sp_cell_free(sp_item *copy);
bool sp_cell_is(const sp_grid_cell *cell, const sp_item *item);
void sp_cell_set(sp_grid_cell *cell, const sp_item *item);
/* This works like sp_item_give, and takes ownership of the value. */
void sp_cell_give(const sp_grid *grid, sp_row *row, int column, sp_text value);
bool sp_takes_cell(const sp_grid *grid, const sp_row *row, int column);
/* The result is a copy of the row, with that cell. above is null, or the row that dupe copies. */
sp_row *sp_row_with_cell(const sp_grid *grid, const sp_row *row, int column, const sp_item *cell,
                         const sp_row *above);

/* The functions below are in rows.c. */
/* The result counts the rows down to the last that is entered. */
int sp_used_rows(const sp_grid *grid);
/* The result is the nearest entered row above, or null. */
const sp_row *sp_row_above(const sp_grid *grid, int at);
/* The result counts the entered rows above. */
int sp_entered_above(const sp_grid *grid, int at);
/* The added rows take the place of count rows from at on. The caller keeps its list. */
void sp_grid_splice(sp_item *item, int at, int count, sp_rows added);
void sp_grid_forget_paste(sp_grid *grid);
void sp_grid_forget_deletions(sp_grid *grid);
/* This marks a change of the rows as the person's own. */
void sp_grid_mark_changed(sp_grid *grid);
void sp_grid_place(sp_item *item, sp_place place);
/* The seat is the cursor's column if that takes entry, and otherwise one near its aim. */
int sp_grid_seat_of(const sp_grid *grid);
/* Tab or Shift-Tab goes to this cell. The result is false where the key leaves the grid. */
bool sp_grid_next_place(const sp_item *item, int step, sp_place *place);
/* A grid is entered at its first row from before, and at its last from after. A bar stays put. */
void sp_grid_enter_from(sp_item *item, int step);
void sp_grid_seat(sp_item *item);
void sp_grid_clear(sp_item *item);
sp_grid_state *sp_grid_save(const sp_item *item);
void sp_grid_restore(sp_item *item, const sp_grid_state *saved);
/* sp_grid_state_free frees what the state holds, and sp_grid_state_release a saved one, or null. */
void sp_grid_state_free(sp_grid_state *state);
void sp_grid_state_release(sp_grid_state *saved);

/* The functions below are in supply.c. A result says whether anything that shows has changed. */
/* A 0 from outside shows empty, except in a table. */
static inline bool sp_hides_zero(const sp_item *item, const sp_item *cell, sp_text value) {
    return !item->field->display && sp_is_number(cell) && sp_number_is_zero(value);
}
/* This takes ownership of the value. */
bool sp_cell_supply(const sp_item *item, sp_row *row, int column, sp_text value);
/* A supplier gives the row the values of that record. It unshares a row that it changes, and any
 * that is not entered. */
typedef bool (*sp_supplier)(void *source, const sp_item *item, int record, sp_row **row);
bool sp_grid_supply(sp_item *item, int count, sp_supplier supply, void *source);
void sp_grid_remember(const sp_item *item, sp_previous *previous);
void sp_previous_forget_rows(sp_previous *previous);
/* The default is the previous rows, and with null no rows. */
void sp_grid_give_default(sp_item *item, const sp_previous *previous);

/* The functions below are in columns.c. */
void sp_grid_start(sp_item *item);
/* The grid takes ownership of the column, and loses its rows. */
void sp_grid_add_column(sp_item *item, sp_item column);
void sp_grid_free(sp_item *item);
/* The name has no closing zero. The result is SP_NO_COLUMN if there is no such column. */
int sp_column_named(const sp_grid *grid, const char *name, int size);

/* The functions below are in choices.c. A path is such as "Lines.Unit". */
/* The result is the column's empty cell, or null. index is set to its grid's. */
sp_item *sp_column_at_path(const sp_entry *entry, const char *path, int *index);
/* Each column of the grid at that index takes the choices that a program has given it. */
void sp_grid_take_choices(sp_entry *entry, int index);

/* The functions below are in formulas.c. */
/* The result has the row's formulas and conditions worked out. It is the same row if they were. */
sp_row *sp_row_derived(sp_entry *entry, sp_grid *grid, sp_row *row);
/* The result says whether the cursor's cell had changed. sp_entry_derive calls this first. */
bool sp_grid_commit(sp_entry *entry, sp_item *item);
/* Every row is worked out again if its inputs have changed. The result says whether any row has. */
bool sp_grid_derive(sp_entry *entry, sp_item *item);
bool sp_cell_meets_rule(sp_entry *entry, sp_grid *grid, sp_place place);
/* The word is such as "sum:Lines.Amount". The result is false if the total is unknown. */
bool sp_grid_total(const sp_scope *scope, const char *word, int size, sp_fraction *total);

/* The functions below are in flow.c. As in entry/flow.h, false means that there is an error. */
/* The grid may lack the cursor. If it has it, the cursor arrives in that cell. */
void sp_grid_go_to(sp_entry *entry, sp_item *item, sp_place place);
/* This runs a column's function for the cell at the grid's place. */
bool sp_cell_agrees(sp_entry *entry, sp_item *item, sp_valid function, void *context);
/* The result is false if the program has given any grid a count that it cannot hold. */
bool sp_grids_hold_counts(const sp_entry *entry, sp_message *why);
bool sp_grid_check(sp_entry *entry, int prompt);
/* This stops only at a cell whose value in the record is not what was typed. */
/* A doubt stops once, and for keep so does a text that the record cannot hold. */
bool sp_grid_stops_at_cell(sp_entry *entry, int prompt, bool is_keep);
bool sp_grid_leave_cell(sp_entry *entry, bool is_checked);
bool sp_grid_leave(sp_entry *entry, bool is_checked);
/* The cursor goes on from a cell that it has left. */
void sp_grid_move_to(sp_entry *entry, sp_place place);
/* Call this as the cursor leaves the current field or cell. */
void sp_grid_note_hot_cell(sp_entry *entry);
bool sp_grid_step(sp_entry *entry, int step);
/* This puts the number of the row at at before the message. The result is always false. */
bool sp_say_in_row(sp_entry *entry, int at);

/* The functions below are in keys.c. */
bool sp_grid_refuse_full(const sp_item *item, sp_message *why);
/* The grid is asked before its cell. The result is false for a key that is not its own. */
bool sp_grid_press(sp_entry *entry, const char *key);
void sp_grid_type(sp_entry *entry, sp_text typed);
void sp_grid_click(sp_entry *entry, sp_spot spot, bool was_at_rest);
void sp_grid_wheel(sp_entry *entry, sp_item *item, int step);

/* This function is in paste.c. It returns false for one value, which goes in as in any field. */
bool sp_grid_paste(sp_entry *entry, sp_text pasted);

/* The functions below are in view.c. */
void sp_grid_draw(sp_pen pen);
sp_spot sp_grid_cursor(const sp_item *item, const sp_caret *caret);
