/* Between an item and the program's record. */
#pragma once

#include <stdio.h>

#include "../entry/flow.h"

typedef struct {
    sp_storage storage;
    void *value;
    int size;
    char *seen_bytes;   /* The record when it was last loaded or stored, */
    sp_text seen_value; /* and the item's value then. */
} sp_binding;

/* record.c */

/* Adds a field to the entry, with the record's value or else its default. */
sp_binding sp_bind(sp_entry *entry, const sp_field *field, sp_encoding encoding,
                   sp_storage storage, void *value, int size);
void sp_binding_free(sp_binding *binding);
/* Takes the record's value, if the program has changed it. */
void sp_binding_load(sp_binding *binding, sp_entry *entry, int index);
/* Writes the item's value, if that has changed. Text loses its trailing blanks either way. */
void sp_binding_store(sp_binding *binding, const sp_item *item);

/* json.c */
void sp_write_json(const sp_entry *entry, FILE *out);
