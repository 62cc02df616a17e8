/* A checkbox looks like "[X] Rush", and holds true or false. */
#include "control.h"

static bool says_yes(sp_text text) {
    char word[8] = " ";
    if (text.count < 1 || text.count > 4) return false;
    for (int i = 0; i < text.count; i++)
        word[i + 1] = text.at[i] > ' ' && text.at[i] <= 'z' ? (char)sp_lower(text.at[i]) : '?';
    return strstr(" true t yes y 1 ", strcat(word, " ")) != NULL;
}

bool sp_item_is_checked(const sp_item *item) { return says_yes(item->given); }

static void checkbox_complete(sp_item *item) { sp_size_control(item->field, 1, 3, 1); }

static void checkbox_hold(const sp_item *item, sp_text *value) {
    (void)item;
    sp_text_set(value, sp_text_of(says_yes(*value) ? "true" : "false"));
}

static int checkbox_activate(sp_entry *entry) {
    sp_choose(entry, sp_text_of(sp_item_is_checked(sp_current(entry)) ? "false" : "true"));
    return SP_READING;
}

static void checkbox_draw(sp_pen pen) {
    const char *box = sp_item_is_checked(pen.item) ? "[X]" : "[ ]";
    sp_pen_put(&pen, 0, pen.item->field->width, box, NULL, pen.active);
}

static sp_spot checkbox_cursor(const sp_item *item, const sp_caret *caret) {
    (void)item, (void)caret;
    return (sp_spot){0, 1};
}

static const sp_kind checkbox_kind = {
    .name = "checkbox",
    .holds = SP_HOLDS_TRUTH,
    .label = SP_LABEL_AFTER,
    .is_control = true,
    .is_instant = true,
    .refusal = SP_SAY_HOW_TO_SWITCH,
    .complete = checkbox_complete,
    .hold = checkbox_hold,
    .press = sp_press_in_control,
    .activate = checkbox_activate,
    .draw = checkbox_draw,
    .cursor = checkbox_cursor,
};
