/* This file draws frames, shadows and words on a raster. */
#include "view.h"

static const sp_style shadow_style = {0x08, SP_PLAIN};

bool sp_area_holds(sp_area area, int row, int col) {
    return row >= area.top && row < area.top + area.rows && col >= area.left &&
           col < area.left + area.cols;
}

int sp_raster_print(sp_raster *raster, int row, int col, int end, const char *utf8,
                    sp_style style) {
    sp_text text = sp_text_of(utf8);
    sp_raster_write(raster, (sp_area){row, 0, 1, end}, row, col, text, style);
    sp_text_free(&text);
    return col + sp_printed_width(utf8);
}

int sp_printed_width(const char *utf8) {
    sp_text text = sp_text_of(utf8);
    int width = sp_text_width(text, text.count);
    sp_text_free(&text);
    return width;
}

void sp_raster_frame(sp_raster *raster, sp_area area, sp_frame frame, sp_style style) {
    static const int all_lines[][6] = {
        [SP_SINGLE_FRAME] = {0x2500, 0x2502, 0x250c, 0x2510, 0x2514, 0x2518},
        [SP_DOUBLE_FRAME] = {0x2550, 0x2551, 0x2554, 0x2557, 0x255a, 0x255d},
        [SP_ROUNDED_FRAME] = {0x2500, 0x2502, 0x256d, 0x256e, 0x2570, 0x256f},
    };
    const int *lines = all_lines[frame];
    int rows[] = {area.top, area.top + area.rows - 1};
    int cols[] = {area.left, area.left + area.cols - 1};
    sp_raster_fill(raster, area, ' ', style);
    for (int i = 0; i < 2; i++) {
        sp_raster_fill(raster, (sp_area){rows[i], area.left, 1, area.cols}, lines[0], style);
        sp_raster_fill(raster, (sp_area){area.top, cols[i], area.rows, 1}, lines[1], style);
    }
    for (int i = 0; i < 4; i++)
        sp_raster_fill(raster, (sp_area){rows[i / 2], cols[i % 2], 1, 1}, lines[2 + i], style);
}

/* The shadow lies two cells to the right and one below. */
void sp_raster_shadow(sp_raster *raster, sp_area area) {
    int bottom = area.top + area.rows, right = area.left + area.cols;
    for (int row = area.top + 1; row <= bottom; row++)
        for (int col = row == bottom ? area.left + 2 : right; col < right + 2; col++)
            if (sp_area_holds(sp_all_of(raster), row, col))
                sp_raster_restyle(raster, row, col, shadow_style);
}
