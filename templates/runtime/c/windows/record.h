/* These functions connect items to the program's record. */
#pragma once

#include <stdio.h>

#include "../entry/flow.h"

/* An array ties a grid to the program's records. grid/binding.c defines it. */
typedef struct sp_array sp_array;

/* A binding ties one item to a variable of the program. The window owns one for each item. It
 * remembers both sides, so that only a change is copied. */
typedef struct {
    sp_storage storage;
    void *value;
    int size;
    char *seen_bytes;   /* These were the variable's bytes at the last load or store. */
    sp_text seen_value; /* This was the item's value then. */
    sp_array *array;    /* A grid has this in place of a variable. */
} sp_binding;

/* The functions below are in record.c. */

/* This makes an item that suits the storage, and a binding that has no variable yet. */
sp_binding sp_binding_for(const sp_entry *entry, const sp_field *field, sp_encoding encoding,
                          sp_storage storage, int size, sp_item *item);
/* The result is the variable's value, with no trailing blanks. */
sp_text sp_binding_read(const sp_binding *binding, const sp_item *item);
/* sp_bind adds a field to the entry, with the record's value or else its default. */
sp_binding sp_bind(sp_entry *entry, const sp_field *field, sp_encoding encoding,
                   sp_storage storage, void *value, int size);
void sp_binding_free(sp_binding *binding);
/* sp_binding_load takes the record's value, if the program has changed it. */
void sp_binding_load(sp_binding *binding, sp_entry *entry, int index);
/* sp_binding_store writes the item's value, if that has changed. Text loses its trailing blanks
 * either way. */
void sp_binding_store(sp_binding *binding, const sp_item *item);

/* The functions below are in grid/binding.c. A load says whether it has changed the grid. */
bool sp_array_load(sp_array *array, sp_entry *entry, sp_item *item);
bool sp_array_is_loaded(const sp_array *array);
void sp_array_store(sp_array *array, const sp_item *item);
const sp_binding *sp_array_binding(const sp_array *array, int column);
void sp_array_free(sp_array *array);

/* This function is in json.c. */
void sp_write_json(const sp_entry *entry, FILE *out);
