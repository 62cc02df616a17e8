/* A list with multiple is a checklist. Its bar moves apart from its value, which is its ticks. */
#include <stdlib.h>

#include "../kinds/control.h"

static void count_tick(sp_item *item, sp_text value, int sign) {
    item->picks.bytes += sign * (sp_encoded_size(item->encoding, value) + 1);
    item->picks.digest += (uint64_t)sign * sp_text_hash(value);
}

/* The text must have room for the line. */
static void append_tick(sp_text *text, sp_text line) {
    if (line.count == 0) return;
    if (text->count > 0) text->at[text->count++] = '\n';
    memcpy(text->at + text->count, line.at, line.count * sizeof(int));
    text->count += line.count;
}

static sp_text ticks_and(const sp_item *item, sp_text strays) {
    sp_marks ticks = item->picks.ticks;
    size_t room = strays.count;
    for (int i = -1; (i = sp_next_mark(ticks, i + 1)) >= 0;)
        room += item->choices.at[i].value.count + 1;
    sp_text text = {sp_resize(NULL, room * sizeof(int)), 0};
    for (int i = -1; (i = sp_next_mark(ticks, i + 1)) >= 0;)
        append_tick(&text, item->choices.at[i].value);
    append_tick(&text, strays);
    return text;
}

sp_text sp_ticked_text(const sp_item *item) { return ticks_and(item, item->picks.strays); }

void sp_read_ticks(sp_item *item, sp_text value) {
    sp_picks *picks = &item->picks;
    sp_choice_list seen = {0};
    free(picks->ticks.bits);
    picks->ticks = (sp_marks){0};
    picks->bytes = 0;
    picks->digest = 0;
    sp_text_set(&picks->strays, (sp_text){sp_resize(NULL, value.count * sizeof(int)), 0});
    for (int start = 0, end = 0; start < value.count; start = ++end) {
        while (end < value.count && value.at[end] != '\n') end++;
        sp_text line = {value.at + start, end - start};
        sp_text_trim_end(&line);
        int index = sp_list_index(&item->choices, line);
        if (line.count == 0 || sp_is_marked(picks->ticks, index) || sp_list_index(&seen, line) >= 0)
            continue;
        count_tick(item, line, 1);
        if (index >= 0) {
            sp_set_mark(&picks->ticks, index, true);
            sp_open_to(item, index);
        } else {
            sp_list_add(&seen, sp_text_copy(line), (sp_text){0}, 0);
            append_tick(&picks->strays, line);
        }
    }
    sp_list_free(&seen);
}

void sp_hold_ticks(const sp_item *item, sp_text *value) {
    sp_item trial = *item;
    trial.picks = (sp_picks){0};
    sp_read_ticks(&trial, *value);
    sp_text_set(value, sp_ticked_text(&trial));
    sp_picks_free(&trial.picks);
}

/* A tick that the record has no room for is refused, since a cut value would be another. */
void sp_tick(sp_entry *entry) {
    sp_item *item = sp_current(entry);
    int bar = sp_bar_in(item);
    if (bar < 0) return;
    sp_text value = item->choices.at[bar].value;
    bool is_on = !sp_is_marked(item->picks.ticks, bar);
    if (is_on && item->picks.bytes + sp_encoded_size(item->encoding, value) > item->byte_limit) {
        sp_say(&entry->error, &entry->locale, SP_SAY_FIELD_FULL);
        return;
    }
    sp_set_mark(&item->picks.ticks, bar, is_on);
    count_tick(item, value, is_on ? 1 : -1);
    sp_choice_changed(entry);
}

/* Until its choices have come, a checklist keeps whatever it was given. */
bool sp_check_ticks(sp_item *item, sp_message *why) {
    if (item->picks.strays.count > 0 && (item->choices.is_given || item->choices.count > 0))
        return sp_drop_strays(item, ticks_and(item, (sp_text){0}), item->picks.strays, why);
    return !item->field->required || !sp_item_is_empty(item) ||
           sp_say_about(why, item, SP_SAY_REQUIRED);
}

sp_text sp_item_digest(const sp_item *item) {
    if (!item->field->multiple) return sp_item_value(item);
    sp_text digest = {0};
    for (uint64_t rest = item->picks.digest; rest; rest >>= 16)
        sp_text_add(&digest, (int)(rest & 0xffff));
    return digest;
}
