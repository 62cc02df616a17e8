/* These words of compiled code work on numbers. */
#include "../values/value.h"
#include "words.h"

/* A number is written in full if so many decimals hold it, and is otherwise rounded to the usual. */
enum { MOST_WRITTEN_DECIMALS = 60, USUAL_WRITTEN_DECIMALS = 16 };

sp_fraction sp_floor_of(sp_fraction number) {
    sp_fraction nearest = sp_fraction_round(number, 0);
    sp_fraction excess = sp_fraction_of_int(sp_fraction_compare(nearest, number) > 0);
    sp_fraction whole = sp_fraction_add(nearest, sp_fraction_negated(excess));
    sp_fraction_free(&nearest);
    sp_fraction_free(&excess);
    return whole;
}

static sp_fraction whole_part_of(sp_fraction number) {
    sp_fraction whole = sp_floor_of(sp_fraction_absolute(number));
    return sp_fraction_sign(number) < 0 ? sp_fraction_negated(whole) : whole;
}

int sp_count_of(sp_fraction number) {
    sp_fraction whole = whole_part_of(number);
    int count = sp_fraction_int(whole);
    sp_fraction_free(&whole);
    return count;
}

static sp_operand on_one_number(const char *name, const sp_operand *taken) {
    sp_fraction a = taken[0].number;
    if (sp_is(name, "neg")) return sp_number_operand(sp_fraction_copy(sp_fraction_negated(a)));
    if (sp_is(name, "abs")) return sp_number_operand(sp_fraction_copy(sp_fraction_absolute(a)));
    return sp_number_operand(sp_is(name, "int") ? whole_part_of(a) : sp_floor_of(a));
}

static sp_operand arithmetic(const char *name, const sp_operand *taken) {
    sp_fraction a = taken[0].number, b = taken[1].number;
    if (*name == '+') return sp_number_operand(sp_fraction_add(a, b));
    if (*name == '-') return sp_number_operand(sp_fraction_add(a, sp_fraction_negated(b)));
    if (*name == '*') return sp_number_operand(sp_fraction_multiply(a, b));
    if (sp_fraction_sign(b) == 0) return sp_no_operand();
    return sp_number_operand(sp_fraction_multiply(a, sp_fraction_inverted(b)));
}

static sp_operand rounded_number(const char *name, const sp_operand *taken) {
    (void)name;
    int decimals = sp_max(0, sp_fraction_int(taken[1].number));
    return sp_number_operand(sp_fraction_round(taken[0].number, decimals));
}

/* The remainder has the sign of the first number. */
static sp_operand remainder_of(const char *name, const sp_operand *taken) {
    (void)name;
    sp_operand quotient = arithmetic("/", taken);
    if (quotient.kind == SP_NO_OPERAND) return quotient;
    sp_fraction times = whole_part_of(quotient.number);
    sp_fraction covered = sp_fraction_multiply(taken[1].number, times);
    sp_fraction rest = sp_fraction_add(taken[0].number, sp_fraction_negated(covered));
    sp_fraction_free(&quotient.number);
    sp_fraction_free(&times);
    sp_fraction_free(&covered);
    return sp_number_operand(rest);
}

static sp_operand number_in_text(const char *name, const sp_operand *taken) {
    (void)name;
    sp_text digits = sp_text_copy(taken[0].text);
    sp_text_trim(&digits);
    sp_text_set(&digits, sp_number_parse(digits));
    sp_operand result = digits.count ? sp_number_operand(sp_fraction_of(digits)) : sp_no_operand();
    sp_text_free(&digits);
    return result;
}

/* The second operand is the fewest decimals that the text may have. */
static sp_operand number_as_text(const char *name, const sp_operand *taken) {
    (void)name;
    sp_fraction number = taken[0].number, cut = sp_fraction_round(number, MOST_WRITTEN_DECIMALS);
    bool ends = sp_fraction_compare(number, cut) == 0;
    sp_fraction_free(&cut);
    int least = sp_fraction_int(taken[1].number);
    int decimals = sp_max(least, ends ? MOST_WRITTEN_DECIMALS : USUAL_WRITTEN_DECIMALS);
    sp_text text = sp_fraction_text(number, decimals);
    sp_text_set(&text, sp_number_parse(text));
    sp_text_set(&text, sp_number_pad(text, least));
    return sp_text_operand(text);
}

const sp_word sp_number_words[] = {
    {"+", "nn", arithmetic},         {"-", "nn", arithmetic},
    {"*", "nn", arithmetic},         {"/", "nn", arithmetic},
    {"neg", "n", on_one_number},     {"abs", "n", on_one_number},
    {"int", "n", on_one_number},     {"floor", "n", on_one_number},
    {"round", "nn", rounded_number}, {"mod", "nn", remainder_of},
    {"number", "t", number_in_text}, {"digits", "nn", number_as_text},
    {NULL, NULL, NULL},
};
