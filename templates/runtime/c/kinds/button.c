/* A button looks like "[ Save ]", or is a painted picture. It holds no value. */
#include "control.h"

static int caption_cells(const sp_item *item) {
    return sp_text_width(item->caption, item->caption.count);
}

static int caption_indent(const sp_item *item) {
    return sp_max(0, item->field->width - 2 - caption_cells(item)) / 2;
}

static void button_complete(sp_item *item) {
    sp_field *field = item->field;
    int height = field->image ? sp_given_or(field->height, 1) : 1;
    sp_size_control(field, 1, caption_cells(item) + 4, height);
}

static void button_hold(const sp_item *item, sp_text *value) {
    (void)item;
    value->count = 0;
}

static int button_activate(sp_entry *entry) {
    const sp_item *item = sp_current(entry);
    const sp_field *field = item->field;
    sp_action action = {field->name, field->end, item->event, item->event_context,
                        field->on_select, 0};
    return sp_flow_act(entry, &action, NULL);
}

static bool button_press(sp_entry *entry, const char *key, int *ending) {
    if (!sp_is(key, "enter")) return sp_press_in_control(entry, key, ending);
    *ending = button_activate(entry);
    return true;
}

/* The picture is already painted. The focus lights its two sides, and dimming greys all of it. */
static void draw_image_row(const sp_pen *pen) {
    int width = pen->item->field->width, last = pen->col + width - 1;
    sp_area box = sp_overlap(sp_pen_area(pen, 0, width), sp_all_of(pen->raster));
    for (int col = box.left; box.rows > 0 && col < box.left + box.cols; col++) {
        if (pen->caret && (col == pen->col || col == last))
            sp_raster_restyle(pen->raster, pen->row, col, pen->active);
        else if (sp_is_inactive(pen->item))
            sp_raster_restyle(pen->raster, pen->row, col, pen->dimmed_label);
    }
}

static void button_draw(sp_pen pen) {
    const sp_field *field = pen.item->field;
    if (field->image) {
        for (int row = 0; row < field->height; row++, pen.row++) draw_image_row(&pen);
        return;
    }
    sp_pen_fill(&pen, 0, 1, '[', pen.active);
    sp_pen_label(&pen, 1, field->width - 2, pen.active, caption_indent(pen.item));
    sp_pen_fill(&pen, field->width - 1, 1, ']', pen.active);
}

static sp_spot button_cursor(const sp_item *item, const sp_caret *caret) {
    (void)caret;
    return (sp_spot){0, item->field->image ? 0 : 1 + caption_indent(item)};
}

static const sp_kind button_kind = {
    .name = "button",
    .holds = SP_HOLDS_NOTHING,
    .label = SP_LABEL_INSIDE,
    .is_control = true,
    .takes_image = true,
    .refusal = SP_SAY_HOW_TO_PRESS,
    .complete = button_complete,
    .hold = button_hold,
    .press = button_press,
    .activate = button_activate,
    .draw = button_draw,
    .cursor = button_cursor,
};
