// The LVS window calls that winobj.hpp declares, as one unit.
#include "parts/windows.cpp"
#include "parts/actions.cpp"
