/* The d4 calls keep the open tables, and move among their records. */
#include "table.h"

enum { MOST_TABLES = 256, NONE = -1 };

static d4_table *tables[MOST_TABLES];
static int selected = NONE;
static char *locked_path; /* The last d4use found this table locked. */

d4_table *d4_table_of(int reference) {
    return reference >= 0 && reference < MOST_TABLES ? tables[reference] : NULL;
}

d4_table *d4_selected(void) {
    if (selected == NONE) d4_fail("No table is selected. Call d4use or d4create first.");
    return d4_table_of(selected);
}

static int flush(d4_table *table) {
    return table->is_changed && table->number ? d4_write(table, table->number) : 0;
}

/* flushed writes the selected table's changes, and returns the table, or null on an error. */
static d4_table *flushed(void) {
    d4_table *table = d4_selected();
    if (!table || flush(table) == 0) return table;
    table->is_stuck = true;
    return NULL;
}

static void close_at_exit(void) {
    if (d4close_all() < 0) fprintf(stderr, "%s\n", d4error_text());
}

int d4init(void) { return 0; }

static void remember_locked(char *path) {
    free(locked_path);
    locked_path = path;
}

int d4use(const char *name) {
    static bool closes_at_exit;
    int reference = 0;
    remember_locked(NULL);
    if (!name) return d4_fail("The table has no name.");
    while (d4_table_of(reference)) reference++;
    if (reference == MOST_TABLES) return d4_fail("At most %d tables can be open.", MOST_TABLES);
    if (!(tables[reference] = d4_open(name))) return D4_ERROR;
    if (!closes_at_exit) closes_at_exit = atexit(close_at_exit) == 0;
    selected = reference;
    if (d4top() >= 0) return reference;
    if (d4locked()) remember_locked(d4_path_of(name));
    d4close();
    return D4_ERROR;
}

/* Programs create the table when d4use fails, which must not replace one that was only locked. */
static int check_not_just_locked(const char *name) {
    char *path = d4_path_of(name);
    int result = locked_path && strcmp(locked_path, path) == 0 ? d4_fail_as_locked(path) : 0;
    free(path);
    remember_locked(NULL);
    return result;
}

int d4create(const char *name, int field_count, const FIELD *fields, int safety) {
    if (!name || !*name) return d4_fail("The table has no name.");
    if (check_not_just_locked(name) < 0) return D4_ERROR;
    return d4_create_file(name, field_count, fields, safety) < 0 ? D4_ERROR : d4use(name);
}

int d4select(int reference) {
    if (reference == NONE) return d4_selected() ? selected : D4_ERROR;
    if (!d4_table_of(reference)) return d4_fail("No open table has the reference %d.", reference);
    int before = selected == NONE ? reference : selected;
    selected = reference;
    return before;
}

int d4close(void) {
    d4_table *table = d4_selected();
    if (!table) return D4_ERROR;
    int result = flush(table);
    tables[selected] = NULL;
    selected = NONE;
    return d4_shut(table) < 0 ? D4_ERROR : result;
}

int d4close_all(void) {
    int result = 0;
    for (int reference = 0; reference < MOST_TABLES; reference++)
        if (tables[reference] && (d4select(reference) < 0 || d4close() < 0)) result = D4_ERROR;
    return result;
}

int d4go(long record) {
    d4_table *table = flushed();
    return table ? d4_read(table, record) : D4_ERROR;
}

static int go_past_end(void) {
    if (d4blank() < 0) return D4_ERROR;
    d4_selected()->is_at_end = true;
    return D4_EOF;
}

int d4skip(long count) {
    long last = d4reccount(), from = d4recno();
    if (last < 0 || from < 0) return D4_ERROR;
    if (last == 0 || count > last - from) return go_past_end();
    if (count > -from) return d4go(from + count);
    return d4go(1) < 0 ? D4_ERROR : D4_BOF;
}

int d4top(void) { return d4reccount() == 0 ? go_past_end() : d4go(1); }

int d4bottom(void) {
    long last = d4reccount();
    if (last < 0) return D4_ERROR;
    return last == 0 ? go_past_end() : d4go(last);
}

long d4reccount(void) { return d4_selected() ? d4_count(d4_selected()) : D4_ERROR; }

long d4recno(void) {
    const d4_table *table = d4_selected();
    if (!table) return D4_ERROR;
    if (!table->is_at_end) return table->number;
    long last = d4_count(table);
    return last < 0 ? D4_ERROR : last + 1;
}

/* A stuck table gives an error, or a loop that ignores the result of d4skip would meet the same
 * record for ever. */
int d4eof(void) {
    const d4_table *table = d4_selected();
    return table && !table->is_stuck ? table->is_at_end : D4_ERROR;
}

int d4deleted(void) { return d4_selected() ? d4_selected()->record[0] == '*' : D4_ERROR; }

int d4blank(void) {
    d4_table *table = flushed();
    if (!table) return D4_ERROR;
    d4_clear(table);
    return 0;
}

int d4append(void) { return d4_selected() ? d4_append(d4_selected()) : D4_ERROR; }

int d4append_blank(void) { return d4blank() < 0 ? D4_ERROR : d4append(); }

int d4write(long record) {
    long last = d4reccount();
    if (last < 0) return D4_ERROR;
    return record == 0 || record == last + 1 ? d4append() : d4_write(d4_selected(), record);
}

static int mark(long record, char flag) {
    if (d4go(record) < 0 || d4_check_writable(d4_selected()) < 0) return D4_ERROR;
    char *kept = d4_selected()->record, before = *kept;
    *kept = flag;
    if (d4write(record) == 0) return 0;
    *kept = before;
    return D4_ERROR;
}

int d4delete(long record) { return mark(record, '*'); }

int d4recall(long record) { return mark(record, ' '); }
