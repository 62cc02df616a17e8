/* How a field is drawn, and where its cursor stands. */
#include "view.h"

enum { LINE = 0x2500, KNOB = 0x2588, SWATCH = 0x25a0 };
enum { MORE_ABOVE = 0x25b2, MORE_BELOW = 0x25bc };

/* The caret is null without the focus. Cells count from the field's body, at row and col. */
typedef struct {
    const sp_item *item;
    const sp_caret *caret;
    sp_grid *grid;
    sp_area clip;
    int row, col;
    sp_style usual, active;
} pen;

static sp_area box_of(const pen *at, int cell, int cells) {
    return sp_overlap(at->clip, (sp_area){at->row, at->col + cell, 1, cells});
}

static void fill(const pen *at, int cell, int cells, int point, sp_style style) {
    sp_grid_fill(at->grid, box_of(at, cell, cells), point, style);
}

/* Lays text in those cells, from the indent on. */
static void lay(const pen *at, int cell, int cells, sp_text text, sp_style style, int indent) {
    sp_grid_write(at->grid, box_of(at, cell, cells), at->row, at->col + cell + indent, text, style);
}

/* Fills the cells with a UTF-8 prefix, any more text, and blanks. */
static void put(const pen *at, int cell, int cells, const char *prefix, const sp_text *more,
                sp_style style) {
    sp_text text = sp_text_of(prefix);
    for (int i = 0; more && i < more->count; i++) sp_text_add(&text, more->at[i]);
    fill(at, cell, cells, ' ', style);
    lay(at, cell, cells, text, style, 0);
    sp_text_free(&text);
}

static int caption_indent(const sp_item *item) {
    int spare = item->field->width - 2 - sp_text_width(item->caption, item->caption.count);
    return sp_max(0, spare) / 2;
}

static int swatch_start(const sp_field *field, int index) {
    return (index * field->width + SP_COLOR_COUNT - 1) / SP_COLOR_COUNT;
}

static void put_label(const pen *at, int cell, int cells, sp_style style, int indent) {
    sp_text text = at->item->caption;
    int hot = at->item->hot_letter;
    fill(at, cell, cells, ' ', style);
    lay(at, cell, cells, text, style, indent);
    if (hot < 0 || sp_is_inactive(at->item)) return;
    sp_text letter = {text.at + hot, 1};
    while (hot + letter.count < text.count && sp_width(letter.at[letter.count]) == 0)
        letter.count++;
    lay(at, cell, cells, letter, sp_hot_style(style), indent + sp_text_width(text, hot));
}

static sp_text memo_line(const sp_item *item, sp_text starts, int line) {
    if (line >= starts.count) return (sp_text){0};
    int end = line + 1 < starts.count ? starts.at[line + 1] : item->text.count;
    if (end > starts.at[line] && item->text.at[end - 1] == '\n') end--;
    return sp_text_slice(item->text, starts.at[line], end);
}

/* Frees the text. */
static void draw_text(const pen *at, sp_text text) {
    const sp_item *item = at->item;
    bool is_selected = at->caret && at->caret->is_selected;
    int width = item->field->width, spare = width - sp_text_width(text, text.count);
    /* Cut short, a number would read as another. */
    if (sp_is_number(item) && spare < 0 && (!at->caret || is_selected))
        text.at[width - 1] = SP_ELLIPSIS;
    int indent = at->caret ? -at->caret->scroll : sp_is_number(item) ? sp_max(0, spare) : 0;
    fill(at, 0, width, ' ', at->usual);
    if (!item->field->display || !sp_item_is_empty(item))
        lay(at, 0, width, text, is_selected ? at->active : at->usual, indent);
    sp_text_free(&text);
}

static const sp_text *choice_at(const sp_item *item, int index) {
    return index < item->choice_count ? &item->choices[index] : NULL;
}

static void draw_choice(const pen *at, int row) {
    const sp_item *item = at->item;
    int width = item->field->width, index = item->top + row;
    bool is_chosen = index == sp_chosen(item);
    sp_style style = at->usual;
    if (item->field->editable && !sp_is_inactive(item)) style.mark = SP_BOLD;
    if (is_chosen && at->caret) style = at->active;
    put(at, 0, width, is_chosen ? "►" : " ", choice_at(item, index), style);
    if (row == sp_list_rows(item->field) - 1 && item->top < sp_last_top(item))
        fill(at, width - 1, 1, MORE_BELOW, style);
    else if (row == 0 && item->top > 0) fill(at, width - 1, 1, MORE_ABOVE, style);
}

static void draw_slider(const pen *at) {
    sp_text text = at->item->text;
    sp_track track = sp_track_of(at->item);
    double span = track.high == track.low ? 1 : track.high - track.low;
    double share = (track.value - track.low) / span;
    int knob = (int)((share < 0 ? 0 : share > 1 ? 1 : share) * (track.cells - 1) + 0.5);
    int width = at->item->field->width;
    int room = sp_min(width, sp_max(width - track.cells - 1, text.count));
    fill(at, 0, width, ' ', at->usual);
    fill(at, 0, sp_min(track.cells, width), LINE, at->usual);
    fill(at, knob, knob < width, KNOB, at->usual);
    fill(at, width - room, room, ' ', at->active);
    lay(at, width - room, room, text, at->active, sp_max(0, room - text.count));
}

/* Each swatch is solid, but for the marks on the one that is chosen. */
static void draw_palette(const pen *at) {
    int chosen = sp_chosen(at->item);
    for (int color = 0; color < SP_COLOR_COUNT; color++) {
        int start = swatch_start(at->item->field, color);
        int cells = swatch_start(at->item->field, color + 1) - start;
        sp_style style = {(short)(color << 4 | color), SP_PLAIN};
        if (color == chosen)
            style = (sp_style){(short)sp_legible_on(color), at->caret ? SP_REVERSE : SP_BOLD};
        if (sp_is_inactive(at->item)) style = at->usual;
        if (color == chosen) put(at, start, cells, "►◄", NULL, style);
        else fill(at, start, cells, SWATCH, style);
    }
}

/* The art is there already. The focus lights its two sides, and dimming greys all of it. */
static void draw_image(const pen *at, sp_style dimmed) {
    int last = at->col + at->item->field->width - 1;
    sp_area box = sp_overlap(box_of(at, 0, at->item->field->width), sp_all_of(at->grid));
    for (int col = box.left; box.rows > 0 && col < box.left + box.cols; col++) {
        if (at->caret && (col == at->col || col == last))
            sp_grid_restyle(at->grid, at->row, col, at->active);
        else if (sp_is_inactive(at->item)) sp_grid_restyle(at->grid, at->row, col, dimmed);
    }
}

static void draw_row(const pen *at, int row) {
    const sp_item *item = at->item;
    sp_type type = item->field->type;
    int width = item->field->width, editable = item->field->editable;
    if (type == SP_CHECKBOX)
        put(at, 0, width, sp_item_is_checked(item) ? "[X]" : "[ ]", NULL, at->active);
    else if (type == SP_RADIO) {
        int chosen = sp_chosen(item);
        put(at, 0, width, row == chosen ? "(•) " : "( ) ", choice_at(item, row),
            row == sp_max(0, chosen) ? at->active : at->usual);
    } else if (type == SP_CYCLE) {
        put(at, 0, width - 2, "◄ ", &item->given, at->active);
        put(at, width - 2, 2, " ►", NULL, at->active);
    } else if (type == SP_BUTTON) {
        fill(at, 0, 1, '[', at->active);
        put_label(at, 1, width - 2, at->active, caption_indent(item));
        fill(at, width - 1, 1, ']', at->active);
    } else if (type == SP_LIST && row >= editable) draw_choice(at, row - editable);
    else if (type == SP_SLIDER) draw_slider(at);
    else if (type == SP_PALETTE) draw_palette(at);
    else draw_text(at, sp_item_shown(item));
}

void sp_face_draw(const sp_view *view, const sp_item *item, const sp_caret *caret, sp_grid *grid,
                  sp_area clip, int top, int left) {
    const sp_field *field = item->field;
    sp_area box = sp_overlap(clip, sp_face_area(item, top, left));
    if (item->is_hidden || box.rows == 0 || box.cols == 0) return;
    sp_looks looks = sp_looks_of(view, item);
    sp_style usual = caret ? looks.focused : sp_is_inactive(item) ? looks.dimmed : looks.resting;
    pen at = {item, caret, grid, clip, top + field->row, left + sp_body_col(item),
              usual, caret ? looks.selected : usual};
    int cells = sp_label_cells(item), is_after = field->type == SP_CHECKBOX;
    if (cells > 0)
        put_label(&at, is_after ? field->width : -cells, cells,
                  sp_is_inactive(item) ? looks.dimmed_label : looks.label, is_after);
    sp_text starts = field->type == SP_MEMO ? sp_memo_starts(item) : (sp_text){0};
    for (int row = 0; row < field->height; row++, at.row++) {
        if (field->type == SP_MEMO) draw_text(&at, memo_line(item, starts, item->top + row));
        else if (field->image) draw_image(&at, looks.dimmed_label);
        else draw_row(&at, row);
    }
    sp_text_free(&starts);
}

sp_area sp_face_area(const sp_item *item, int top, int left) {
    const sp_field *field = item->field;
    return (sp_area){top + field->row, left + field->col, field->height,
                     sp_end_col(item) - field->col};
}

sp_spot sp_face_cursor(const sp_item *item, const sp_caret *caret) {
    const sp_field *field = item->field;
    int chosen = sp_max(0, sp_chosen(item));
    if (field->type == SP_CHECKBOX || field->type == SP_RADIO) return (sp_spot){chosen, 1};
    if (field->type == SP_CYCLE) return (sp_spot){0, 2};
    if (field->type == SP_BUTTON) return (sp_spot){0, field->image ? 0 : 1 + caption_indent(item)};
    if (field->type == SP_SLIDER) return (sp_spot){0, field->width - 1};
    if (field->type == SP_PALETTE) return (sp_spot){0, swatch_start(field, chosen)};
    if (field->type == SP_LIST && !field->editable)
        return (sp_spot){sp_max(0, sp_min(chosen - item->top, field->height - 1)), 1};
    if (field->type != SP_MEMO)
        return (sp_spot){0, sp_text_width(item->text, caret->index) - caret->scroll};
    sp_spot spot = sp_memo_spot(item, caret->index);
    return (sp_spot){spot.row - item->top, sp_min(spot.cell, field->width)};
}
