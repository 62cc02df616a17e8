/* Decimal numbers are kept as text, so that no digit is ever lost. */
#include "value.h"

static bool is_negative(sp_text number) { return number.count > 0 && number.at[0] == '-'; }

int sp_number_whole_size(sp_text number) {
    int point = sp_text_find(number, '.');
    return point < 0 ? number.count : point;
}

int sp_number_decimals(sp_text number) {
    return sp_max(0, number.count - sp_number_whole_size(number) - 1);
}

bool sp_number_is_zero(sp_text number) { return number.count == 1 && number.at[0] == '0'; }

sp_text sp_number_parse(sp_text text) {
    sp_text number = {0};
    int point = sp_number_whole_size(text), end = text.count, digits = 0;
    int start = is_negative(text) || (text.count > 0 && text.at[0] == '+');
    for (int i = start; i < end; i++) {
        if (sp_is_digit(text.at[i])) digits++;
        else if (i != point) return number;
    }
    if (digits == 0) return number;

    while (start < point && text.at[start] == '0') start++;
    while (end > point && (text.at[end - 1] == '0' || end - 1 == point)) end--;
    if (is_negative(text) && start < end) sp_text_add(&number, '-');
    if (start == point) sp_text_add(&number, '0');
    for (int i = start; i < end; i++) sp_text_add(&number, text.at[i]);
    return number;
}

int sp_number_compare(sp_text a, sp_text b) {
    if (is_negative(a) != is_negative(b)) return is_negative(a) ? -1 : 1;
    int order = sp_number_whole_size(a) - sp_number_whole_size(b);
    if (order == 0) order = sp_text_compare(a, b);
    return is_negative(a) ? -order : order;
}

sp_text sp_number_pad(sp_text number, int decimals) {
    sp_text padded = number.count ? sp_text_copy(number) : sp_text_of("0");
    if (decimals > 0 && sp_text_find(padded, '.') < 0) sp_text_add(&padded, '.');
    for (int i = sp_number_decimals(padded); i < decimals; i++) sp_text_add(&padded, '0');
    return padded;
}

sp_text sp_number_round(sp_text number, int decimals) {
    if (sp_number_decimals(number) <= decimals) return sp_number_pad(number, decimals);
    int end = sp_number_whole_size(number) + 1 + decimals, start = is_negative(number);
    sp_text rounded = sp_text_slice(number, 0, end);
    bool carry = number.at[end] >= '5';
    for (int i = end - 1; carry && i >= start; i--) {
        if (rounded.at[i] == '.') continue;
        carry = rounded.at[i] == '9';
        rounded.at[i] = carry ? '0' : rounded.at[i] + 1;
    }
    if (carry) sp_text_insert(&rounded, start, '1');
    sp_text_set(&rounded, sp_number_parse(rounded));
    sp_text_set(&rounded, sp_number_pad(rounded, decimals));
    return rounded;
}
