/* driver.c includes this twin of test/conformance/steering.js. An order is such as "dim_B". */
static const char *steer(sp_window *steered, const char *order) {
    static char objection[32];
    const char *name = strchr(order, '_') + 1;
    if (!sp_field_named(steered, name)) return NULL;
    switch (*order) {
    case 'f': sp_focus(steered, name); break;
    case 'b': sp_focus(steered, name); return "Blamed.";
    case 'd': case 'e': sp_set_enabled(steered, name, *order == 'e'); break;
    case 'h': case 's': sp_set_visible(steered, name, *order == 's'); break;
    default:
        snprintf(objection, sizeof objection, "Index %d.", sp_choice_index(steered, name));
        return objection;
    }
    return NULL;
}

/* The copy lasts as long as the program. */
static char *kept_order(const char *order) {
    static char orders[256][32];
    int at = 0;
    while (*orders[at] && strcmp(orders[at], order) != 0) at++;
    return strcpy(orders[at], order);
}
