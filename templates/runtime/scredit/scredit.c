/* This file joins the ScrEdit calls that scredit.h declares into one unit. */
#include "parts/calls.c"
#include "parts/define.c"
#include "parts/fields.c"
#include "parts/grids.c"
#include "parts/keys.c"
#include "parts/screens.c"
#include "parts/windows.c"
