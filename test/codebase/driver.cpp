// A user's own main, for library.test.js. The first argument picks what it does to the table.
#include <d4base.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "test.hpp"

#define CHECK(condition) \
    if (!(condition)) printf("line %d: %s: %s\n", __LINE__, #condition, d4error_text())

static const int field_count = sizeof test_def / sizeof test_def[0];
static struct test_data d;

static void calls(const char *name) {
    CHECK(d4go(1) < 0);
    int first = d4create(name, field_count, test_def, 1);
    CHECK(first >= 0 && d4create(name, field_count, test_def, 1) < 0);
    test_clear(d);
    strcpy(d.Name, "Zoë");
    strcpy(d.Born, "1950-12-31");
    strcpy(d.Big, "-1234567890123456789");
    d.Price = 2.675;
    CHECK(d4append_blank() == 0 && test_replace(d) == 0);
    strcpy(d.Name, "Other");
    d.Qty = 123456;
    CHECK(test_replace(d) == D4_BAD_VALUE && strstr(d4error_text(), "Qty"));
    CHECK(d4append_blank() == 0 && f4r_str(f4ref("name"), "Bob") == 0);
    CHECK(f4r_str(f4j_ref(1), "Too long") < 0 && f4r_str(f4ref("BORN"), "20230229") < 0);
    CHECK(f4r_long(f4ref("QTY"), -9999) == 0 && f4r_double(f4ref("PRICE"), 999.999) < 0);
    CHECK(f4j_ref(0) < 0 && f4r_long(f4ref("NONE"), 1) < 0 && d4go(3) < 0);

    FIELD other[] = {{"NAME", 'C', 300, 0, 0}};
    int second = d4create("other", 1, other, 0);
    CHECK(d4append_blank() == 0 && test_replace(d) < 0 && test_load(d) < 0);
    CHECK(d4select(first) == second && d4go(1) == 0 && test_load(d) == 0);
    CHECK(strcmp(d.Name, "Zoë") == 0 && strcmp(d.Born, "1950-12-31") == 0 && d.Qty == 0);
    char text[8];
    CHECK(d4skip(1) == 0 && f4ncpy(f4j_ref(1), text, 8) == 5 && strcmp(text, "Bob  ") == 0);
    CHECK(f4long(f4ref("QTY")) == -9999 && f4r_double(f4ref("PRICE"), -0.5) == 0);
    CHECK(d4write(2) == 0 && d4skip(1) == D4_EOF && d4eof() && test_load(d) < 0);
    CHECK(d4skip(-9) == D4_BOF && f4double(f4ref("PRICE")) == 2.68 && d4close() == 0);
}

static void fraction(const char *name) {
    CHECK(d4use(name) >= 0 && d4append_blank() == 0 && f4r_str(f4j_ref(1), "0.5") == 0);
}

static void store(const char *name) {
    test_clear(d);
    for (d.Qty = 1; d.Qty <= 2; d.Qty++) CHECK(d4_store(&test_layout, name, &d) == 0);
    FIELD other[] = {{"NAME", 'C', 9, 0, 0}};
    CHECK(d4create("other", 1, other, 0) >= 0 && d4close() == 0);
    CHECK(d4_check_table(&test_layout, name) == 0 && d4_check_table(&test_layout, "other") < 0);
}

static void print(void) {
    printf("%d|%s|%ld|%g|%s|%s|%s\n", d4deleted(), d.Name, d.Qty, d.Price, d.Born, d.Big, d.Ok);
}

static void list(const char *name) {
    if (d4use(name) < 0) return (void)puts(d4error_text());
    for (long record = 1; d4go(record) == 0; record++) {
        for (int field = 1; field <= f4num_fields(); field++) f4double(f4j_ref(field));
        if (test_load(d) < 0) puts(d4error_text());
        print();
    }
    d4close();
}

static void raise_prices(const char *name) {
    if (d4use(name) < 0 && d4create(name, field_count, test_def, 0) < 0)
        return (void)puts(d4error_text());
    for (d4top(); !d4eof(); d4skip(1)) {
        test_load(d);
        d.Price += 1;
        CHECK(test_replace(d) == 0);
    }
    if (d4eof() < 0) puts(d4error_text());
}

static void walk(const char *name) {
    for (d4use(name); !d4eof(); d4skip(1)) printf("%ld\n", d4recno());
    if (d4eof() < 0) puts(d4error_text());
}

static void add(const char *name, const char *text, long quantity) {
    strcpy(d.Name, text);
    d.Qty = quantity;
    if (d4_store_numbered(&test_layout, name, &d) < 0) puts(d4error_text());
    else printf("%ld\n", d.Qty);
}

int main(int argc, char **argv) {
    if (strcmp(argv[1], "calls") == 0) calls(argv[2]);
    if (strcmp(argv[1], "store") == 0) store(argv[2]);
    if (strcmp(argv[1], "raise") == 0) raise_prices(argv[2]);
    if (strcmp(argv[1], "fraction") == 0) fraction(argv[2]);
    if (strcmp(argv[1], "walk") == 0) walk(argv[2]);
    if (strcmp(argv[1], "add") == 0) add(argv[2], argv[3], argc > 4 ? atol(argv[4]) : 0);
    if (strcmp(argv[1], "create") == 0 && d4create(argv[2], field_count, test_def, 0) < 0)
        puts(d4error_text());
    for (int i = 2; strcmp(argv[1], "list") == 0 && i < argc; i++) list(argv[i]);
    for (int i = 2; strcmp(argv[1], "open") == 0 && i < argc; i++)
        if (d4use(argv[i]) < 0 || d4close() < 0) puts(d4error_text());
    if (strcmp(argv[1], "append") != 0) return 0;
    strcpy(d.Name, argv[3]);
    if (d4use(argv[2]) < 0) return 1;
    for (d.Qty = 0; d.Qty < atol(argv[4]); d.Qty++)
        if (d4blank() < 0 || test_replace(d) < 0 || d4append() < 0) return 1;
}
