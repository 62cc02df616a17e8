/* This file takes what only a date, time or datetime field can be typed with: the name of a month,
 * the separators of a time, seconds that have no slots, and AM or PM. */
#include "dates.h"

typedef enum { KEY_REFUSED, KEY_TAKEN, KEY_NOT_MINE } key_outcome;

static key_outcome refuse_key(const sp_item *item, sp_message_key key, sp_message *why) {
    sp_say(why, item->locale, key);
    return KEY_REFUSED;
}

static bool close_open_part(const sp_item *item, sp_edit *edit, sp_message *why) {
    return !sp_is_in_part(item, &edit->caret) || sp_close_part(item, edit, false, why);
}

static key_outcome separate(sp_edit *edit, sp_run_stage after) {
    edit->caret.run.digits = 0;
    edit->caret.run.is_opened = true;
    edit->caret.run.after = after;
    return KEY_TAKEN;
}

static void clear_parts(const sp_item *item, sp_edit *edit, const char *parts) {
    for (int i = 0; i < edit->text.count; i++)
        if (sp_is_among(item->mask.kinds.at[i], parts)) edit->text.at[i] = 0;
}

bool sp_is_awaiting_more(const sp_run *run) {
    return run->may_take_half || run->after == SP_AFTER_COLON || run->after == SP_AFTER_SECOND ||
           run->after == SP_AFTER_HALF;
}

/* The spelling is freed here. */
static bool spelling_starts(sp_text spelling, sp_text sought) {
    bool fits = spelling.count >= sought.count &&
                sp_text_compare((sp_text){spelling.at, sought.count}, sought) == 0;
    sp_text_free(&spelling);
    return fits;
}

/* Germans also shorten März to Mrz. */
static bool month_starts(const sp_item *item, int month, bool is_long, sp_run *run) {
    sp_text name = sp_month_name(item->locale, month, is_long), plain = sp_text_folded(name);
    sp_text sought = sp_text_folded((sp_text){run->letters, run->letter_count});
    bool is_march = sp_text_compare(plain, (sp_text){(int[]){'m', 'a', 'r', 'z'}, 4}) == 0;
    bool fits = spelling_starts(plain, sought) ||
                spelling_starts(sp_text_folded_with_e(name), sought) ||
                (is_march && spelling_starts(sp_text_of("mrz"), sought));
    sp_text_free(&name);
    sp_text_free(&sought);
    return fits;
}

static bool is_of_name(const sp_run *run, int point) {
    sp_text folded = sp_text_folded((sp_text){&point, 1});
    bool is_accent = folded.count == 0;
    sp_text_free(&folded);
    return sp_is_letter(point) || (run->letter_count > 0 && is_accent);
}

bool sp_is_month_open(const sp_item *item, const sp_caret *caret) {
    return caret->run.letter_count > 0 && caret->index == sp_slots_of(&item->mask, 'M').start;
}

/* The month is filled in while exactly one fits. A letter that fits none is kept too, or the
 * letters around it could spell a month that was not meant. */
static key_outcome type_month_letter(const sp_item *item, sp_edit *edit, int letter,
                                     sp_message *why) {
    sp_run run = edit->caret.run;
    sp_slots slots = sp_slots_of(&item->mask, 'M');
    if (run.letter_count == 0 && !close_open_part(item, edit, why)) return KEY_REFUSED;
    if (run.letter_count == 0 && edit->caret.index != slots.start) return KEY_NOT_MINE;
    if (run.letter_count == SP_MOST_MONTH_LETTERS) return refuse_key(item, SP_SAY_TYPE_MONTH, why);
    run.letters[run.letter_count++] = letter;
    sp_moment found = {0};
    int count = 0;
    for (int month = 1; month <= 12; month++) {
        if (!month_starts(item, month, true, &run) && !month_starts(item, month, false, &run))
            continue;
        found.month = month;
        count++;
    }
    clear_parts(item, edit, edit->caret.is_selected ? "YMDhmsp" : "M");
    if (count == 1) sp_write_parts(&item->mask, edit->text, found, "M");
    int index = count != 1 ? slots.start : sp_mask_slot_from(&item->mask, slots.end);
    sp_caret_place(item, &edit->caret, index);
    memcpy(edit->caret.run.letters, run.letters, sizeof run.letters);
    edit->caret.run.letter_count = run.letter_count;
    edit->is_changed = true;
    return separate(edit, SP_AFTER_NOTHING);
}

/* This takes the seconds of a picture that has none. A time's record has room only for 00. */
static key_outcome type_unseen_second(const sp_item *item, sp_edit *edit, int digit,
                                      sp_message *why) {
    if (sp_holds(item, SP_HOLDS_TIME) && digit > 0) return refuse_key(item, SP_SAY_NO_SECONDS, why);
    bool is_first = edit->caret.run.after == SP_AFTER_COLON;
    edit->unseen.second = (is_first ? 0 : edit->unseen.second * 10) + digit;
    edit->is_changed = true;
    return separate(edit, is_first ? SP_AFTER_SECOND : SP_AFTER_SECONDS);
}

/* 2p is 14:00. A 24-hour picture takes it too, and changes the hour. */
static key_outcome type_half(const sp_item *item, sp_edit *edit, bool is_afternoon,
                             sp_message *why) {
    sp_moment time = {0};
    if (!close_open_part(item, edit, why)) return KEY_REFUSED;
    bool has_hour = sp_typed_for(&item->mask, edit->text, 'h', &time.hour) == 2;
    time.hour = has_hour ? sp_hour_of_day(time.hour, is_afternoon) : 24;
    if (time.hour > 23) return refuse_key(item, SP_SAY_AM_OR_PM, why);
    bool has_minutes = sp_typed_for(&item->mask, edit->text, 'm', NULL) > 0;
    sp_write_parts(&item->mask, edit->text, time, has_minutes ? "hp" : "hmp");
    sp_caret_place(item, &edit->caret, edit->text.count);
    edit->is_changed = true;
    return separate(edit, SP_AFTER_HALF);
}

static key_outcome type_time_separator(const sp_item *item, sp_edit *edit, int point,
                                       sp_message *why) {
    if (!close_open_part(item, edit, why)) return KEY_REFUSED;
    bool is_past_minutes =
        edit->caret.index >= sp_slots_of(&item->mask, 'm').end && !sp_has_slots(&item->mask, 's');
    if (edit->caret.run.after) return separate(edit, SP_AFTER_SECONDS);
    return separate(edit, point == ':' && is_past_minutes ? SP_AFTER_COLON : SP_AFTER_NOTHING);
}

static bool is_in_picture(const sp_mask *mask, int point) {
    for (int i = 0; i < mask->blank.count; i++)
        if (mask->blank.at[i] && mask->blank.at[i] != 'M' && sp_lower(mask->blank.at[i]) == point)
            return true;
    return false;
}

/* The caret is past the first slot of the hour. */
static key_outcome type_in_time(const sp_item *item, sp_edit *edit, int point, sp_message *why) {
    sp_run_stage after = edit->caret.run.after;
    int index = edit->caret.index;
    if (after == SP_AFTER_HALF || after == SP_AFTER_END) {
        if (!sp_is_among(point, after == SP_AFTER_HALF ? ". m" : ". "))
            return refuse_key(item, SP_SAY_FIELD_FULL, why);
        return separate(edit, point == 'm' ? SP_AFTER_END : after);
    }
    if (point == 'a' || point == 'p') return type_half(item, edit, point == 'p', why);
    if (sp_is_digit(point) && (after == SP_AFTER_COLON || after == SP_AFTER_SECOND))
        return type_unseen_second(item, edit, point - '0', why);
    if (!sp_is_digit(point) &&
        (point == ':' || sp_is_separator(point, true) || is_in_picture(&item->mask, point)))
        return type_time_separator(item, edit, point, why);
    bool is_on_half = index < edit->text.count && item->mask.kinds.at[index] == 'p';
    return is_on_half ? refuse_key(item, SP_SAY_AM_OR_PM, why) : KEY_NOT_MINE;
}

/* A T or a comma may stand between the date and the time, and nowhere else. */
static key_outcome type_before_time(const sp_item *item, sp_edit *edit) {
    sp_message ignored;
    int hour = sp_slots_of(&item->mask, 'h').start;
    if (!close_open_part(item, edit, &ignored) || edit->caret.index != hour) return KEY_NOT_MINE;
    edit->caret.run.letter_count = 0;
    return separate(edit, edit->caret.run.after);
}

/* Each step works on a copy, since it may close a part before it finds that the key is not its. */
static key_outcome type_special(const sp_item *item, sp_edit *edit, int point, bool is_before_time,
                                sp_message *why) {
    sp_edit tried = *edit;
    tried.text = sp_text_copy(edit->text);
    int hour = sp_slots_of(&item->mask, 'h').start;
    key_outcome outcome = KEY_NOT_MINE;
    if (is_before_time) outcome = type_before_time(item, &tried);
    else if (hour >= 0 && edit->caret.index > hour)
        outcome = type_in_time(item, &tried, point, why);
    else if (item->mask.has_month_name && is_of_name(&edit->caret.run, point))
        outcome = type_month_letter(item, &tried, point, why);
    sp_text_free(outcome == KEY_TAKEN ? &edit->text : &tried.text);
    if (outcome == KEY_TAKEN) *edit = tried;
    return outcome;
}

bool sp_type_in_moment(const sp_item *item, sp_edit *edit, int typed, sp_message *why) {
    int point = sp_lower(sp_plain_of(typed));
    key_outcome outcome = type_special(item, edit, point, false, why);
    if (outcome == KEY_NOT_MINE && sp_holds(item, SP_HOLDS_DATETIME) && sp_is_among(point, "t,"))
        outcome = type_special(item, edit, point, true, why);
    if (outcome != KEY_NOT_MINE) return outcome == KEY_TAKEN;
    if (point == ':') return sp_say(why, item->locale, SP_SAY_TYPE_DIGIT);
    sp_run *run = &edit->caret.run;
    /* "Ju 5" must not become the fifth month. */
    if (sp_is_month_open(item, &edit->caret)) return sp_say(why, item->locale, SP_SAY_TYPE_MONTH);
    run->letter_count = 0;
    if (run->after == SP_AFTER_DAY && sp_is_digit(point)) {
        clear_parts(item, edit, "hmsp");
        run->after = SP_AFTER_NOTHING;
    }
    return sp_type_in_mask(item, edit, typed, why);
}
