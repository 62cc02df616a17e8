/* This file tells UTF-8 from other bytes. */
#include "table.h"

static size_t size_after(unsigned char lead) {
    if (lead < 0x80) return 1;
    return lead < 0xc2 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 0;
}

/* sound_bytes counts the bytes that suit the character that the first one begins. */
static size_t sound_bytes(const unsigned char *bytes, size_t size) {
    int lead = bytes[0];
    /* The second byte rules out a surrogate, and a form that is too long or too high. */
    int least = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
    int most = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;
    if (size == 1 || lead < 0x80 || bytes[1] < least || bytes[1] > most) return 1;
    size_t count = 2;
    while (count < size && count < size_after(lead) && (bytes[count] & 0xc0) == 0x80) count++;
    return count;
}

size_t d4_utf8_size(const char *text, size_t size) {
    const unsigned char *bytes = (const unsigned char *)text;
    size_t at = 0;
    while (at < size && sound_bytes(bytes + at, size - at) == size_after(bytes[at]))
        at += size_after(bytes[at]);
    return at;
}

bool d4_is_cut_utf8(const char *text, size_t size) {
    const unsigned char *bytes = (const unsigned char *)text;
    return size > 0 && size < size_after(bytes[0]) && sound_bytes(bytes, size) == size;
}
