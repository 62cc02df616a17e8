/* This file knows which page of a wizard is in sight, and which are skipped. */
#include <stdio.h>
#include <stdlib.h>

#include "flow.h"

int sp_page_at_row(const sp_entry *entry, int row) {
    int page = sp_max(0, entry->wizard.count - 1);
    while (page > 0 && row < entry->wizard.pages[page].first_row) page--;
    return page;
}

int sp_entry_options(const sp_entry *entry) {
    const sp_page *page = sp_page_in_sight(entry);
    return page ? page->options : entry->options;
}

/* The page in sight is never skipped, even if its when has ceased to hold. */
static bool is_page_skipped(const sp_entry *entry, int page) {
    return page != entry->wizard.page && entry->wizard.pages[page].is_off;
}

void sp_pages_mark_skipped(sp_entry *entry) {
    for (int i = 0; entry->wizard.count > 0 && i < entry->count; i++) {
        sp_item *item = &entry->items[i];
        item->is_skipped = is_page_skipped(entry, sp_page_at_row(entry, item->field->row));
    }
}

int sp_page_beside(const sp_entry *entry, int from, int step) {
    for (int page = from + step; page >= 0 && page < entry->wizard.count; page += step)
        if (!entry->wizard.pages[page].is_off) return page;
    return -1;
}

int sp_pending_page(const sp_entry *entry) {
    const sp_wizard *wizard = &entry->wizard;
    for (int page = 0; page < wizard->count; page++)
        if (page != wizard->page && !wizard->pages[page].is_accepted && !wizard->pages[page].is_off)
            return page;
    return -1;
}

bool sp_was_shown(const sp_entry *entry, const sp_item *item) {
    return sp_is_on_page(entry, item) ||
           entry->wizard.pages[sp_page_at_row(entry, item->field->row)].is_accepted;
}

/* On another page no field has the cursor, until the caller or sp_entry_refocus gives it to one. */
void sp_turn_to(sp_entry *entry, int page) {
    if (page < 0 || page == entry->wizard.page) return;
    entry->wizard.page = page;
    entry->wizard.pages[page].is_accepted = false;
    entry->has_focus = entry->resumes = false;
    sp_pages_mark_skipped(entry);
}

void sp_turn_to_item(sp_entry *entry, const sp_item *item) {
    sp_turn_to(entry, sp_page_at_row(entry, item->field->row));
}

/* When another page appears, the last one's on_close and its own on_open run. */
void sp_follow_page_links(sp_entry *entry) {
    sp_wizard *wizard = &entry->wizard;
    int page = wizard->page;
    if (wizard->count == 0 || wizard->open_page == page + 1) return;
    if (wizard->open_page > 0) {
        /* A link to a button means that of its own page. */
        wizard->page = wizard->open_page - 1;
        sp_follow_links(entry, wizard->pages[wizard->page].on_close);
        wizard->page = page;
        sp_pages_mark_skipped(entry);
    }
    wizard->open_page = page + 1;
    sp_follow_links(entry, wizard->pages[page].on_open);
}

void sp_page_count(const sp_entry *entry, sp_message *count) {
    int place = 0, total = 0;
    for (int page = 0; page < entry->wizard.count; page++) {
        total += !is_page_skipped(entry, page);
        if (page == entry->wizard.page) place = total;
    }
    char page[16], pages[16];
    snprintf(page, sizeof page, "%d", place);
    snprintf(pages, sizeof pages, "%d", total);
    sp_say(count, &entry->locale, SP_SAY_WIZARD_PAGE, "page", page, "pages", pages);
}

void sp_wizard_free(sp_wizard *wizard) {
    for (int i = 0; i < wizard->count; i++) {
        free(wizard->pages[i].when);
        free(wizard->pages[i].on_open);
        free(wizard->pages[i].on_close);
        free(wizard->pages[i].color);
    }
    free(wizard->pages);
    *wizard = (sp_wizard){0};
}
