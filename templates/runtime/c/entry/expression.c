/* This file runs compiled expressions on a stack of exact numbers and texts. */
#include "expression.h"

#include <stdlib.h>
#include <string.h>

#include "../values/fraction.h"

/* An operand is a number or a text. One that is all zeros is unknown, as an empty field is. */
typedef struct {
    enum { UNKNOWN, NUMBER, TEXT } kind;
    sp_fraction number;
    sp_text text;
} operand;

static const operand unknown;

static operand number_value(sp_fraction number) {
    return (operand){.kind = NUMBER, .number = number};
}

static operand text_value(sp_text text) { return (operand){.kind = TEXT, .text = text}; }
static operand int_value(int number) { return number_value(sp_fraction_of_int(number)); }

static operand copy_of(operand a) {
    if (a.kind == UNKNOWN) return unknown;
    return a.kind == TEXT ? text_value(sp_text_copy(a.text))
                          : number_value(sp_fraction_copy(a.number));
}

static void release(operand a) {
    sp_fraction_free(&a.number);
    sp_text_free(&a.text);
}

static sp_truth truth_of(operand a) {
    return a.kind != NUMBER ? SP_UNKNOWN : sp_fraction_sign(a.number) ? SP_YES : SP_NO;
}

/* The date is written as YYYY-MM-DD, unless the mask is a date mask. */
static operand date_text(sp_fraction day, const sp_mask *mask) {
    int date = sp_date_of_day(sp_fraction_int(day));
    if (!date) return unknown;
    sp_mask iso = sp_mask_of(&(sp_field){.picture = "YYYY-MM-DD"});
    sp_text text = sp_mask_write_date(mask && mask->is_date ? mask : &iso, date);
    sp_mask_free(&iso);
    return text_value(text);
}

static operand on_number(const char *word, sp_fraction a) {
    if (sp_is(word, "neg")) return number_value(sp_fraction_copy(sp_fraction_negated(a)));
    if (sp_is(word, "abs")) return number_value(sp_fraction_copy(sp_fraction_absolute(a)));
    if (sp_is(word, "not")) return int_value(sp_fraction_sign(a) == 0);
    return sp_is(word, "iso") ? date_text(a, NULL) : unknown;
}

static operand on_text(const char *word, sp_text a) {
    if (sp_is(word, "len")) {
        int count = 0;
        for (int i = 0; i < a.count; i++) count += sp_width(a.at[i]) > 0;
        return int_value(count);
    }
    sp_text changed = sp_text_copy(a);
    for (int i = 0; i < a.count; i++)
        changed.at[i] = sp_is(word, "upper") ? sp_upper(a.at[i]) : sp_lower(a.at[i]);
    return text_value(changed);
}

/* A comparison is true if its operator contains the sign of the order: "<>" contains both < and
 * >. */
static operand comparison(const char *word, int order) {
    return int_value(strchr(word, order < 0 ? '<' : order > 0 ? '>' : '=') != NULL);
}

static operand on_numbers(const char *word, sp_fraction a, sp_fraction b) {
    if (sp_is(word, "+")) return number_value(sp_fraction_add(a, b));
    if (sp_is(word, "-")) return number_value(sp_fraction_add(a, sp_fraction_negated(b)));
    if (sp_is(word, "*")) return number_value(sp_fraction_multiply(a, b));
    if (sp_is(word, "/") && sp_fraction_sign(b) == 0) return unknown;
    if (sp_is(word, "/")) return number_value(sp_fraction_multiply(a, sp_fraction_inverted(b)));
    if (sp_is(word, "round"))
        return number_value(sp_fraction_round(a, sp_max(0, sp_fraction_int(b))));
    return comparison(word, sp_fraction_compare(a, b));
}

static operand on_texts(const char *word, sp_text a, sp_text b) {
    if (!sp_is(word, "join")) return comparison(word, sp_text_compare(a, b));
    sp_text joined = sp_text_copy(a);
    for (int i = 0; i < b.count; i++) sp_text_add(&joined, b.at[i]);
    return text_value(joined);
}

/* One side of "and" or "or" can decide the result, even if the other is unknown. */
static operand decide(sp_truth a, sp_truth b, sp_truth decisive) {
    if (a == decisive || b == decisive) return int_value(decisive == SP_YES);
    return a == SP_UNKNOWN || b == SP_UNKNOWN ? unknown : int_value(decisive == SP_NO);
}

static operand apply(const char *word, const operand *taken, int count) {
    operand a = taken[0];
    if (count == 1 && a.kind == UNKNOWN) return unknown;
    if (count == 1) return a.kind == NUMBER ? on_number(word, a.number) : on_text(word, a.text);
    operand b = taken[1];
    if (sp_is(word, "if") && truth_of(a) == SP_UNKNOWN) return unknown;
    if (sp_is(word, "if")) return copy_of(truth_of(a) == SP_YES ? b : taken[2]);
    if (sp_is(word, "and")) return decide(truth_of(a), truth_of(b), SP_NO);
    if (sp_is(word, "or")) return decide(truth_of(a), truth_of(b), SP_YES);
    if (a.kind == UNKNOWN || a.kind != b.kind) return unknown;
    return a.kind == NUMBER ? on_numbers(word, a.number, b.number) : on_texts(word, a.text, b.text);
}

static int count_taken_by(const char *word) {
    static const char *const unary[] = {"neg", "abs", "not", "iso", "len", "upper", "lower"};
    for (size_t i = 0; i < sizeof unary / sizeof *unary; i++)
        if (sp_is(word, unary[i])) return 1;
    return sp_is(word, "if") ? 3 : 2;
}

/* $ reads a field as text, # as a number and @ as a date. A masked value is read with its
 * punctuation, however it was given. */
static operand field_value(const sp_item *item, char sign) {
    if (!item) return unknown;
    bool is_laid_out = sp_is_masked(item) && !sp_item_is_misfit(item);
    sp_text text = is_laid_out ? sp_mask_value(&item->mask, item->text) : sp_item_recorded(item);
    if (sign == '$') return text_value(text);
    int date = sign == '@' ? sp_mask_read_date(&item->mask, text) : 0;
    operand result = sign == '#' ? number_value(sp_fraction_of(text))
                   : date      ? int_value(sp_day_of_date(date))
                               : unknown;
    sp_text_free(&text);
    return result;
}

/* quoted_text moves next past the closing quote. Two quotes in a row stand for one. */
static operand quoted_text(const char **next) {
    sp_text text = {0};
    for (++*next; **next;) {
        int point = sp_utf8_read(next);
        if (point == '\'' && **next != '\'') break;
        if (point == '\'') ++*next;
        sp_text_add(&text, point);
    }
    return text_value(text);
}

static operand written_number(const char *digits, int size) {
    sp_text text = sp_decode((sp_encoding){SP_ASCII, NULL}, digits, size);
    operand number = number_value(sp_fraction_of(text));
    sp_text_free(&text);
    return number;
}

/* run_word runs one word and moves next past it. The word's operands leave the stack. */
static operand run_word(const char **next, const sp_scope *scope, operand *stack, int *depth) {
    const char *start = *next;
    if (*start == '\'') return quoted_text(next);
    int size = (int)strcspn(start, " ");
    *next += size;
    if (sp_is_digit(*start)) return written_number(start, size);
    if (strchr("$#@", *start))
        return field_value(scope->find(scope->context, start + 1, size - 1), *start);

    char word[8] = "";
    memcpy(word, start, sp_min(size, sizeof word - 1));
    if (sp_is(word, "today")) return int_value(scope->today);
    int count = count_taken_by(word);
    if (count > *depth) return unknown;
    operand result = apply(word, stack + *depth - count, count);
    while (count-- > 0) release(stack[--*depth]);
    return result;
}

static operand run(const char *code, const sp_scope *scope) {
    operand *stack = sp_zeroed(sizeof(operand));
    int depth = 0;
    while (*(code += strspn(code, " "))) {
        operand pushed = run_word(&code, scope, stack, &depth);
        stack = sp_resize(stack, (depth + 1) * sizeof(operand));
        stack[depth++] = pushed;
    }
    while (depth > 1) release(stack[--depth]);
    operand result = stack[0];
    free(stack);
    return result;
}

sp_truth sp_expression_truth(const char *code, const sp_scope *scope) {
    operand result = run(code, scope);
    sp_truth truth = truth_of(result);
    release(result);
    return truth;
}

sp_text sp_expression_value(const sp_item *item, const sp_scope *scope) {
    operand result = run(item->field->formula, scope);
    if (result.kind != NUMBER) return result.text;
    sp_text text = sp_is_number(item) ? sp_fraction_text(result.number, item->field->decimals)
                                      : date_text(result.number, &item->mask).text;
    release(result);
    return text;
}
