/* Walks a dragon curve by recursion. The heading is an enumeration, not a word. */
#include "../output.h"

#include <stdlib.h>

static int x, y, steps, returns, column, same_rows, heading;
static char row[64], last_row[64];

static void put_signed(int n) { if (n < 0) put_text("-"); put_number(abs(n)); }

static void forward(void) {
    x += (int[]){0, 1, 0, -1}[heading], y += (int[]){1, 0, -1, 0}[heading];
    row[column] = "^>v<"[heading];
    steps++;
    if (x == y) returns++;
    if (++column == 64) {
        if (!memcmp(row, last_row, 64)) same_rows++;
        put(row, 64), put_text(" "), put_signed(x), put_text(","), put_signed(y), put_text("\n");
        memcpy(last_row, row, 64);
        column = 0;
    }
}

static void fold(int depth, int turns) {
    if (depth == 0) { forward(); return; }
    fold(depth - 1, 1);
    heading = (heading + turns) & 3;
    fold(depth - 1, 3);
}

int main(void) {
    int depth;
    if (scanf("%d", &depth) != 1) return 1;
    fold(depth, 1);
    flush();
    printf("%d steps, %d on the diagonal, %d rows repeated\n", steps, returns, same_rows);
    return 0;
}
