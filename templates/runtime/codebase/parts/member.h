/* These functions copy one value between a program's record and a table. */
#pragma once

#include "table.h"

/* A link pairs a member of a program's record with the column that stores it. */
typedef struct {
    d4_table *table;
    d4_column *column;
    const FIELD *field;
    const d4_member *member;
    const char *charset;
} d4_link;

int d4_put_member(const d4_link *link, const void *value);
/* A value that the member cannot hold leaves it empty. */
int d4_get_member(const d4_link *link, void *value);
