// This file is yours: scrpaint only appends a stub when a screen gets a new valid function.
// A valid function receives the record. It returns a message, or nullptr to accept.
// An event function is the same. Its message stops the links and the ending that would follow.
// Its #ifdef leaves it out while its screen is not generated.
#include "shop.hpp"

#ifdef shop_Customer_data
const char *check_name(struct shop_Customer_data &d)
{
    if (d.Name[0] == 0) return "Give a name.";
    return nullptr;
}
#endif

#ifdef shop_Order_data
const char *wrap(struct shop_Order_data &d)
{
    (void)d; // Act on Gift here.
    return nullptr;
}
#endif
