/* This file runs compiled expressions on a stack of exact numbers and texts. */
#include "expression.h"

#include <stdlib.h>
#include <string.h>

#include "../grid/grid.h"
#include "words.h"

static sp_operand copy_of(sp_operand a) {
    if (a.kind == SP_NO_OPERAND || a.kind == SP_LOCALE_OPERAND) return a;
    return a.kind == SP_TEXT_OPERAND ? sp_text_operand(sp_text_copy(a.text))
                                     : sp_number_operand(sp_fraction_copy(a.number));
}

static void release(sp_operand a) {
    sp_fraction_free(&a.number);
    sp_text_free(&a.text);
}

static sp_truth truth_of(sp_operand a) {
    return a.kind != SP_NUMBER_OPERAND ? SP_UNKNOWN : sp_fraction_sign(a.number) ? SP_YES : SP_NO;
}

/* A comparison is true if its operator contains the sign of the order: "<>" contains both < and
 * >. */
static sp_operand comparison(const char *name, const sp_operand *taken) {
    sp_operand a = taken[0], b = taken[1];
    if (a.kind != b.kind) return sp_no_operand();
    int order = a.kind == SP_TEXT_OPERAND ? sp_text_compare(a.text, b.text)
                                          : sp_fraction_compare(a.number, b.number);
    if (sp_is(name, "min")) return copy_of(order <= 0 ? a : b);
    if (sp_is(name, "max")) return copy_of(order >= 0 ? a : b);
    return sp_int_operand(strchr(name, order < 0 ? '<' : order > 0 ? '>' : '=') != NULL);
}

/* One side of "and" or "or" can decide the result, even if the other is unknown. */
static sp_operand decide(const char *name, const sp_operand *taken) {
    sp_truth a = truth_of(taken[0]), b = truth_of(taken[1]);
    sp_truth decisive = sp_is(name, "or") ? SP_YES : SP_NO;
    if (a == decisive || b == decisive) return sp_int_operand(decisive == SP_YES);
    if (a == SP_UNKNOWN || b == SP_UNKNOWN) return sp_no_operand();
    return sp_int_operand(decisive == SP_NO);
}

static sp_operand on_condition(const char *name, const sp_operand *taken) {
    bool holds = truth_of(taken[0]) == SP_YES;
    return sp_is(name, "not") ? sp_int_operand(!holds) : copy_of(taken[holds ? 1 : 2]);
}

static sp_operand on_emptiness(const char *name, const sp_operand *taken) {
    bool is_empty = taken[0].kind != SP_NUMBER_OPERAND && taken[0].text.count == 0;
    return sp_is(name, "empty") ? sp_int_operand(is_empty) : copy_of(taken[is_empty]);
}

static const sp_word general_words[] = {
    {"=", "vv", comparison},      {"<>", "vv", comparison},
    {"<", "vv", comparison},      {"<=", "vv", comparison},
    {">", "vv", comparison},      {">=", "vv", comparison},
    {"min", "vv", comparison},    {"max", "vv", comparison},
    {"and", "??", decide},        {"or", "??", decide},
    {"not", "n", on_condition},   {"if", "n??", on_condition},
    {"empty", "?", on_emptiness}, {"coalesce", "??", on_emptiness},
    {NULL, NULL, NULL},
};

static const sp_word *word_named(const char *name) {
    const sp_word *const tables[] = {general_words, sp_number_words, sp_text_words, sp_date_words,
                                     sp_picture_words};
    for (size_t i = 0; i < sizeof tables / sizeof *tables; i++)
        for (const sp_word *word = tables[i]; word->name; word++)
            if (sp_is(word->name, name)) return word;
    return NULL;
}

static sp_operand apply(const sp_word *word, const sp_operand *taken) {
    for (int i = 0; word->takes[i]; i++) {
        const char *suited = taken[i].kind == SP_NUMBER_OPERAND ? "nv?"
                           : taken[i].kind == SP_TEXT_OPERAND   ? "tv?"
                           : taken[i].kind == SP_LOCALE_OPERAND ? "l"
                                                                : "?";
        if (!strchr(suited, word->takes[i])) return sp_no_operand();
    }
    return word->run(word->name, taken);
}

/* These words take nothing, and give what the scope says. */
static sp_operand scope_value(const char *name, const sp_scope *scope) {
    if (sp_is(name, "today")) return sp_int_operand(scope->today);
    if (sp_is(name, "now")) return sp_number_operand(sp_moment_at(scope->today, scope->second));
    if (!sp_is(name, "locale")) return sp_no_operand();
    return (sp_operand){.kind = SP_LOCALE_OPERAND, .locale = scope->locale};
}

static int date_in(const sp_item *item, sp_text value) {
    sp_moment moment;
    if (!sp_is_moment(item)) return sp_mask_read_date(&item->mask, value);
    if (!sp_moment_parse(SP_DATETIME, value, &moment)) return 0;
    return sp_date_of(moment.year, moment.month, moment.day);
}

/* $ reads a field as text, # as a number and @ as a date. ? is like $, but leaves an empty number
 * empty. A masked value is read with its punctuation, however it was given. */
static sp_operand field_value(const sp_item *item, char sign) {
    if (!item) return sp_no_operand();
    if (sign == '?' && sp_item_is_empty(item)) return sp_text_operand((sp_text){0});
    bool is_laid_out = sp_is_masked(item) && !sp_is_moment(item) && !sp_item_is_misfit(item);
    sp_text text = is_laid_out ? sp_mask_value(&item->mask, item->text) : sp_item_recorded(item);
    if (sign == '$' || sign == '?') return sp_text_operand(text);
    int date = sign == '@' ? date_in(item, text) : 0;
    sp_operand result = sign == '#' ? sp_number_operand(sp_fraction_of(text))
                   : date      ? sp_int_operand(sp_day_of_date(date))
                               : sp_no_operand();
    sp_text_free(&text);
    return result;
}

/* quoted_text moves next past the closing quote. Two quotes in a row stand for one. */
static sp_operand quoted_text(const char **next) {
    sp_text text = {0};
    for (++*next; **next;) {
        int point = sp_utf8_read(next);
        if (point == '\'' && **next != '\'') break;
        if (point == '\'') ++*next;
        sp_text_add(&text, point);
    }
    return sp_text_operand(text);
}

static sp_operand written_number(const char *digits, int size) {
    sp_text text = sp_decode((sp_encoding){SP_ASCII, NULL}, digits, size);
    sp_operand number = sp_number_operand(sp_fraction_of(text));
    sp_text_free(&text);
    return number;
}

/* run_word runs one word and moves next past it. The word's operands leave the stack. */
static sp_operand run_word(const char **next, const sp_scope *scope, sp_operand *stack, int *depth) {
    const char *start = *next;
    if (*start == '\'') return quoted_text(next);
    int size = (int)strcspn(start, " ");
    *next += size;
    if (sp_is_digit(*start)) return written_number(start, size);
    if (strchr("$#@?", *start))
        return field_value(scope->find(scope->context, start + 1, size - 1), *start);
    if (*start == '&') {
        sp_fraction total;
        bool is_known = sp_grid_total(scope, start + 1, size - 1, &total);
        return is_known ? sp_number_operand(total) : sp_no_operand();
    }

    char name[16] = "";
    memcpy(name, start, sp_min(size, sizeof name - 1));
    const sp_word *word = word_named(name);
    if (!word) return scope_value(name, scope);
    int count = (int)strlen(word->takes);
    if (count > *depth) return sp_no_operand();
    sp_operand result = apply(word, stack + *depth - count);
    while (count-- > 0) release(stack[--*depth]);
    return result;
}

static sp_operand run(const char *code, const sp_scope *scope) {
    sp_operand *stack = sp_zeroed(sizeof(sp_operand));
    int depth = 0;
    while (*(code += strspn(code, " "))) {
        sp_operand pushed = run_word(&code, scope, stack, &depth);
        stack = sp_resize(stack, (depth + 1) * sizeof(sp_operand));
        stack[depth++] = pushed;
    }
    while (depth > 1) release(stack[--depth]);
    sp_operand result = stack[0];
    free(stack);
    return result;
}

sp_truth sp_expression_truth(const char *code, const sp_scope *scope) {
    sp_operand result = run(code, scope);
    sp_truth truth = truth_of(result);
    release(result);
    return truth;
}

sp_text sp_expression_value(const sp_item *item, const sp_scope *scope) {
    sp_operand result = run(item->field->formula, scope);
    if (result.kind != SP_NUMBER_OPERAND) return result.text;
    sp_text text = {0};
    int date = sp_date_of_day(sp_fraction_int(result.number));
    if (sp_is_number(item)) text = sp_fraction_text(result.number, item->field->decimals);
    else if (date && sp_is_moment(item))
        text = sp_moment_record(SP_DATE, sp_moment_of_day(sp_day_of_date(date)), false);
    else if (date && item->mask.is_date) text = sp_mask_write_date(&item->mask, date);
    release(result);
    return text;
}

static void add_input(sp_text *inputs, sp_text part) {
    sp_text_add(inputs, part.count);
    for (int i = 0; i < part.count; i++) sp_text_add(inputs, part.at[i]);
}

/* On an empty stack, only the words that take nothing give a value. */
void sp_expression_inputs(const char *code, const sp_scope *scope, sp_text *inputs) {
    sp_text_add(inputs, scope->locale->language);
    while (*(code += strspn(code, " "))) {
        int depth = 0;
        sp_operand input = run_word(&code, scope, NULL, &depth);
        sp_text_add(inputs, input.kind);
        if (input.kind == SP_TEXT_OPERAND) add_input(inputs, input.text);
        if (input.kind == SP_NUMBER_OPERAND) {
            sp_text_add(inputs, input.number.is_negative);
            add_input(inputs, input.number.over);
            add_input(inputs, input.number.under);
        }
        release(input);
    }
}
