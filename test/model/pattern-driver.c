/* Reads pairs of a pattern and a text, each closed by a zero byte, and prints one digit for each:
 * 0 for no match, 1 for a match, and 2 for a pattern that is refused. */
#include <stdio.h>
#include <stdlib.h>

#include "values/pattern.h"

int main(void) {
    char *source = NULL, *value = NULL;
    size_t source_size, value_size;
    while (getdelim(&source, &source_size, 0, stdin) > 0 &&
           getdelim(&value, &value_size, 0, stdin) > 0) {
        sp_text pattern = sp_text_of(source), text = sp_text_of(value);
        putchar(sp_pattern_is_valid(pattern) ? '0' + sp_pattern_matches(pattern, text) : '2');
        sp_text_free(&pattern);
        sp_text_free(&text);
    }
    free(source);
    free(value);
    return 0;
}
