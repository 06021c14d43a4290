/* A table of Roman numerals, so many hundreds of lines long. After 3999 they start again. */
#include "../output.h"

static const char numerals[4][10][5] = {
    {"", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"},
    {"", "X", "XX", "XXX", "XL", "L", "LX", "LXX", "LXXX", "XC"},
    {"", "C", "CC", "CCC", "CD", "D", "DC", "DCC", "DCCC", "CM"},
    {"", "M", "MM", "MMM"}};
static const int lengths[] = {0, 1, 2, 3, 2, 1, 2, 3, 4, 2};

static inline char *add_place(char *end, int place, unsigned digit) {
    memcpy(end, numerals[place][digit], 4);
    return end + lengths[digit];
}

int main(void) {
    unsigned pages;
    if (scanf("%u", &pages) != 1) return 1;
    for (unsigned count = 0; count < pages * 100; count++) {
        unsigned n = count % 4000;
        char line[24] = " is ", *end = add_place(line + 4, 3, n / 1000);
        end = add_place(end, 2, n / 100 % 10);
        end = add_place(end, 1, n / 10 % 10);
        end = add_place(end, 0, n % 10);
        *end++ = '\n';
        put_number(n), put(line, end - line);
    }
    flush();
    return 0;
}
