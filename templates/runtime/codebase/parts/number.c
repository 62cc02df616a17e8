/* This file reads and writes numbers as text. Only digits are given to the C library, since its
 * point follows the locale. */
#include "table.h"

#include <math.h>

enum { MOST_DIGITS = 1024, LARGEST_EXPONENT = 400 };

typedef struct {
    bool is_negative;
    char digits[MOST_DIGITS + 1];
    int count, whole; /* The point comes after `whole` digits, which may be beyond either end. */
} decimal;

static bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }

/* Stars are what dBASE writes for a number that overflowed: the value is gone. */
bool d4_is_blank_number(const char *text) { return !text[strspn(text, " *.,-")]; }

static bool parse(const char *text, decimal *number) {
    *number = (decimal){.whole = -1};
    text += strspn(text, " ");
    if (*text == '-' || *text == '+') number->is_negative = *text++ == '-';
    for (; number->count < MOST_DIGITS; text++) {
        if (is_digit(*text)) number->digits[number->count++] = *text;
        else if ((*text == '.' || *text == ',') && number->whole < 0) number->whole = number->count;
        else break;
    }
    if (number->whole < 0) number->whole = number->count;
    if (*text == 'e' || *text == 'E') {
        char *end;
        long exponent = strtol(++text, &end, 10);
        if (end == text || exponent > LARGEST_EXPONENT || exponent < -LARGEST_EXPONENT)
            return false;
        number->whole += (int)exponent;
        text = end;
    }
    return number->count > 0 && !text[strspn(text, " ")];
}

static char digit_at(const decimal *number, int index) {
    return index >= 0 && index < number->count ? number->digits[index] : '0';
}

static char *write_out(const decimal *number, int decimals, bool rounds) {
    int whole = (number->whole > 0 ? number->whole : 0) + 1, count = whole + decimals;
    char *digits = d4_zeroed(count + 1);
    for (int i = 0; i < count; i++) digits[i] = digit_at(number, number->whole - whole + i);
    if (rounds && digit_at(number, number->whole + decimals) >= '5') {
        int last = count - 1;
        while (digits[last] == '9') digits[last--] = '0';
        digits[last]++;
    }
    int zeros = (int)strspn(digits, "0"), first = zeros < whole ? zeros : whole - 1;
    char *text = d4_format("%s%.*s%s%s", number->is_negative && zeros < count ? "-" : "",
                           whole - first, digits + first, decimals ? "." : "", digits + whole);
    free(digits);
    return text;
}

bool d4_parse_double(const char *text, double *value) {
    decimal number;
    if (!parse(text, &number)) return false;
    char *plain = d4_format("%se%d", number.digits, number.whole - number.count);
    double size = strtod(plain, NULL);
    free(plain);
    if (isfinite(size)) *value = number.is_negative ? -size : size;
    return isfinite(size);
}

/* value receives the whole part, if a long can hold it. The result says whether that is all of the
 * number. */
bool d4_parse_long(const char *text, long *value) {
    decimal number;
    if (!parse(text, &number)) return false;
    char *plain = write_out(&number, 0, false);
    errno = 0;
    long whole = strtol(plain, NULL, 10);
    bool is_exact = errno == 0;
    free(plain);
    if (is_exact) *value = whole;
    for (int i = number.whole; i < number.count; i++) is_exact &= digit_at(&number, i) == '0';
    return is_exact;
}

/* Rounding starts from the shortest digits that read back as the number, so that 2.675 gives
 * 2.68. */
char *d4_text_of_double(double value, int decimals) {
    if (!isfinite(value)) return d4_format("%f", value);
    char written[48];
    for (int precision = 0; precision <= 16; precision++) {
        snprintf(written, sizeof written, "%.*e", precision, value);
        if (strtod(written, NULL) == value) break;
    }
    decimal number = {.is_negative = value < 0};
    const char *next = written;
    for (; *next != 'e'; next++)
        if (is_digit(*next)) number.digits[number.count++] = *next;
    number.whole = atoi(next + 1) + 1;
    if (decimals < 0) decimals = number.count > number.whole ? number.count - number.whole : 0;
    return write_out(&number, decimals, true);
}

/* The result is null if the text is not a number. It may still be wider than `width`. */
char *d4_fit_number(const char *text, int width, int decimals) {
    decimal number;
    if (!parse(text, &number)) return NULL;
    char *fitted = write_out(&number, decimals, true), *first = fitted + (*fitted == '-');
    if ((int)strlen(fitted) > width && *first == '0') memmove(first, first + 1, strlen(first));
    return fitted;
}
