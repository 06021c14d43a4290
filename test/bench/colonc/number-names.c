/* Spells out the numbers from 1 to N in English. */
#include "../output.h"

static const char *const small[] = {"", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten",
    "eleven", "twelve", "thirteen", "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen"};
static const char *const tens[] = {"", "", "twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"};

static inline void word(const char *s) { put_text(" "), put_text(s); }

static void put_group(int group) {
    if (group >= 100) word(small[group / 100]), put_text(" hundred"), group %= 100;
    if (group >= 20) {
        word(tens[group / 10]);
        if (group % 10) put_text("-"), put_text(small[group % 10]);
    } else if (group) word(small[group]);
}

int main(void) {
    int last;
    if (scanf("%d", &last) != 1) return 1;
    for (int number = 1; number <= last; number++) {
        put_number(number), put_text(":");
        if (number >= 1000000) put_group(number / 1000000), put_text(" million");
        if (number / 1000 % 1000) put_group(number / 1000 % 1000), put_text(" thousand");
        put_group(number % 1000), put_text("\n");
    }
    flush();
    return 0;
}
