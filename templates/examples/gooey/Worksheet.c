$$Loop Worksheets
$$File u/$Worksheet.Identifier$.c
// This file is yours: scrpaint wrote it once and will not change it.
#include "mmCommon.h"

// Stands for every valid and event function of $Worksheet.ScreenName$, and is told which by name.
// Return a message to refuse, or null to accept.
const char *$Worksheet.Identifier$_hook(struct $Worksheet.Identifier$_data *record, const char *function)
{
    (void)record;
    (void)function;
    return 0;
}
$$CloseFile
$$EndLoop
