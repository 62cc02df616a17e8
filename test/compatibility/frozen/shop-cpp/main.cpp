// This file is yours: scrpaint wrote it once and will not change it.
// To do more than print the record, start from the calls in shop_run.cpp.
#include "shop.hpp"

int main(int argc, char **argv)
{
    return shop_run(argc, argv);
}
