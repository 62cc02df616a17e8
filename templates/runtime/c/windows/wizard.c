/* This file gives a window the pages of a wizard, each with its own traits. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "window.h"

const sp_traits *sp_traits_in_sight(const sp_window *window) {
    const sp_wizard *wizard = &window->view.entry.wizard;
    return wizard->count > 0 ? &window->page_traits[wizard->page] : &window->traits;
}

const char *sp_on_close_of(const sp_window *window) {
    const sp_page *page = sp_page_in_sight(&window->view.entry);
    return page ? page->on_close : window->traits.on_close;
}

void sp_forget_pages(sp_window *window) {
    for (int i = 0; i < window->view.entry.wizard.count; i++) free(window->page_traits[i].title);
    free(window->page_traits);
    window->page_traits = NULL;
    sp_wizard_free(&window->view.entry.wizard);
}

/* A page that starts at row 0 starts the list afresh, since a program may paint a window again. */
static bool add_page(sp_window *window, const char *rows) {
    sp_page page = {0};
    if (sscanf(rows, "%d %d", &page.first_row, &page.end_row) != 2) return false;
    if (page.first_row == 0) sp_forget_pages(window);
    sp_wizard *wizard = &window->view.entry.wizard;
    int count = wizard->count + 1;
    wizard->pages = sp_resize(wizard->pages, count * sizeof page);
    window->page_traits = sp_resize(window->page_traits, count * sizeof(sp_traits));
    wizard->pages[count - 1] = page;
    window->page_traits[count - 1] = (sp_traits){0};
    wizard->count = count;
    window->view.lacks_page_colors = true;
    return true;
}

bool sp_set_page_key(sp_window *window, const char *key, const char *value) {
    sp_wizard *wizard = &window->view.entry.wizard;
    if (window->view.is_reading) return false;
    if (sp_is(key, "page")) return add_page(window, value);
    if (wizard->count == 0) return false;
    sp_page *page = &wizard->pages[wizard->count - 1];
    sp_traits *traits = &window->page_traits[wizard->count - 1];
    key += strlen("page.");
    if (sp_is(key, "when")) sp_replace(&page->when, value);
    else if (sp_is(key, "on_open")) sp_replace(&page->on_open, value);
    else if (sp_is(key, "on_close")) sp_replace(&page->on_close, value);
    else if (sp_is(key, "color")) sp_replace(&page->color, value);
    else if (sp_is(key, "enter")) page->options |= sp_is(value, "next") ? SP_ENTER_NEXT : 0;
    else if (sp_is(key, "check")) page->options |= sp_is(value, "on-leave") ? SP_CHECK_ON_LEAVE : 0;
    else if (sp_is(key, "autoskip")) page->options |= sp_is(value, "true") ? SP_AUTOSKIP : 0;
    else if (!sp_traits_set(traits, key, value)) return false;
    page->has_frame = traits->frame != SP_NO_FRAME;
    return true;
}

/* The count stands at the right of the frame's lower edge, where no title can cover it. */
void sp_draw_page_count(const sp_view *view, sp_area frame, sp_raster *raster) {
    sp_message count;
    sp_page_count(&view->entry, &count);
    const char *parts[] = {" ", count.text, " "};
    int row = frame.top + frame.rows - 1, end = frame.left + frame.cols - 1;
    int col = sp_max(frame.left + 1, end - 3 - sp_printed_width(count.text));
    for (int i = 0; i < 3; i++)
        col = sp_raster_print(raster, row, col, end, parts[i], view->inside_style);
}
