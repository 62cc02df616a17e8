/* A field's choices are indexed as they are added, so that no key has to go through them. */
#pragma once

#include <stdint.h>

#include "../text/text.h"

enum { SP_MOST_CHOICES = 1000000, SP_MOST_CHOICE_LEVELS = 16, SP_OPEN_LENGTH = 64 };

typedef struct {
    sp_text value;
    sp_text label; /* The label is empty if the value is shown. */
    /* The shown text is folded with ö as o, and also with ö as oe if that differs. */
    sp_text plain, with_e;
    /* An outermost choice has the parent -1. end is the index after all that a choice holds. */
    int depth, parent, end;
} sp_listed_choice;

/* A choice list has each choice before its children. All zeros is a list with none. */
typedef struct {
    sp_listed_choice *at;
    int count, room;
    int *slots; /* This hash table of values has twice room slots, each 0 or an index plus 1. */
    uint32_t *sieve; /* finder.c explains the sieve. It covers the first sieved choices. */
    int sieved;
    int cells; /* The widest label takes this many cells. */
    bool has_labels, has_e, is_tree;
    bool is_given; /* A program gave these choices, in place of the field's own. */
} sp_choice_list;

/* The functions below are in list.c. */
/* The list takes over both texts. A depth may be at most one more than the last. */
void sp_list_add(sp_choice_list *list, sp_text value, sp_text label, int depth);
/* The three texts are as in sp_field, and any may be null. */
void sp_list_read(sp_choice_list *list, const char *values, const char *labels, const char *depths);
void sp_list_free(sp_choice_list *list);
/* A value that is no choice gives -1, and one that comes twice gives its first place. */
int sp_list_index(const sp_choice_list *list, sp_text value);
uint64_t sp_text_hash(sp_text text);

static inline const sp_text *sp_label_at(const sp_choice_list *list, int index) {
    return list->at[index].label.count > 0 ? &list->at[index].label : &list->at[index].value;
}
static inline int sp_parent_of(const sp_choice_list *list, int index) {
    return index >= 0 && index < list->count ? list->at[index].parent : -1;
}
static inline bool sp_is_branch(const sp_choice_list *list, int index) {
    return index >= 0 && index < list->count && list->at[index].end > index + 1;
}

/* The functions below are in finder.c. */
typedef enum { SP_LABEL_IS, SP_LABEL_STARTS, SP_LABEL_CONTAINS } sp_label_test;

typedef struct {
    sp_label_test test;
    sp_text sought; /* The text is folded. */
    int from;       /* The search starts at this index, and goes round. */
    bool with_e;    /* The labels are read with ö as oe, and not as o. */
    /* Unless this is empty, the label must start with that letter or be that text, accents and all. */
    sp_text typed;
} sp_search;

void sp_sieve_extend(sp_choice_list *list);
/* The result is -1 if no label passes. */
int sp_list_find(const sp_choice_list *list, sp_search search);

/* The functions below are in spelling.c. */
enum { SP_MOST_SPELLED = 80 };

/* One character is a first letter, and more are a whole label, or else a value. */
int sp_picked_by(const sp_choice_list *list, sp_text typed, int from);
bool sp_is_one_key(const int *spelled, int count);
/* spelled has count folded characters that were typed before. If they and the typed text find a
 * choice, the result is its index and they are brought up to date. Otherwise it is -1. */
int sp_spell(const sp_choice_list *list, int bar, int *spelled, int *count, sp_text typed);

/* Marks are a set of choices, with a bit for each. */
typedef struct {
    unsigned char *bits;
    int size;
} sp_marks;

/* Picks are what has been done among a field's choices, apart from giving the field one value. */
typedef struct {
    bool is_stand_in; /* The field was given no value, and its first choice stands in for one. */
    sp_marks opened;  /* These branches of a tree are open. */
    int bar;          /* A checklist has its bar on this choice. */
    sp_marks ticks;
    /* A checklist was given these values, one a line, and they are none of its choices. */
    sp_text strays;
    /* These sum up the ticks and the strays: their bytes with a line end each, and their hashes. */
    int bytes;
    uint64_t digest;
} sp_picks;

/* The functions below are in marks.c. */
bool sp_is_marked(sp_marks marks, int index);
void sp_set_mark(sp_marks *marks, int index, bool is_on);
/* The result is the first marked index from that one on, or -1. */
int sp_next_mark(sp_marks marks, int from);
sp_picks sp_picks_copy(const sp_picks *picks);
void sp_picks_free(sp_picks *picks);
