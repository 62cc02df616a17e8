/* This file checks a field, leaves it, and carries out a button, menu item or end key. */
#include <stdio.h>

#include "flow.h"
#include "../grid/grid.h"

bool sp_flow_agrees(sp_entry *entry, sp_valid function, void *context) {
    if (!function) return true;
    entry->is_calling = true;
    const char *objection = entry->call(entry->host, function, context);
    entry->is_calling = false;
    if (objection && !*objection) return sp_say(&entry->error, &entry->locale, SP_SAY_NOT_VALID);
    return !objection || sp_refuse(&entry->error, "%s", objection);
}

void sp_flow_fail_at(sp_entry *entry, int prompt) {
    if (!sp_is_on_page(entry, sp_prompted(entry, prompt))) sp_entry_focus_on(entry, prompt);
    else if (prompt != entry->prompt) sp_entry_arrive(entry, prompt);
}

bool sp_flow_check(sp_entry *entry, int prompt) {
    sp_item *item = sp_prompted(entry, prompt);
    if (!sp_takes_entry(item)) return true;
    bool passes = sp_check_rules(item, &entry->error);
    if (item->field->clamp || (!passes && sp_takes_choices(item->field))) sp_entry_derive(entry);
    if (prompt == entry->prompt) entry->caret = sp_edit_select(sp_current(entry));
    passes = passes && sp_entry_check_rule(entry, item) &&
             (entry->is_rechecking || sp_flow_agrees(entry, item->valid, item->valid_context));
    if (!passes) sp_flow_fail_at(entry, prompt);
    return passes;
}

bool sp_flow_announce(sp_entry *entry) {
    const sp_item *item = sp_current(entry);
    const sp_field *field = item->field;
    if (item->grid) return true;
    sp_text value = sp_item_digest(item);
    bool is_same = sp_text_compare(value, entry->announced) == 0;
    sp_text_set(&entry->announced, value);
    if (is_same) return true;
    const char *links = sp_is_instant(field) || field->editable ? field->on_select : NULL;
    if (sp_holds(item, SP_HOLDS_TRUTH) && !sp_item_is_checked(item)) links = field->on_deselect;
    sp_item *whole = sp_current_field(entry);
    if (whole->grid) return sp_cell_agrees(entry, whole, item->event, item->event_context);
    if (!sp_flow_agrees(entry, item->event, item->event_context)) return false;
    if (field->end == SP_END_EVENT) entry->left_hot = item;
    sp_follow_links(entry, links);
    return true;
}

static bool leave(sp_entry *entry, bool is_checked) {
    if (sp_current_field(entry)->grid) return sp_grid_leave(entry, is_checked);
    sp_entry_settle(entry);
    return sp_flow_announce(entry) && (!is_checked || sp_flow_check(entry, entry->prompt));
}

/* A display-only field is checked only against its rule, after the other fields, and cannot take
 * the cursor. The fields are those of the page in sight or, with is_elsewhere, of all other pages. */
static bool check_all(sp_entry *entry, bool is_elsewhere) {
    for (int prompt = 0; prompt < entry->count; prompt++) {
        if (sp_is_on_page(entry, sp_prompted(entry, prompt)) == is_elsewhere) continue;
        if (!(sp_prompted(entry, prompt)->grid ? sp_grid_check : sp_flow_check)(entry, prompt))
            return false;
    }
    for (int prompt = 0; prompt < entry->count; prompt++) {
        const sp_item *item = sp_prompted(entry, prompt);
        if (sp_is_on_page(entry, item) == is_elsewhere) continue;
        if (!item->field->display || sp_is_inactive(item) || sp_entry_check_rule(entry, item))
            continue;
        sp_turn_to_item(entry, item);
        return false;
    }
    return true;
}

static bool leave_unchecked(sp_entry *entry) { return !entry->has_focus || leave(entry, false); }

/* A doubt stops once, and for keep so does a text that the record cannot hold. */
static bool stops_at(sp_entry *entry, int prompt, bool is_keep) {
    sp_item *item = sp_prompted(entry, prompt);
    if (!sp_takes_entry(item)) return false;
    if (item->grid) return sp_grid_stops_at_cell(entry, prompt, is_keep);
    if (is_keep && sp_warns_unkept(entry, item, 0)) sp_item_trust(item);
    else if (!item->doubt.is_set || sp_check_rules(item, &entry->error)) return false;
    sp_flow_fail_at(entry, prompt);
    return true;
}

/* To keep runs no checks, but stops once at a field whose value in the record is not what was
 * typed. */
static bool check_keepable(sp_entry *entry) {
    if (!leave_unchecked(entry)) return false;
    for (int prompt = 0; prompt < entry->count; prompt++)
        if (stops_at(entry, prompt, true)) return false;
    return true;
}

static bool run_action(sp_entry *entry, const sp_action *action) {
    if (!action) return true;
    if (!sp_flow_agrees(entry, action->event, action->context)) return false;
    int earlier = entry->effect_count;
    sp_follow_links(entry, action->links);
    for (int i = earlier; i < entry->effect_count; i++) entry->effects[i].cause = action->name;
    return true;
}

/* A value that a function set is the program's own, and is not counted here. */
static bool has_unseen_choice(const sp_item *item) {
    if (item->grid) return item->fills_cell;
    sp_text value = sp_item_value(item);
    bool is_unseen =
        sp_text_compare(value, item->seen) != 0 && (item->picks.is_stand_in || value.count == 0);
    sp_text_free(&value);
    return is_unseen;
}

/* New choices may lack a value that has passed its check, or put their first in its place. */
static bool check_reoffered(sp_entry *entry) {
    for (int prompt = 0; prompt < entry->count; prompt++) {
        const sp_item *item = sp_prompted(entry, prompt);
        if (!item->is_reoffered || !sp_takes_entry(item) || !sp_was_shown(entry, item)) continue;
        if (has_unseen_choice(item)) {
            sp_say_about(&entry->error, item, SP_SAY_CHOICES_CHANGED);
            sp_flow_fail_at(entry, prompt);
        } else if ((item->grid ? sp_grid_check : sp_flow_check)(entry, prompt)) {
            continue;
        }
        entry->wanted = 0;
        return false;
    }
    return true;
}

/* A page that was passed over, or has come into use, is shown before the read ends. */
static bool shows_pending_page(sp_entry *entry) {
    int page = sp_pending_page(entry);
    if (page < 0) return false;
    entry->wanted = 0;
    sp_turn_to(entry, page);
    return true;
}

/* A later change may have made another page invalid. */
static bool check_other_pages(sp_entry *entry) {
    return check_all(entry, true) && !shows_pending_page(entry);
}

/* A valid function may change the record, so it is left out when a field is checked again. */
static bool recheck(sp_entry *entry, bool (*checks)(sp_entry *)) {
    entry->is_rechecking = true;
    bool passes = checks(entry);
    entry->is_rechecking = false;
    return passes;
}

/* The action may change which pages apply, so the next one is looked for again after it. */
int sp_flow_accept(sp_entry *entry, const sp_action *action) {
    if (!leave_unchecked(entry) || !check_all(entry, false)) return SP_READING;
    if (!recheck(entry, check_reoffered)) return SP_READING;
    bool was_last = sp_page_beside(entry, entry->wizard.page, 1) < 0;
    if (was_last && !recheck(entry, check_other_pages)) return SP_READING;
    if (!run_action(entry, action)) return SP_READING;
    /* A function may have changed a count after its grid was checked. */
    if (!sp_grids_hold_counts(entry, &entry->error)) return SP_READING;
    int next = sp_page_beside(entry, entry->wizard.page, 1);
    if (next < 0) {
        bool ends = was_last ? !shows_pending_page(entry) : recheck(entry, check_other_pages);
        return ends ? SP_ENTERED : SP_READING;
    }
    entry->wizard.pages[entry->wizard.page].is_accepted = true;
    sp_turn_to(entry, next);
    return SP_READING;
}

/* The first page stays as it is. Any other may be skipped from now on, so a doubt stops it once. */
int sp_flow_turn_back(sp_entry *entry, const sp_action *action) {
    if (!leave_unchecked(entry)) return SP_READING;
    bool turns = sp_page_beside(entry, entry->wizard.page, -1) >= 0;
    for (int prompt = 0; turns && prompt < entry->count; prompt++)
        if (sp_is_on_page(entry, sp_prompted(entry, prompt)) && stops_at(entry, prompt, false))
            return SP_READING;
    if (run_action(entry, action)) sp_turn_to(entry, sp_page_beside(entry, entry->wizard.page, -1));
    return SP_READING;
}

/* Unless the step is 0, a grid is entered at the edge that such a step meets. */
static void move_to(sp_entry *entry, int prompt, int step) {
    if (sp_current_field(entry)->field->hot) entry->left_hot = sp_current_field(entry);
    sp_grid_note_hot_cell(entry);
    if (step) sp_grid_enter_from(sp_prompted(entry, prompt), step);
    sp_entry_arrive(entry, prompt);
}

bool sp_flow_step(sp_entry *entry, int step) {
    sp_place next;
    bool stays_inside = sp_grid_next_place(sp_current_field(entry), step, &next);
    return (stays_inside ? sp_grid_step : sp_flow_step_out)(entry, step);
}

bool sp_flow_step_out(sp_entry *entry, int step) {
    if (!leave(entry, step > 0 && sp_checks_on_leave(entry))) return false;
    int prompt = sp_entry_neighbour(entry, entry->prompt, step);
    move_to(entry, prompt == SP_NO_ITEM ? entry->prompt : prompt, step);
    return true;
}

/* Going to a button skips the check, since the button may cancel. */
bool sp_flow_go_to(sp_entry *entry, int prompt) {
    if (prompt == entry->prompt) return true;
    const sp_item *item = sp_prompted(entry, prompt);
    bool is_checked = prompt > entry->prompt && !sp_holds(item, SP_HOLDS_NOTHING);
    if (!leave(entry, is_checked && sp_checks_on_leave(entry)) || !sp_takes_entry(item))
        return false;
    move_to(entry, prompt, 0);
    return true;
}

/* Only Enter ends the read of a grid, which neither fills nor is left from inside one cell. */
int sp_flow_end_field(sp_entry *entry, int ending) {
    if (sp_current_field(entry)->grid && ending != SP_ENTERED) return SP_READING;
    return leave(entry, true) ? ending : SP_READING;
}

int sp_flow_enter(sp_entry *entry) {
    if (sp_reads_field(entry)) return sp_flow_end_field(entry, SP_ENTERED);
    if (!(sp_entry_options(entry) & SP_ENTER_NEXT) || sp_entry_is_on_last(entry))
        return sp_flow_accept(entry, NULL);
    sp_flow_step(entry, 1);
    return SP_READING;
}

static int end_as(sp_entry *entry, int ending, const char *name, const char *key) {
    snprintf(entry->event_name, sizeof entry->event_name, "%s", name ? name : "");
    entry->ending_key = key;
    return ending;
}

int sp_flow_act(sp_entry *entry, const sp_action *action, const char *key) {
    if (action->end == SP_END_ACCEPT) {
        if (sp_flow_accept(entry, action) == SP_READING) return SP_READING;
        return end_as(entry, SP_ENTERED, action->name, key ? key : "enter");
    }
    if (action->end == SP_END_BACK) return sp_flow_turn_back(entry, action);
    if (action->end == SP_END_KEEP && !check_keepable(entry)) return SP_READING;
    if (!run_action(entry, action) || action->end == SP_END_NONE) return SP_READING;
    entry->is_event = action->end == SP_END_EVENT;
    if (action->end != SP_END_CANCEL) {
        int ending = entry->is_event ? SP_SPECIAL_KEY : SP_KEPT;
        return end_as(entry, ending, action->name, key ? key : "");
    }
    for (int i = 0; i < entry->count; i++)
        sp_item_restore(&entry->items[i], &entry->items[i].begun);
    sp_entry_derive(entry);
    if (entry->count > 0) sp_entry_arrive(entry, entry->prompt);
    return end_as(entry, SP_ESCAPED, action->name, key ? key : "escape");
}

/* A function has moved the cursor, so the current field is left, with no check. */
static void follow_wanted(sp_entry *entry) {
    if (!entry->wanted || entry->request.call != SP_READ_SCREEN) return;
    if (entry->has_focus && entry->wanted - 1 != entry->prompts[entry->prompt]) {
        sp_entry_settle(entry);
        sp_flow_announce(entry);
    }
    sp_entry_arrive_at_wanted(entry);
}

/* Leaving a hot field ends the read, unless there is an error to be seen. */
int sp_flow_finish(sp_entry *entry, int ending) {
    if (entry->count > 0 && sp_grid_commit(entry, sp_current_field(entry))) sp_entry_derive(entry);
    if (ending == SP_READING && entry->has_focus && sp_is_instant(sp_current(entry)->field))
        sp_flow_announce(entry);
    if (ending == SP_READING) follow_wanted(entry);
    const sp_item *hot = entry->left_hot;
    entry->left_hot = NULL;
    if (ending != SP_READING) return ending;
    if (entry->request.call == SP_READ_SCREEN) sp_follow_page_links(entry);
    sp_entry_refocus(entry);
    if (!hot || *entry->error.text) return SP_READING;
    entry->is_event = hot->field->end == SP_END_EVENT;
    return end_as(entry, SP_SPECIAL_KEY, hot->field->name, "");
}
