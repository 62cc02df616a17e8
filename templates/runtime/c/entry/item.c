/* This file converts a field's value between the forms in which it is given, edited and shown. */
#include <stdlib.h>

#include "flow.h"
#include "../dates/dates.h"
#include "../grid/grid.h"
#include "../values/number_picture.h"

enum { BYTES_PER_CELL = 4 };

/* A picture gives the width, and the length and decimals of a field that has no length. */
static void size_by_picture(sp_field *field) {
    sp_number_picture picture;
    if (sp_number_picture_read(field->picture, &picture)) {
        if (field->width <= 0) field->width = picture.width;
        if (field->length <= 0) {
            if (sp_kind_of(field)->takes_decimals && !field->decimals)
                field->decimals = picture.decimals;
            field->length = sp_max(1, picture.whole_digits) + picture.is_signed +
                            (field->decimals > 0) + field->decimals;
        }
    } else {
        sp_field_set(field, "picture", NULL);
    }
    sp_number_picture_free(&picture);
}

bool sp_is_pictured_number(const sp_item *item) {
    return sp_is_number(item) && sp_is_set(item->field->picture);
}

static void complete_line(sp_item *item) {
    sp_field *field = item->field;
    if (sp_is_masked(item)) {
        field->length = 0;
        for (int i = 0; i < item->mask.blank.count; i++)
            field->length += sp_width(item->mask.blank.at[i]);
    }
    if (sp_is_pictured_number(item)) size_by_picture(field);
    field->height = 1;
    field->length = sp_max(1, field->length);
    if (field->width <= 0 || (field->width > field->length && !sp_is_pictured_number(item)))
        field->width = field->length;
}

sp_item sp_item_of(const sp_field *definition, sp_encoding encoding, const sp_locale *locale,
                   int capacity) {
    sp_field *field = sp_field_copy(definition);
    const sp_kind *kind = sp_kind_of(field);
    field->style = sp_upper(field->style);
    if (sp_is_set(field->formula)) field->display = 1;
    field->editable = field->editable && kind->takes_editable;
    field->multiple = field->multiple && kind->takes_editable && !field->editable;
    field->image = field->image && kind->takes_image;
    field->decimals = kind->takes_decimals ? sp_max(0, field->decimals) : 0;
    if (kind->is_control) sp_field_set(field, "picture", NULL);
    if (kind->is_control && !sp_is_among(field->style, "LUF")) field->style = 0;
    sp_locale *own_locale = memcpy(sp_zeroed(sizeof *locale), locale, sizeof *locale);
    sp_item item = {.field = field, .encoding = encoding, .locale = own_locale,
                    .is_dimmed = field->dimmed, .is_hidden = field->hidden};
    if (kind->takes_mask) item.mask = sp_mask_of(field);
    sp_label_read(&item);
    const char *depths = kind->takes_editable && !field->editable ? field->choice_depths : NULL;
    if (sp_takes_choices(field))
        sp_list_read(&item.choices, field->choices, field->choice_labels, depths);
    (kind->complete ? kind->complete : complete_line)(&item);
    item.byte_limit = field->multiple ? capacity : sp_min(capacity, BYTES_PER_CELL * field->length);
    item.text = sp_text_copy(item.mask.blank);
    return item;
}

void sp_item_free(sp_item *item) {
    if (item->grid) sp_grid_free(item);
    sp_field_free(item->field);
    sp_mask_free(&item->mask);
    sp_text_free(&item->given);
    sp_text_free(&item->text);
    sp_text_free(&item->caption);
    sp_text_free(&item->seen);
    free(item->prompt);
    free(item->locale);
    sp_snapshot_free(&item->begun);
    sp_list_free(&item->choices);
    sp_forget_coming(&item->coming);
    sp_picks_free(&item->picks);
}

void sp_item_save(const sp_item *item, sp_snapshot *snapshot) {
    sp_snapshot_free(snapshot);
    *snapshot = (sp_snapshot){sp_text_copy(item->given), sp_text_copy(item->text), item->is_edited,
                              item->top, item->doubt, item->unseen, sp_picks_copy(&item->picks),
                              item->is_chosen, item->grid ? sp_grid_save(item) : NULL};
}

void sp_item_restore(sp_item *item, const sp_snapshot *snapshot) {
    sp_text_set(&item->given, sp_text_copy(snapshot->given));
    sp_text_set(&item->text, sp_text_copy(snapshot->text));
    item->is_edited = snapshot->is_edited;
    item->top = snapshot->top;
    item->doubt = snapshot->doubt;
    item->unseen = snapshot->unseen;
    sp_picks_free(&item->picks);
    item->picks = sp_picks_copy(&snapshot->picks);
    item->is_chosen = snapshot->is_chosen;
    if (item->grid && snapshot->grid) sp_grid_restore(item, snapshot->grid);
}

void sp_snapshot_free(sp_snapshot *snapshot) {
    sp_text_free(&snapshot->given);
    sp_text_free(&snapshot->text);
    sp_picks_free(&snapshot->picks);
    sp_grid_state_release(snapshot->grid);
    snapshot->grid = NULL;
}

const char *sp_item_name(const sp_item *item) {
    if (item->prompt) return item->prompt;
    if (sp_is_set(item->field->name)) return item->field->name;
    return sp_wording(item->locale, SP_SAY_THIS_FIELD);
}

/* Where the field has no room for 0.50, it shows .50. */
static sp_text number_text(const sp_item *item, sp_text number) {
    const sp_field *field = item->field;
    if (number.count == 0) return (sp_text){0};
    sp_text text = sp_number_round(number, field->decimals);
    int first = text.at[0] == '-', point = sp_text_find(text, '.');
    if (point >= 0) text.at[point] = item->locale->decimal;
    if (text.count > field->length && text.at[first] == '0')
        sp_text_remove(&text, first, first + 1);
    return text;
}

void sp_item_hold(const sp_item *item, sp_text *value) {
    const sp_kind *kind = sp_kind_of(item->field);
    if (kind->hold) kind->hold(item, value);
}

void sp_item_give(sp_item *item, sp_text value) {
    sp_text_trim_end(&value);
    if (sp_is_number(item)) {
        sp_text_trim(&value);
        sp_text_set(&value, sp_number_parse(value));
    }
    bool is_blank = value.count == 0;
    sp_item_hold(item, &value);
    item->picks.is_stand_in = is_blank && value.count > 0;
    if (sp_is_number(item)) {
        sp_text_set(&item->text, number_text(item, value));
    } else if (sp_is_moment(item)) {
        sp_moment_lay_out(item, value);
    } else if (sp_is_masked(item)) {
        sp_text_set(&item->text, sp_mask_lay_out(&item->mask, value));
        if (item->text.count == 0) sp_text_set(&item->text, sp_text_copy(item->mask.blank));
    } else {
        sp_text_set(&item->text, sp_text_copy(value));
    }
    sp_text_set(&item->given, value);
    item->is_edited = item->is_chosen = false;
    const sp_kind *kind = sp_kind_of(item->field);
    if (kind->place) kind->place(item);
    else item->top = 0;
}

void sp_item_choose(sp_item *item, sp_text value) {
    sp_item_give(item, value);
    item->is_chosen = true;
}

bool sp_item_is_misfit(const sp_item *item) {
    if (!sp_is_masked(item) || item->is_edited) return false;
    if (sp_is_moment(item))
        return item->given.count > 0 && !sp_mask_filled_end(&item->mask, item->text);
    sp_text text = sp_mask_lay_out(&item->mask, item->given);
    bool is_misfit = text.count == 0;
    sp_text_free(&text);
    return is_misfit;
}

sp_text sp_item_value(const sp_item *item) {
    if (item->field->multiple) return sp_ticked_text(item);
    if (!item->is_edited) return sp_text_copy(item->given);
    if (sp_is_number(item)) return sp_typed_number(item);
    if (sp_is_moment(item)) return sp_moment_value(item);
    if (sp_is_masked(item)) return sp_mask_value(&item->mask, item->text);
    sp_text value = sp_text_copy(item->text);
    sp_text_trim_end(&value);
    return value;
}

sp_text sp_item_recorded(const sp_item *item) {
    sp_text value = sp_item_value(item);
    if (sp_is_number(item)) sp_text_set(&value, sp_number_pad(value, item->field->decimals));
    return value;
}

static bool has_no_value(const sp_item *item) {
    if (item->field->multiple) return item->picks.bytes == 0;
    sp_text value = sp_item_value(item);
    bool has_none = value.count == 0;
    sp_text_free(&value);
    return has_none;
}

bool sp_item_is_unreadable(const sp_item *item) {
    bool is_typed_in = sp_is_moment(item) ? sp_mask_filled_end(&item->mask, item->text) > 0
                                          : sp_is_number(item) && item->text.count > 0;
    return is_typed_in && has_no_value(item);
}

bool sp_item_is_empty(const sp_item *item) {
    if (item->grid) return item->grid->entered == 0;
    if (sp_is_masked(item))
        return !sp_mask_filled_end(&item->mask, item->text) && !sp_item_is_misfit(item);
    return has_no_value(item) && !sp_item_is_unreadable(item);
}

void sp_item_settle(sp_item *item) {
    if (!item->is_edited || sp_item_is_unreadable(item)) return;
    sp_text value = sp_item_value(item);
    if (sp_is_moment(item)) sp_moment_lay_out(item, value);
    if (sp_is_masked(item)) {
        sp_text_free(&value);
        return;
    }
    sp_item_hold(item, &value);
    sp_text_set(&item->text, value);
    if (sp_is_number(item)) sp_text_set(&item->text, number_text(item, item->text));
}

void sp_item_leave(sp_item *item, sp_caret *caret, int today) {
    sp_edit edit = sp_edit_of(item, caret, today);
    sp_close_last_part(item, &edit);
    sp_edit_keep(item, caret, &edit);
    sp_item_settle(item);
}

sp_text sp_item_shown(const sp_item *item) {
    bool is_misfit = sp_item_is_misfit(item);
    sp_text shown = sp_text_copy(is_misfit ? item->given : item->text);
    for (int i = 0; i < shown.count; i++)
        if (!shown.at[i]) shown.at[i] = ' ';
    if (!item->field->secret) return shown;

    if (sp_is_masked(item) && !is_misfit) {
        for (int i = 0; i < shown.count; i++)
            if (item->mask.kinds.at[i] && item->text.at[i]) shown.at[i] = '*';
        return shown;
    }
    int stars = sp_text_width(shown, shown.count);
    shown.count = 0;
    while (stars-- > 0) sp_text_add(&shown, '*');
    return shown;
}

sp_text sp_item_shown_at_rest(const sp_item *item) {
    const sp_field *field = item->field;
    if (!sp_is_pictured_number(item) || field->secret || has_no_value(item))
        return sp_item_shown(item);
    sp_number_marks marks = {item->locale->decimal, item->locale->group};
    sp_text text = sp_item_value(item);
    sp_text_set(&text, sp_number_round(text, field->decimals));
    sp_text_set(&text, sp_number_fit(text, field->picture, marks, field->width));
    if (sp_text_width(text, text.count) > field->width) sp_text_set(&text, sp_item_shown(item));
    return text;
}
