/* This file handles the columns that the table numbers itself. The header holds the next number of
 * each, and all below it count as used. */
#include "table.h"

static bool read_next(const d4_table *table, const d4_column *column, long *next) {
    char bytes[4];
    if (!d4_read_at(table->file, bytes, sizeof bytes, column->counter_at)) return false;
    *next = (int32_t)d4_little_endian(bytes, sizeof bytes);
    /* Some programs append without raising the counter. */
    long count = d4_count(table);
    if (count <= 0) return count == 0;
    if (!d4_read_at(table->file, bytes, sizeof bytes, d4_place_of(table, count) + column->offset))
        return false;
    long last = (int32_t)d4_bits_of(column, bytes);
    if (last >= *next) *next = last > INT32_MAX - column->step ? INT32_MAX : last + column->step;
    return true;
}

static long number_in(const d4_table *table, const d4_column *column) {
    return (int32_t)d4_bits_of(column, table->record + column->offset);
}

int d4_put_numbered(d4_table *table, const d4_column *column, const char *text, const char *name) {
    long wanted = 0, next;
    if (*text && (!d4_parse_long(text, &wanted) || wanted != (int32_t)wanted))
        return d4_refuse("%s cannot hold %.40s.", name, text);
    if (wanted == 0 || wanted == number_in(table, column)) return 0;
    if (!read_next(table, column, &next)) return d4_fail("Cannot read %s.", table->path);
    if (wanted < next)
        return d4_refuse("%s is numbered by the table, which is past %ld. Leave it empty.", name,
                         wanted);
    d4_put_bits(column, table->record + column->offset, (uint32_t)wanted);
    return 0;
}

static bool settle_number(d4_table *table, const d4_column *column, off_t old_record) {
    char *bytes = table->record + column->offset, following[4];
    long next, own = number_in(table, column);
    if (!read_next(table, column, &next)) return false;
    bool is_fresh = own != 0 && own >= next;
    if (!is_fresh && old_record)
        return d4_read_at(table->file, bytes, column->width, old_record + column->offset);
    long number = is_fresh ? own : next;
    errno = EOVERFLOW;
    if (number > INT32_MAX - column->step) return false;
    d4_put_bits(column, bytes, (uint32_t)number);
    d4_put_little_endian(following, sizeof following, (uint32_t)(number + column->step));
    return d4_write_at(table->file, following, sizeof following, column->counter_at);
}

/* This comes before the record is written, so a crash can skip a number but not repeat it. */
bool d4_settle_numbers(d4_table *table, off_t old_record) {
    for (int i = 0; i < table->column_count; i++)
        if (table->columns[i].counter_at && !settle_number(table, &table->columns[i], old_record))
            return false;
    return true;
}
