// This file joins the LVS window calls that winobj.hpp declares into one unit.
#include "parts/windows.cpp"
#include "parts/actions.cpp"
#include "parts/fields.cpp"
#include "parts/grids.cpp"
