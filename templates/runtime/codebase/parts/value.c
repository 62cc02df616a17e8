/* This file converts a column of the current record to and from text. */
#include "table.h"

#include <time.h>

enum { CURRENCY_DECIMALS = 4, CURRENCY_WIDTH = 21, JULIAN_1970 = 2440588, DAY = 86400 };
enum { DAYS_TO_1970 = 719163, DAYS_TO_10000 = 3652060 };

static char *flag_byte(const d4_table *table, int bit) {
    if (bit == D4_NO_BIT || !table->flags || bit / 8 >= table->flags->width) return NULL;
    return table->record + table->flags->offset + bit / 8;
}

static bool has_flag(const d4_table *table, int bit) {
    return flag_byte(table, bit) && (*flag_byte(table, bit) & 1 << bit % 8);
}

static void clear_flag(d4_table *table, int bit) {
    if (flag_byte(table, bit)) *flag_byte(table, bit) &= ~(1 << bit % 8);
}

static bool is_double(const d4_column *column) { return strchr("BO", column->type); }

static uint64_t big_endian(const char *bytes, int size) {
    uint64_t bits = 0;
    for (int i = 0; i < size; i++) bits = bits << 8 | (unsigned char)bytes[i];
    return bits;
}

/* A sortable number has its sign bit flipped, and a negative double has every bit flipped. All
 * zeros means blank. */
uint64_t d4_bits_of(const d4_column *column, const char *bytes) {
    if (!column->is_sortable) return d4_little_endian(bytes, column->width);
    uint64_t bits = big_endian(bytes, column->width), sign = 1ull << (8 * column->width - 1);
    return bits == 0 ? 0 : is_double(column) && !(bits & sign) ? ~bits : bits ^ sign;
}

void d4_put_bits(const d4_column *column, char *bytes, uint64_t bits) {
    uint64_t sign = 1ull << (8 * column->width - 1);
    if (column->is_sortable) bits = is_double(column) && (bits & sign) ? ~bits : bits ^ sign;
    for (int i = 0; i < column->width; i++, bits >>= 8)
        bytes[column->is_sortable ? column->width - 1 - i : i] = (char)(bits & 0xff);
}

static char *get_binary_number(const d4_column *column, const char *bytes) {
    uint64_t bits = d4_bits_of(column, bytes);
    if (column->width == 4) return d4_format("%ld", (long)(int32_t)bits);
    if (column->type == 'Y') {
        unsigned long long size = bits >> 63 ? -bits : bits;
        return d4_format("%s%llu.%04llu", bits >> 63 ? "-" : "", size / 10000, size % 10000);
    }
    double number;
    memcpy(&number, &bits, sizeof number);
    return d4_text_of_double(number, -1);
}

static char *text_of_time(time_t seconds) {
    struct tm parts;
    if (!gmtime_r(&seconds, &parts)) return d4_zeroed(1);
    return d4_format("%04d-%02d-%02d %02d:%02d:%02d", parts.tm_year + 1900, parts.tm_mon + 1,
                     parts.tm_mday, parts.tm_hour, parts.tm_min, parts.tm_sec);
}

/* FoxPro has a Julian day, and milliseconds. */
static char *get_time(const char *bytes) {
    int64_t day = d4_little_endian(bytes, 4), milliseconds = d4_little_endian(bytes + 4, 4);
    if (day == 0 || memcmp(bytes, "    ", 4) == 0) return d4_zeroed(1);
    return text_of_time((day - JULIAN_1970) * DAY + (milliseconds + 500) / 1000);
}

/* dBASE 7 has a double of milliseconds, in which the year 1 begins with day 1. */
static char *get_timestamp(const char *bytes) {
    uint64_t bits = big_endian(bytes, 8) & INT64_MAX;
    double milliseconds;
    memcpy(&milliseconds, &bits, sizeof milliseconds);
    double seconds = milliseconds / 1000;
    if (!(seconds >= DAY && seconds < (double)DAYS_TO_10000 * DAY)) return d4_zeroed(1);
    return text_of_time((int64_t)(seconds + 0.5) - (int64_t)DAYS_TO_1970 * DAY);
}

char *d4_get(const d4_table *table, const d4_column *column) {
    const char *bytes = table->record + column->offset;
    if (has_flag(table, column->null_bit) || column->is_opaque) return d4_zeroed(1);
    if (column->is_memo) return d4_read_memo(table, column);
    if (column->is_binary_number) return get_binary_number(column, bytes);
    if (strchr("T@", column->type)) return (column->is_sortable ? get_timestamp : get_time)(bytes);
    int size = column->width, used = (unsigned char)bytes[size - 1];
    if (has_flag(table, column->length_bit) && used < size) size = used;
    char *text = d4_copy(bytes, size);
    /* Some programs pad with zeros. In text, what follows one is left over from another value. */
    char *zero = memchr(text, 0, size);
    for (char *next = zero; next && next < text + size; next++)
        if (!*next || column->type == 'C') *next = ' ';
    return text;
}

bool d4_is_date(const char *text) {
    static const int days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    if (strlen(text) != 8 || strspn(text, "0123456789") != 8) return false;
    int date = atoi(text), year = date / 10000, month = date / 100 % 100, day = date % 100;
    bool is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    return year > 0 && month >= 1 && month <= 12 && day >= 1 &&
           day <= days[month - 1] + (month == 2 && is_leap);
}

static bool binary_number_of(const d4_column *column, const char *text, uint64_t *bits) {
    if (is_double(column)) {
        double number = 0;
        bool is_number = d4_parse_double(text, &number);
        memcpy(bits, &number, sizeof number);
        return is_number;
    }
    int decimals = column->type == 'Y' ? CURRENCY_DECIMALS : 0;
    char *digits = d4_fit_number(text, CURRENCY_WIDTH, decimals);
    if (!digits) return false;
    char *point = strchr(digits, '.');
    if (point) memmove(point, point + 1, strlen(point));
    errno = 0;
    long long number = strtoll(digits, NULL, 10);
    bool fits = errno == 0 && (column->type == 'Y' || number == (int32_t)number);
    free(digits);
    *bits = number;
    return fits;
}

static int put_number(char *bytes, const d4_column *column, const char *text, const char *name) {
    if (column->is_binary_number) {
        uint64_t bits = 0;
        if (*text && !binary_number_of(column, text, &bits))
            return d4_refuse("%s cannot hold %.40s.", name, text);
        d4_put_bits(column, bytes, bits);
        return 0;
    }
    /* Some headers give a column more decimals than it has room for. */
    int decimals = column->decimals < column->width ? column->decimals : column->width - 1;
    char *fitted = *text ? d4_fit_number(text, column->width, decimals) : d4_zeroed(1);
    if (!fitted) return d4_refuse("%s takes a number, not \"%.40s\".", name, text);
    int size = (int)strlen(fitted), blanks = column->width - size, result = 0;
    if (blanks < 0) {
        result = d4_refuse("%s has room for %d characters, and %.40s does not fit.", name,
                           column->width, fitted);
    } else {
        memset(bytes, ' ', blanks);
        memcpy(bytes + blanks, fitted, size);
    }
    free(fitted);
    return result;
}

static int put_text(char *bytes, const d4_column *column, const char *text, const char *name) {
    if (column->type == 'D' && *text && !d4_is_date(text))
        return d4_refuse("%s is not a real date.", name);
    if (column->type == 'L' && *text) {
        if (text[1] || !strchr("TtYyFfNn?", *text)) return d4_refuse("%s takes Y or N.", name);
        text = *text == '?' ? "?" : strchr("TtYy", *text) ? "T" : "F";
    }
    size_t size = strlen(text);
    if (size > (size_t)column->width)
        return d4_refuse("%s has room for %d bytes, and its text takes %zu.", name, column->width,
                         size);
    memset(bytes, ' ', column->width);
    memcpy(bytes, text, size);
    return 0;
}

/* A column that is only read can be given the value that it has. */
static int keep(const d4_table *table, const d4_column *column, const char *text,
                const char *name) {
    char *held = d4_get(table, column);
    if (!held) return D4_ERROR;
    held[d4_trimmed_size(held)] = 0;
    bool is_same = strcmp(held, text) == 0;
    free(held);
    if (is_same) return 0;
    return d4_refuse("%s cannot be changed: columns of type %c are only read. Leave it as it was.",
                     name, column->type);
}

int d4_put(d4_table *table, const d4_column *column, const char *text, const char *name) {
    char *bytes = table->record + column->offset, *trimmed = d4_copy(text, d4_trimmed_size(text));
    bool is_number = !column->is_opaque && (column->is_binary_number || strchr("NF", column->type));
    bool is_text = !column->is_opaque && strchr("CVDL", column->type);
    int result = column->counter_at ? d4_put_numbered(table, column, trimmed, name)
                 : is_number        ? put_number(bytes, column, trimmed, name)
                 : is_text          ? put_text(bytes, column, trimmed, name)
                                    : keep(table, column, trimmed, name);
    free(trimmed);
    if (result < 0 || !(is_number || is_text)) return result;
    clear_flag(table, column->null_bit);
    clear_flag(table, column->length_bit);
    table->is_changed = true;
    return 0;
}
