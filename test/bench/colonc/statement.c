/* Prints a bank statement, with amounts grouped in thousands and a bar for each. */
#include <stdio.h>
#include <string.h>

static char text[32];
static int length, width, started, rest;

static void take_digit(int power) {
    int digit = 0;
    while (rest >= power) { rest -= power; digit++; }
    if (digit > 0) started = 1;
    if (started) { text[length++] = '0' + digit; width++; }
}

static char *money(char *out, int cents) {
    rest = cents;
    length = width = started = 0;
    take_digit(1000000);
    take_digit(100000);
    if (started) { text[length++] = ','; width++; }
    take_digit(10000);
    take_digit(1000);
    started = 1;
    take_digit(100);
    text[length++] = '.';
    take_digit(10);
    take_digit(1);
    out = stpcpy(out, " |");
    for (; width < 9; width++) *out++ = ' ';
    memcpy(out, text, length);
    return out + length;
}

int main(void) {
    int count, seed = 0, balance = 5000000, repeats = 0;
    const char *previous = "";
    if (scanf("%d", &count) != 1) return 1;
    for (int i = 0; i < count; i++) {
        seed += 61803;
        if (seed >= 99991) seed -= 99991;
        const char *kind = balance > 5000000 + seed * 7 ? "withdrawal" : "deposit   ";
        balance += strcmp(kind, "withdrawal") == 0 ? -seed : seed;
        if (strcmp(kind, previous) == 0) repeats++;
        previous = kind;

        char line[128];
        char *end = line + sprintf(line, "#%d %s", i, kind);
        end = stpcpy(money(money(end, seed), balance), " | ");
        for (int amount = seed; amount > 0; amount -= 8000) *end++ = '*';
        *end = 0;
        puts(line);
    }
    printf("repeats %d\n", repeats);
    return 0;
}
