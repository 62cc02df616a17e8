/* This file converts between code pages, and knows the marks that stand for them in a header. */
#include "table.h"

#include <iconv.h>

/* New tables get the first mark. */
static const struct {
    const char *name, *marks;
} code_pages[] = {
    {"cp437", "\x01\x09\x0b\x0d\x0f\x11\x15\x18\x19\x1b"},
    {"cp850", "\x02\x0a\x0e\x10\x12\x14\x16\x1a\x1d\x25\x37"},
    {"cp852", "\x64\x1f\x22\x23\x40\x87"}, {"cp865", "\x66\x08\x17"}, {"cp866", "\x65\x26"},
    {"cp737", "\x6a\x86"}, {"cp857", "\x6b\x88"}, {"cp860", "\x24"}, {"cp861", "\x67"},
    {"cp863", "\x1c\x6c"}, {"cp1257", "\xcc"}, {"mac-greek", "\x98"},
    {"cp874", "\x7c\x50"}, {"cp932", "\x7b\x13"}, {"cp936", "\x7a\x4d"}, {"cp949", "\x79\x4e"},
    {"cp950", "\x78\x4f"}, {"cp1250", "\xc8"}, {"cp1251", "\xc9"}, {"cp1252", "\x03\x57\x58\x59"},
    {"cp1253", "\xcb"}, {"cp1254", "\xca"}, {"cp1255", "\x7d"}, {"cp1256", "\x7e"},
    {"macintosh", "\x04"}, {"mac-cyrillic", "\x96"}, {"mac-centraleurope", "\x97"},
};
enum { CODE_PAGE_COUNT = sizeof code_pages / sizeof *code_pages };

static char default_charset[64] = "cp1252";

int d4charset(const char *name) {
    if (!name || !*name || strlen(name) >= sizeof default_charset)
        return d4_fail("d4charset takes the name of a code page, such as cp437.");
    strcpy(default_charset, name);
    return 0;
}

const char *d4_default_charset(void) { return default_charset; }

int d4_default_mark(void) {
    for (int i = 0; i < CODE_PAGE_COUNT; i++)
        if (strcasecmp(code_pages[i].name, default_charset) == 0)
            return (unsigned char)code_pages[i].marks[0];
    return 0;
}

const char *d4_charset_of(int mark) {
    for (int i = 0; mark && i < CODE_PAGE_COUNT; i++)
        if (strchr(code_pages[i].marks, mark)) return code_pages[i].name;
    return NULL;
}

static bool is_ascii(const char *text) {
    while (*text && !(*text & 0x80)) text++;
    return !*text;
}

static bool is_utf8(const char *charset) { return strcmp(charset, "utf-8") == 0; }

static void refuse_character(const char *at, const char *from, const char *to, const char *name) {
    int size = 1, byte = *at & 0xff;
    while (size < 4 && (at[size] & 0xc0) == 0x80) size++;
    if (is_utf8(to))
        d4_refuse("%s has the byte 0x%02X, which is not text in %s. If the table has another code "
                  "page, name it in a .cpg file.", name, byte, from);
    else if (is_utf8(from) && size > 1)
        d4_refuse("%s cannot hold \"%.*s\", which the code page %s lacks.", name, size, at, to);
    else d4_refuse("%s has the byte 0x%02X of %s, which %s lacks.", name, byte, from, to);
}

char *d4_convert(const char *text, const char *from, const char *to, const char *name) {
    size_t left = strlen(text), room = 4 * left;
    size_t sound = is_utf8(from) ? d4_utf8_size(text, left) : left;
    if (sound < left) {
        refuse_character(text + sound, from, from, name);
        return NULL;
    }
    if (is_ascii(text) || strcasecmp(from, to) == 0) return d4_copy(text, left);
    iconv_t converter = iconv_open(to, from);
    if (converter == (iconv_t)-1) {
        d4_fail("%s needs converting from %s to %s, which this system cannot do.", name, from, to);
        return NULL;
    }
    char *converted = d4_zeroed(room + 1), *in = (char *)text, *out = converted;
    bool is_exact = iconv(converter, &in, &left, &out, &room) == 0 &&
                    iconv(converter, NULL, NULL, &out, &room) == 0;
    iconv_close(converter);
    if (is_exact) return converted;
    refuse_character(left ? in : text, from, to, name);
    free(converted);
    return NULL;
}
