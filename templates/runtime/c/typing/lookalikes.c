/* Other keyboards and documents have their own digits, signs and separators, which this file maps
 * to the plain ones. */
#include "edit.h"

enum { FULL_WIDTH_SHIFT = 0xfee0 };

int sp_plain_of(int point) {
    if (point >= 0xff01 && point <= 0xff5e) return point - FULL_WIDTH_SHIFT;
    switch (point) {
    case 0xa0: case 0x2007: case 0x2009: case 0x202f: case 0x3000: return ' ';
    case 0x2019: return '\'';
    case 0x2212: return '-';
    case 0xffe1: return 0xa3;
    case 0xffe5: return 0xa5;
    case 0xffe6: return 0x20a9;
    default: return point;
    }
}

bool sp_is_invisible(int point) {
    return point == 0xad || point == 0x61c || (point >= 0x200b && point <= 0x200f) ||
           (point >= 0x202a && point <= 0x202e) || point == 0x2060 ||
           (point >= 0x2066 && point <= 0x2069) || point == 0xfeff;
}

bool sp_is_separator(int point, bool is_in_date) {
    if (point >= 0x2010 && point <= 0x2015) return true;
    return sp_is_among(sp_plain_of(point), is_in_date ? "-./ " : "-./ ,:()");
}
