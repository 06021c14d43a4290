/* Thirty steps of the look-and-say sequence from each start. */
#include "../output.h"

#include <stdlib.h>

typedef struct { char *s; size_t size, room; } Text;

static void reserve(Text *t, size_t n) {
    if (n > t->room && !(t->s = realloc(t->s, t->room = n))) exit(1);
}

static void say(Text *said, const Text *digits) {
    reserve(said, 2 * digits->size);
    const char *from = digits->s, *end = from + digits->size;
    char *to = said->s, last = *from, repeats = 0; /* No run is longer than nine. */
    for (; from < end; from++, repeats++)
        if (*from != last) *to++ = '0' + repeats, *to++ = last, last = *from, repeats = 0;
    *to++ = '0' + repeats, *to++ = last;
    said->size = to - said->s;
}

int main(void) {
    int starts;
    put_text("Starts\n(Number) >");
    if (scanf("%d", &starts) != 1) return 1;
    Text term = {0}, next = {0};
    for (int start = 1; start <= starts; start++) {
        reserve(&term, 16);
        term.size = sprintf(term.s, "%d", start);
        for (int step = 0; step < 30; step++) {
            say(&next, &term);
            Text old = term;
            term = next, next = old;
        }
        put_number(start), put_text(": "), put_number(term.size), put_text(" digits, starting ");
        put(term.s, term.size > 20 ? 20 : term.size), put_text("\n");
    }
    flush();
    return 0;
}
