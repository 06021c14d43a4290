/* Prints a bank statement, with amounts grouped in thousands and a bar for each. */
#include "../output.h"

static void put_money(unsigned cents) {
    char text[] = " |          ", *first = text + 12;
    for (int place = 0; place < 3 || cents; place++, cents /= 10) {
        if (place == 2) *--first = '.';
        if (place == 5) *--first = ',';
        *--first = '0' + cents % 10;
    }
    put(text, 12);
}

int main(void) {
    int count, seed = 0, balance = 5000000, repeats = 0, previous = -1;
    if (scanf("%d", &count) != 1) return 1;
    for (int i = 0; i < count; i++) {
        seed = (seed + 61803) % 99991;
        int withdrawal = balance > 5000000 + seed * 7;
        balance += withdrawal ? -seed : seed;
        repeats += withdrawal == previous;
        previous = withdrawal;
        put_text("#"), put_number(i), put(withdrawal ? " withdrawal" : " deposit   ", 11);
        put_money(seed), put_money(balance);
        put(" | *************", 3 + (seed + 7999) / 8000), put_text("\n");
    }
    flush();
    printf("repeats %d\n", repeats);
    return 0;
}
