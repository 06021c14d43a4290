/* A table of Roman numerals. Each decimal place is a string that steps to its successor, and a
   page of a hundred lines is gathered before it is printed. */
#include <stdio.h>
#include <string.h>

typedef struct { size_t len; char s[8]; } Place;

static inline int is(const Place *p, const char *s) {
    return p->len == strlen(s) && memcmp(p->s, s, strlen(s)) == 0;
}

static inline void set(Place *p, const char *s) { memcpy(p->s, s, p->len = strlen(s)); }

/* Returns whether the place carries. */
static inline int step(Place *p, const char *three, const char *four, const char *five,
                       const char *eight, const char *nine) {
    if (is(p, three)) set(p, four);
    else if (is(p, four)) set(p, five);
    else if (is(p, eight)) set(p, nine);
    else if (is(p, nine)) p->len = 0;
    else p->s[p->len++] = three[0];
    return p->len == 0;
}

static char page[4096];
static size_t used;

static inline void add(const char *s, size_t n) { memcpy(page + used, s, n); used += n; }

static inline void add_number(long n) {
    char digits[24], *first = digits + sizeof digits;
    do { *--first = (char)('0' + n % 10); n /= 10; } while (n);
    add(first, digits + sizeof digits - first);
}

int main(void) {
    long limit, n = 0, pages = 0;
    if (scanf("%ld", &limit) != 1) return 1;
    Place ones = {0}, tens = {0}, hundreds = {0}, thousands = {0};
    for (;;) {
        add_number(n++);
        add(" is ", 4);
        add(thousands.s, thousands.len);
        add(hundreds.s, hundreds.len);
        add(tens.s, tens.len);
        add(ones.s, ones.len);
        add("\n", 1);
        if (!step(&ones, "III", "IV", "V", "VIII", "IX")) continue;
        if (!step(&tens, "XXX", "XL", "L", "LXXX", "XC")) continue;
        fwrite(page, 1, used, stdout);
        used = 0;
        if (++pages == limit) return 0;
        if (!step(&hundreds, "CCC", "CD", "D", "DCCC", "CM")) continue;
        if (is(&thousands, "MMM")) thousands.len = n = 0;
        else thousands.s[thousands.len++] = 'M';
    }
}
