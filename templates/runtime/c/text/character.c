/* This file gives one code point's width, class, case and UTF-8. */
#include "text.h"

static bool holds(sp_table set, int point) {
    int low = 0, high = set.count;
    while (low < high) {
        int middle = (low + high) / 2;
        if (set.numbers[middle] <= point) low = middle + 1;
        else high = middle;
    }
    return low % 2 == 1;
}

static int mapped(sp_table runs, int point) {
    for (int i = 0; i < runs.count && runs.numbers[i] <= point; i += 4) {
        const int *run = runs.numbers + i;
        if (point <= run[1] && (point - run[0]) % run[2] == 0) return point + run[3];
    }
    return point;
}

int sp_width(int point) {
    if (point < 0x300) return 1;
    return holds(sp_zero_width_table, point) ? 0 : holds(sp_wide_table, point) ? 2 : 1;
}

bool sp_is_printable(int point) { return holds(sp_printable_table, point); }
bool sp_is_letter(int point) { return holds(sp_letter_table, point); }
bool sp_is_pictograph(int point) { return holds(sp_pictograph_table, point); }
int sp_upper(int point) { return mapped(sp_upper_table, point); }
int sp_lower(int point) { return mapped(sp_lower_table, point); }

int sp_stand_in(int point) {
    const sp_table pairs = sp_stand_in_table;
    int found = point;
    for (int i = 0; i < pairs.count && pairs.numbers[i] <= point; i += 2)
        found = pairs.numbers[i + 1];
    return found;
}

int sp_utf8_size(int first_byte) {
    if (first_byte < 0xc2) return first_byte < 0x80;
    return first_byte < 0xe0 ? 2 : first_byte < 0xf0 ? 3 : first_byte < 0xf5 ? 4 : 0;
}

int sp_utf8_read(const char **string) {
    static const int least[] = {0, 0, 0x80, 0x800, 0x10000};
    int point = (unsigned char)*(*string)++;
    int size = sp_utf8_size(point);
    if (size < 2) return size ? point : SP_REPLACEMENT;
    point &= 0x7f >> size;
    for (int i = 1; i < size; i++) {
        if ((**string & 0xc0) != 0x80) return SP_REPLACEMENT;
        point = point << 6 | (*(*string)++ & 0x3f);
    }
    bool is_surrogate = point >= 0xd800 && point <= 0xdfff;
    return point < least[size] || point > 0x10ffff || is_surrogate ? SP_REPLACEMENT : point;
}

int sp_utf8_write(int point, char *bytes) {
    static const int lead[] = {0, 0, 0xc0, 0xe0, 0xf0};
    int size = point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
    bytes[size] = 0;
    for (int i = size - 1; i > 0; i--, point >>= 6) bytes[i] = (char)(0x80 | (point & 0x3f));
    bytes[0] = (char)(lead[size] | point);
    return size;
}

bool sp_names_match(const char *a, const char *b) {
    if (!a || !b) return !sp_is_set(a) && !sp_is_set(b);
    while (*a && *b)
        if (sp_lower(sp_utf8_read(&a)) != sp_lower(sp_utf8_read(&b))) return false;
    return *a == *b;
}
