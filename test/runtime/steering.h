/* driver.c includes this twin of test/conformance/steering.js. An order is such as "dim_B". */
static const char *offer(sp_window *steered, const char *name, int number) {
    /* Each choice is its depth, its value, and after "=" its label. A "|" ends it. */
    static const char *const offers[] = {
        "", "0a|0Y|012|07|", "07=Seven|0N=No\033[2J|0b|0a|01=ab b|0yes|", "0Y|1a|27|2b|1N|01=One|112|",
        "07|01|07|", "00.5|0no room for all of this, or for this|", "02024-03-01|0|", "012|01|", "",
    };
    static char refusal[1024];
    char value[64], text[64];
    const char *why = sp_clear_choices(steered, name);
    for (const char *next = offers[number]; *next && !why; next = strchr(next, '|') + 1) {
        snprintf(value, sizeof value, "%.*s", (int)strcspn(next + 1, "|"), next + 1);
        char *label = strchr(value, '=');
        if (label) *label++ = 0;
        why = sp_add_choice(steered, name, value, label, *next - '0');
    }
    for (int i = 0; number == 8 && i < 3000; i++) {
        snprintf(value, sizeof value, "%d", i);
        snprintf(text, sizeof text, "%c %d", "abc"[i % 3], i * 7);
        sp_add_choice(steered, name, value, text, 0);
    }
    snprintf(refusal, sizeof refusal, "%s", why ? why : "");
    if (why) sp_clear_choices(steered, name);
    /* The TypeScript engine takes each list at once, and two may come between reads. */
    for (int i = 0; !sp_is_calling(steered) && i < steered->view.entry.count; i++)
        sp_take_choices(&steered->view.entry, i);
    return why ? refusal : NULL;
}

static const char *steer(sp_window *steered, const char *order) {
    static char objection[32];
    char name[32];
    snprintf(name, sizeof name, "%s", strchr(order, '_') + 1);
    if (strchr(name, '_')) *strchr(name, '_') = '.';
    if (!sp_field_named(steered, name)) return NULL;
    switch (*order) {
    case 'o': return offer(steered, name, order[5] - '0');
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
