/* This file looks for typed text among labels. A long list has a sieve, which rules out nearly all
 * of them unseen: for each run of up to three characters, it says which blocks of labels have it. */
#include <stdlib.h>

#include "choices.h"

/* A page of the sieve has a word for each hash of a run, and a bit in it for each block. */
enum { SIEVE_BLOCK = 32, SIEVE_PAGE = 32 * 32, SIEVE_HASHES = 1 << 14, RUNS_PER_POINT = 3 };

/* A line end stands for either end of a label. hashes must have room for the runs of the text and
 * of those two. The result counts them. */
static int hash_runs(sp_text text, bool has_start, bool has_end, int *hashes) {
    uint32_t last = 0, last_two = 0;
    int count = 0;
    for (int at = -has_start, seen = 0; at < text.count + has_end; at++, seen++) {
        uint32_t point = at < 0 || at == text.count ? '\n' : (uint32_t)text.at[at];
        uint32_t two = last * 0x9e3779b1u + point, three = last_two * 0x9e3779b1u + point;
        hashes[count++] = (int)(point % SIEVE_HASHES);
        if (seen > 0) hashes[count++] = (int)(two * 0x85ebca6bu >> 18);
        if (seen > 1) hashes[count++] = (int)(three * 0x85ebca6bu >> 18);
        last = point;
        last_two = two;
    }
    return count;
}

static int *room_for_runs(sp_text text) {
    return sp_resize(NULL, RUNS_PER_POINT * (text.count + 2) * sizeof(int));
}

static void sieve_label(uint32_t *page, uint32_t bit, sp_text label) {
    int *hashes = room_for_runs(label);
    for (int i = hash_runs(label, true, true, hashes); i-- > 0;) page[hashes[i]] |= bit;
    free(hashes);
}

void sp_sieve_extend(sp_choice_list *list) {
    for (; list->count > SIEVE_PAGE && list->sieved < list->count; list->sieved++) {
        const sp_listed_choice *choice = &list->at[list->sieved];
        size_t start = (size_t)(list->sieved / SIEVE_PAGE) * SIEVE_HASHES;
        if (list->sieved % SIEVE_PAGE == 0) {
            list->sieve = sp_resize(list->sieve, (start + SIEVE_HASHES) * sizeof *list->sieve);
            memset(list->sieve + start, 0, SIEVE_HASHES * sizeof *list->sieve);
        }
        uint32_t bit = 1u << list->sieved % SIEVE_PAGE / SIEVE_BLOCK;
        sieve_label(list->sieve + start, bit, choice->plain);
        if (choice->with_e.count > 0) sieve_label(list->sieve + start, bit, choice->with_e);
    }
}

static bool label_has_at(sp_text text, int at, sp_text part) {
    int same = 0;
    while (same < part.count && text.at[at + same] == part.at[same]) same++;
    return same == part.count;
}

static bool is_typed_as(sp_text label, sp_text typed) {
    if (typed.count > 1 && label.count != typed.count) return false;
    for (int i = 0; i < typed.count; i++)
        if (sp_lower(label.at[i]) != sp_lower(typed.at[i])) return false;
    return true;
}

static bool passes_search(const sp_choice_list *list, int index, const sp_search *search) {
    const sp_listed_choice *choice = &list->at[index];
    sp_text label = search->with_e && choice->with_e.count > 0 ? choice->with_e : choice->plain;
    int spare = label.count - search->sought.count;
    if (spare < 0 || (spare > 0 && search->test == SP_LABEL_IS)) return false;
    for (int at = search->test == SP_LABEL_CONTAINS ? spare : 0; at >= 0; at--)
        if (label_has_at(label, at, search->sought))
            return is_typed_as(*sp_label_at(list, index), search->typed);
    return false;
}

static int find_between(const sp_choice_list *list, const sp_search *search, const int *hashes,
                        int hash_count, int from, int to) {
    for (int page = from / SIEVE_PAGE; page * SIEVE_PAGE < to; page++) {
        uint32_t blocks = UINT32_MAX;
        /* The last runs are the likeliest to be rare, since labels often start alike. */
        for (int i = hash_count; blocks && i-- > 0;)
            blocks &= list->sieve[(size_t)page * SIEVE_HASHES + hashes[i]];
        for (int start = page * SIEVE_PAGE; blocks; blocks >>= 1, start += SIEVE_BLOCK) {
            int end = blocks & 1 ? sp_min(start + SIEVE_BLOCK, to) : 0;
            for (int index = sp_max(start, from); index < end; index++)
                if (passes_search(list, index, search)) return index;
        }
    }
    return -1;
}

int sp_list_find(const sp_choice_list *list, sp_search search) {
    if (search.with_e && !list->has_e) return -1;
    int *hashes = room_for_runs(search.sought), count = 0;
    if (list->sieve)
        count = hash_runs(search.sought, search.test != SP_LABEL_CONTAINS,
                          search.test == SP_LABEL_IS, hashes);
    int found = find_between(list, &search, hashes, count, search.from, list->count);
    if (found < 0) found = find_between(list, &search, hashes, count, 0, search.from);
    free(hashes);
    return found;
}
