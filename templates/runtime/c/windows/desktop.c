/* This file opens and closes screens, and carries out the other links that an entry leaves as
 * effects. */
#include <stdlib.h>
#include <string.h>

#include "window.h"

static const sp_event escape = {.type = SP_KEY_EVENT, .key = "escape"};

typedef struct {
    sp_link *links;
    int count;
} effects;

static void carry_out(sp_desktop *desktop, sp_window *from, effects taken);
static void close_screen(sp_desktop *desktop, sp_window *window, const char *cause);

static int height_of(const sp_desktop *desktop, const sp_window *window) {
    int height = desktop->count - 1;
    while (height >= 0 && desktop->stack[height] != window) height--;
    return height;
}

void sp_desktop_remove(sp_desktop *desktop, const sp_window *window) {
    int height = height_of(desktop, window);
    if (height < 0) return;
    desktop->count--;
    memmove(desktop->stack + height, desktop->stack + height + 1,
            (desktop->count - height) * sizeof window);
}

/* When a click raises a screen, its drag and release do not go to that screen. */
void sp_desktop_raise(sp_desktop *desktop, sp_window *window) {
    if (desktop->count > 0 && window != sp_desktop_top(desktop)) desktop->grip = SP_GRIP_NONE;
    sp_desktop_remove(desktop, window);
    desktop->stack = sp_resize(desktop->stack, (desktop->count + 1) * sizeof window);
    desktop->stack[desktop->count++] = window;
}

static effects take_effects(sp_entry *entry) {
    effects taken = {entry->effects, entry->effect_count};
    entry->effects = NULL;
    entry->effect_count = 0;
    return taken;
}

/* A screen's on_open and on_close links each run only once in an event, so they cannot loop for
 * ever. */
static effects run_own_links(sp_window *window, const char *links, bool *have_run) {
    if (!*have_run && links) sp_follow_links(&window->view.entry, links);
    *have_run = true;
    return take_effects(&window->view.entry);
}

static void allow_own_links(const sp_desktop *desktop) {
    for (sp_window *each = desktop->main->first_known; each; each = each->next_known)
        each->ran_on_open = each->ran_on_close = false;
}

/* Every screen has the main one's cursor, status and sound. */
static void begin_other(sp_desktop *desktop, sp_window *window, bool resumes, const char *message) {
    sp_request request = desktop->main->view.entry.request;
    request.call = SP_READ_SCREEN;
    request.point = SP_NO_POINT;
    request.message = message;
    window->view.entry.resumes = resumes;
    sp_entry_begin(&window->view.entry, &request);
}

/* A screen that an outer read is using is not opened again. */
static void open_screen(sp_desktop *desktop, sp_window *window) {
    bool is_on_desktop = height_of(desktop, window) >= 0;
    if (is_on_desktop ? window == desktop->main && desktop->is_parting : !sp_window_is_free(window))
        return;
    sp_desktop_raise(desktop, window);
    if (is_on_desktop) return;
    sp_window_start_read(window);
    effects taken = run_own_links(window, window->traits.on_open, &window->ran_on_open);
    window->view.pan_row = window->view.pan_col = window->view.entry.wizard.open_page = 0;
    begin_other(desktop, window, false, NULL);
    effects of_page = take_effects(&window->view.entry);
    carry_out(desktop, window, taken);
    carry_out(desktop, window, of_page);
}

static void note_outcome(sp_desktop *desktop, const sp_window *window, int ending) {
    const sp_entry *entry = &window->view.entry;
    desktop->outcome = sp_entry_outcome(entry, (sp_ending)ending, desktop->event, window->encoding);
    sp_replace(&desktop->event_name, entry->event_name);
    desktop->is_event = entry->is_event;
}

/* The screens above the main one close with it. Those that this event has opened stay, so that a
 * screen can show a last message. */
static void close_main(sp_desktop *desktop, const char *cause) {
    sp_window *main_window = desktop->main;
    sp_entry *entry = &main_window->view.entry;
    if (!desktop->is_parting) {
        entry->ending_key = NULL;
        desktop->outcome = sp_entry_outcome(entry, SP_ESCAPED, &escape, main_window->encoding);
        sp_replace(&desktop->event_name, cause);
        if (entry->has_focus) entry->resumes = false;
        entry->wizard.open_page = 0;
        desktop->is_event = false;
        desktop->is_parting = true;
    }
    if (!desktop->is_main_open) return;
    desktop->is_main_open = false;
    for (int height = desktop->count - 1; height > height_of(desktop, main_window); height--) {
        if (desktop->stack[height]->ran_on_open) continue;
        close_screen(desktop, desktop->stack[height], NULL);
        height = desktop->count;
    }
    const char *links = sp_on_close_of(main_window);
    carry_out(desktop, main_window, run_own_links(main_window, links, &main_window->ran_on_close));
}

static void close_screen(sp_desktop *desktop, sp_window *window, const char *cause) {
    if (window == desktop->main) {
        close_main(desktop, cause);
    } else if (height_of(desktop, window) >= 0) {
        sp_desktop_remove(desktop, window);
        desktop->grip = SP_GRIP_NONE;
        effects taken = run_own_links(window, sp_on_close_of(window), &window->ran_on_close);
        sp_window_finish_read(window);
        carry_out(desktop, window, taken);
    }
}

static void carry_out(sp_desktop *desktop, sp_window *from, effects taken) {
    for (int i = 0; i < taken.count; i++) {
        const char *verb = taken.links[i].verb, *target = taken.links[i].target;
        if (sp_is(verb, "beep")) {
            desktop->bells++;
        } else if (sp_is(verb, "open") || sp_is(verb, "close")) {
            sp_window *window = *target ? sp_known_as(from, target) : from;
            if (window && sp_is(verb, "open")) open_screen(desktop, window);
            else if (window) close_screen(desktop, window, taken.links[i].cause);
        } else {
            sp_menu_link(&from->menu, sp_menu_find(&from->menu, target), verb);
        }
    }
    free(taken.links);
}

static void end_if_parted(sp_desktop *desktop) {
    if (!desktop->is_parting || sp_desktop_top(desktop) != desktop->main) return;
    desktop->is_parting = false;
    desktop->has_ended = true;
}

static void after_main(sp_desktop *desktop, int ending) {
    bool has_ended = ending != SP_READING;
    bool closes = has_ended && ending != SP_SPECIAL_KEY && sp_desktop_reads_screen(desktop);
    if (has_ended) note_outcome(desktop, desktop->main, ending);
    desktop->is_parting = closes;
    carry_out(desktop, desktop->main, take_effects(&desktop->main->view.entry));
    if (closes) close_main(desktop, NULL);
    desktop->has_ended = has_ended && !desktop->is_parting;
}

/* Outside the main screen a special key is ignored, unless the screen has no focused field, when it
 * closes. Leaving a hot field returns to the program, and so does SP_END_EVENT. */
static void after_other(sp_desktop *desktop, sp_window *window, int ending) {
    sp_entry *entry = &window->view.entry, *main_entry = &desktop->main->view.entry;
    bool stays = entry->has_focus || entry->is_event;
    bool closes = ending != SP_READING && (ending != SP_SPECIAL_KEY || !stays);
    bool tells = ending == SP_SPECIAL_KEY && !closes && sp_is_set(entry->event_name) &&
                 sp_desktop_reads_screen(desktop) && !desktop->is_parting;
    if (tells) note_outcome(desktop, window, ending);
    entry->is_reading = true;
    entry->ending_key = NULL;
    entry->event_name[0] = 0;
    entry->is_event = false;
    carry_out(desktop, window, take_effects(entry));
    if (closes) close_screen(desktop, window, NULL);
    if (!tells || desktop->is_parting) return;
    main_entry->resumes = main_entry->has_focus;
    desktop->outcome.field = SP_NO_POINT;
    desktop->has_ended = true;
}

void sp_desktop_settle(sp_desktop *desktop, int ending) {
    sp_window *window = sp_desktop_top(desktop);
    desktop->was_refused = window->view.entry.error.text[0] != 0;
    /* The views must be scrolled before on_close runs. */
    sp_desktop_fit(desktop, desktop->rows, desktop->cols, true);
    allow_own_links(desktop);
    if (window == desktop->main) after_main(desktop, ending);
    else after_other(desktop, window, ending);
    end_if_parted(desktop);
}

static void open_at_start(sp_desktop *desktop) {
    for (sp_window *each = desktop->main->first_known; each; each = each->next_known) {
        if (!each->has_started && each->traits.startup && each != desktop->main)
            open_screen(desktop, each);
        each->has_started = true;
    }
}

/* Only the main screen takes part in a read of a field or a key. */
void sp_desktop_begin(sp_desktop *desktop, const sp_request *request) {
    sp_window *window = desktop->main;
    effects taken = {0};
    desktop->has_ended = desktop->is_parting = false;
    desktop->selected = SP_BAR;
    desktop->popup.kind = NULL;
    allow_own_links(desktop);
    if (request->call == SP_READ_SCREEN && !desktop->is_main_open)
        taken = run_own_links(window, window->traits.on_open, &window->ran_on_open);
    sp_entry_begin(&window->view.entry, request);
    desktop->was_refused = window->view.entry.error.text[0] != 0;
    if (request->call != SP_READ_SCREEN) {
        sp_desktop_raise(desktop, window);
        return;
    }
    desktop->is_main_open = true;
    effects of_page = take_effects(&window->view.entry);
    open_at_start(desktop);
    carry_out(desktop, window, taken);
    carry_out(desktop, window, of_page);
    for (int i = 0; i < desktop->count; i++) {
        sp_window *other = desktop->stack[i];
        if (other != window)
            begin_other(desktop, other, other->view.entry.has_focus, request->message);
    }
    end_if_parted(desktop);
}
