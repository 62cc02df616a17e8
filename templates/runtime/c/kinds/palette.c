/* A palette shows the sixteen colours in a row, and holds the name of one. */
#include "control.h"

enum { SWATCH = 0x25a0 };

static int swatch_start(const sp_field *field, int index) {
    return (index * field->width + SP_COLOR_COUNT - 1) / SP_COLOR_COUNT;
}

static void palette_complete(sp_item *item) {
    for (int i = 0; i < SP_COLOR_COUNT; i++)
        sp_list_read(&item->choices, sp_color_names[i], NULL, NULL);
    sp_size_control(item->field, sp_choice_length(item), 2 * SP_COLOR_COUNT, 1);
}

static bool palette_click(sp_entry *entry, sp_spot spot) {
    sp_choose_at(entry, spot.cell * SP_COLOR_COUNT / sp_current(entry)->field->width);
    return true;
}

/* Each swatch is solid, but for the marks on the one that is chosen. */
static void palette_draw(sp_pen pen) {
    int chosen = sp_chosen(pen.item);
    for (int color = 0; color < SP_COLOR_COUNT; color++) {
        int start = swatch_start(pen.item->field, color);
        int cells = swatch_start(pen.item->field, color + 1) - start;
        sp_style style = {(short)(color << 4 | color), SP_PLAIN};
        if (color == chosen)
            style = (sp_style){(short)sp_legible_on(color), pen.caret ? SP_REVERSE : SP_BOLD};
        if (sp_is_inactive(pen.item)) style = pen.usual;
        if (color == chosen) sp_pen_put(&pen, start, cells, "►◄", NULL, style);
        else sp_pen_fill(&pen, start, cells, SWATCH, style);
    }
}

static sp_spot palette_cursor(const sp_item *item, const sp_caret *caret) {
    (void)caret;
    return (sp_spot){0, swatch_start(item->field, sp_max(0, sp_chosen(item)))};
}

/* The help names the colour, which not every terminal can show. */
static void palette_add_help(const sp_item *item, sp_text *help) {
    int chosen = sp_chosen(item);
    sp_message_key key = (sp_message_key)(SP_SAY_COLOR_BLACK + chosen);
    sp_text name = chosen < 0 ? sp_text_copy(item->given) : sp_text_of(sp_wording(item->locale, key));
    for (int i = 0; i < name.count + 2; i++)
        sp_text_insert(help, i, i < name.count ? name.at[i] : ' ');
    sp_text_free(&name);
    sp_text_trim_end(help);
}

static const sp_kind palette_kind = {
    .name = "palette",
    .is_control = true,
    .is_instant = true,
    .refusal = SP_SAY_HOW_TO_CHOOSE,
    .complete = palette_complete,
    .hold = sp_hold_choice,
    .press = sp_press_in_control,
    .click = palette_click,
    .draw = palette_draw,
    .cursor = palette_cursor,
    .add_help = palette_add_help,
};
