/* This file joins the CodeBase calls that d4base.h declares into one unit. */
#ifndef _XOPEN_SOURCE
#define _XOPEN_SOURCE 700
#endif
#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE 1
#endif
#ifndef _DARWIN_C_SOURCE
#define _DARWIN_C_SOURCE 1
#endif

#ifndef _FILE_OFFSET_BITS
#define _FILE_OFFSET_BITS 64
#endif

#include "parts/calls.c"
#include "parts/charset.c"
#include "parts/counter.c"
#include "parts/create.c"
#include "parts/encoding.c"
#include "parts/fields.c"
#include "parts/file.c"
#include "parts/header.c"
#include "parts/lock.c"
#include "parts/member.c"
#include "parts/memo.c"
#include "parts/number.c"
#include "parts/record.c"
#include "parts/support.c"
#include "parts/utf8.c"
#include "parts/value.c"
