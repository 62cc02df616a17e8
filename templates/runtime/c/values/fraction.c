/* Expressions use this exact arithmetic on fractions of any size. */
#include "fraction.h"

#include <stdio.h>

static int digit_at(sp_text digits, int index) {
    return index < digits.count ? digits.at[index] : 0;
}

static sp_text zeros(int count) { return (sp_text){sp_zeroed(count * sizeof(int)), count}; }

static sp_text trimmed(sp_text digits) {
    while (digits.count > 0 && digits.at[digits.count - 1] == 0) digits.count--;
    return digits;
}

static sp_text power_of_ten(int exponent) {
    sp_text digits = zeros(exponent + 1);
    digits.at[exponent] = 1;
    return digits;
}

static int compare(sp_text a, sp_text b) {
    for (int i = sp_max(a.count, b.count) - 1; i >= 0; i--)
        if (digit_at(a, i) != digit_at(b, i)) return digit_at(a, i) - digit_at(b, i);
    return 0;
}

/* With a sign of -1 this subtracts, and b must then not be larger than a. */
static sp_text add(sp_text a, sp_text b, int sign) {
    sp_text sum = zeros(sp_max(a.count, b.count) + 1);
    for (int i = 0, carry = 0; i < sum.count; i++) {
        int column = digit_at(a, i) + sign * digit_at(b, i) + carry;
        carry = column < 0 ? -1 : column / 10;
        sum.at[i] = column - 10 * carry;
    }
    return trimmed(sum);
}

static sp_text multiply(sp_text a, sp_text b) {
    sp_text product = zeros(a.count + b.count);
    for (int i = 0; i < a.count; i++) {
        for (int j = 0, carry = 0; a.at[i] && j <= b.count; j++) {
            int column = product.at[i + j] + a.at[i] * digit_at(b, j) + carry;
            product.at[i + j] = column % 10;
            carry = column / 10;
        }
    }
    return trimmed(product);
}

/* This is long division, which drops the remainder. */
static sp_text divide(sp_text a, sp_text b) {
    sp_text quotient = zeros(a.count), rest = {0};
    for (int i = a.count - 1; i >= 0; i--) {
        sp_text_insert(&rest, 0, a.at[i]);
        for (; compare(rest, b) >= 0; quotient.at[i]++) sp_text_set(&rest, add(rest, b, -1));
    }
    sp_text_free(&rest);
    return trimmed(quotient);
}

sp_fraction sp_fraction_of(sp_text decimal) {
    sp_text over = zeros(decimal.count);
    int used = 0, decimals = 0;
    for (int i = decimal.count - 1; i >= 0; i--) {
        if (decimal.at[i] == '.') decimals = used;
        if (sp_is_digit(decimal.at[i])) over.at[used++] = decimal.at[i] - '0';
    }
    return (sp_fraction){trimmed(over), power_of_ten(decimals), digit_at(decimal, 0) == '-'};
}

sp_fraction sp_fraction_of_int(int number) {
    char written[16];
    snprintf(written, sizeof written, "%d", number);
    sp_text text = sp_text_of(written);
    sp_fraction fraction = sp_fraction_of(text);
    sp_text_free(&text);
    return fraction;
}

void sp_fraction_free(sp_fraction *number) {
    sp_text_free(&number->over);
    sp_text_free(&number->under);
}

int sp_fraction_sign(sp_fraction number) {
    return number.over.count == 0 ? 0 : number.is_negative ? -1 : 1;
}

sp_fraction sp_fraction_negated(sp_fraction number) {
    return (sp_fraction){number.over, number.under, !number.is_negative};
}

sp_fraction sp_fraction_absolute(sp_fraction number) {
    return (sp_fraction){number.over, number.under, false};
}

sp_fraction sp_fraction_inverted(sp_fraction number) {
    return (sp_fraction){number.under, number.over, number.is_negative};
}

sp_fraction sp_fraction_copy(sp_fraction number) {
    return (sp_fraction){sp_text_copy(number.over), sp_text_copy(number.under), number.is_negative};
}

sp_fraction sp_fraction_add(sp_fraction a, sp_fraction b) {
    bool is_common = compare(a.under, b.under) == 0;
    sp_text left = is_common ? sp_text_copy(a.over) : multiply(a.over, b.under);
    sp_text right = is_common ? sp_text_copy(b.over) : multiply(b.over, a.under);
    bool left_leads = compare(left, right) >= 0;
    int sign = a.is_negative == b.is_negative ? 1 : -1;
    sp_fraction sum = {left_leads ? add(left, right, sign) : add(right, left, sign),
                       is_common ? sp_text_copy(a.under) : multiply(a.under, b.under),
                       left_leads ? a.is_negative : b.is_negative};
    sp_text_free(&left);
    sp_text_free(&right);
    return sum;
}

sp_fraction sp_fraction_multiply(sp_fraction a, sp_fraction b) {
    return (sp_fraction){multiply(a.over, b.over), multiply(a.under, b.under),
                         a.is_negative != b.is_negative};
}

int sp_fraction_compare(sp_fraction a, sp_fraction b) {
    sp_fraction difference = sp_fraction_add(a, sp_fraction_negated(b));
    int sign = sp_fraction_sign(difference);
    sp_fraction_free(&difference);
    return sign;
}

/* Rounding gives (2 * over * scale + under) / (2 * under), over the scale. */
sp_fraction sp_fraction_round(sp_fraction number, int decimals) {
    sp_text scale = power_of_ten(decimals), twice_under = add(number.under, number.under, 1);
    sp_text over = multiply(scale, number.over);
    sp_text_set(&over, add(over, over, 1));
    sp_text_set(&over, add(over, number.under, 1));
    sp_text_set(&over, divide(over, twice_under));
    sp_text_free(&twice_under);
    return (sp_fraction){over, scale, number.is_negative};
}

sp_text sp_fraction_text(sp_fraction number, int decimals) {
    sp_fraction rounded = sp_fraction_round(number, decimals);
    sp_text text = sp_text_of(sp_fraction_sign(rounded) < 0 ? "-" : "");
    for (int i = sp_max(rounded.over.count - 1, decimals); i >= 0; i--) {
        if (i == decimals - 1) sp_text_add(&text, '.');
        sp_text_add(&text, '0' + digit_at(rounded.over, i));
    }
    sp_fraction_free(&rounded);
    return text;
}

int sp_fraction_int(sp_fraction number) {
    enum { MOST_DIGITS = 9 };
    sp_fraction rounded = sp_fraction_round(number, 0);
    int size = 0;
    for (int i = MOST_DIGITS - 1; i >= 0; i--)
        size = size * 10 + (rounded.over.count > MOST_DIGITS ? 9 : digit_at(rounded.over, i));
    sp_fraction_free(&rounded);
    return number.is_negative ? -size : size;
}
