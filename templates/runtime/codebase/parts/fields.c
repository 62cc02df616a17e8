/* The f4 calls read and change fields. A field's reference combines its table's reference and its
 * own number. */
#include "table.h"

enum { PER_TABLE = 4096 };

static d4_table *table_of(long field) {
    return field > 0 && field <= INT32_MAX ? d4_table_of((int)(field / PER_TABLE)) : NULL;
}

static const d4_column *column_of(long field) {
    const d4_table *table = table_of(field);
    long index = field % PER_TABLE - 1;
    if (table && index >= 0 && index < table->column_count) return &table->columns[index];
    /* A failed f4ref has already left a better message. */
    if (field != D4_ERROR) d4_fail("No field of an open table has the reference %ld.", field);
    return NULL;
}

int f4num_fields(void) { return d4_selected() ? d4_selected()->column_count : D4_ERROR; }

long f4j_ref(int number) {
    const d4_table *table = d4_selected();
    if (!table) return D4_ERROR;
    if (number < 1 || number > table->column_count)
        return d4_fail("%s has no field %d: it has %d.", table->path, number, table->column_count);
    return (long)d4select(-1) * PER_TABLE + number;
}

long f4ref(const char *name) {
    const d4_table *table = d4_selected();
    if (!table) return D4_ERROR;
    for (int i = 0; name && i < table->column_count; i++)
        if (strcasecmp(table->columns[i].name, name) == 0) return f4j_ref(i + 1);
    return d4_fail("%s has no field named \"%s\".", table->path, name ? name : "");
}

const char *f4name(long field) { return column_of(field) ? column_of(field)->name : ""; }
char f4type(long field) { return column_of(field) ? column_of(field)->type : 0; }
int f4width(long field) { return column_of(field) ? column_of(field)->width : D4_ERROR; }
int f4decimals(long field) { return column_of(field) ? column_of(field)->decimals : D4_ERROR; }

static char *text_of(long field) {
    return column_of(field) ? d4_get(table_of(field), column_of(field)) : NULL;
}

char *f4str(long field) {
    static char *last;
    free(last);
    last = text_of(field);
    return last = last ? last : d4_zeroed(1);
}

int f4ncpy(long field, char *text, int size) {
    char *value = text_of(field);
    if (!value) return D4_ERROR;
    int count = 0;
    for (; count < size && value[count]; count++) text[count] = value[count];
    if (count < size) text[count] = 0;
    free(value);
    return count;
}

long f4long(long field) {
    char *text = text_of(field);
    long number = 0;
    if (text) d4_parse_long(text, &number);
    free(text);
    return number;
}

double f4double(long field) {
    char *text = text_of(field);
    double number = 0;
    if (text) d4_parse_double(text, &number);
    free(text);
    return number;
}

int f4true(long field) {
    char *text = text_of(field);
    int result = text ? *text && strchr("TtYy", *text) : D4_ERROR;
    free(text);
    return result;
}

int f4r_str(long field, const char *text) {
    const d4_column *column = column_of(field);
    if (!column || d4_check_writable(table_of(field)) < 0) return D4_ERROR;
    return d4_put(table_of(field), column, text ? text : "", column->name);
}

static int replace_and_free(long field, char *text) {
    int result = f4r_str(field, text);
    free(text);
    return result;
}

int f4r_long(long field, long number) { return replace_and_free(field, d4_format("%ld", number)); }

int f4r_double(long field, double number) {
    const d4_column *column = column_of(field);
    if (!column) return D4_ERROR;
    bool is_fixed = strchr("NF", column->type);
    return replace_and_free(field, d4_text_of_double(number, is_fixed ? column->decimals : -1));
}
