/* This file joins the calls that a COBOL program makes into one unit. */
#ifndef _XOPEN_SOURCE
#define _XOPEN_SOURCE 700
#endif
#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE 1
#endif
#ifndef _DARWIN_C_SOURCE
#define _DARWIN_C_SOURCE 1
#endif

#include "parts/calls.c"
#include "parts/define.c"
#include "parts/fields.c"
#include "parts/grids.c"
#include "parts/moment.c"
#include "parts/record.c"
#include "parts/switches.c"
#include "parts/ticks.c"
