$$File Main.c
// This file is yours: scrpaint wrote it once and will not change it.
#include "mmCommon.h"

int main(void)
{
    return mmRun();
}
$$CloseFile
