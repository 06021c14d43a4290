/* Walks a dragon curve by mutual recursion, with the heading as a word and the moves as text. */
#include <stdio.h>
#include <string.h>

static int x, y, steps, returns, column, same_rows;
static const char *heading = "north";
static char row[65], last_row[65];

static int faces(const char *word) { return strcmp(heading, word) == 0; }

static void forward(void) {
    if (faces("north")) { y++; row[column] = '^'; }
    if (faces("east")) { x++; row[column] = '>'; }
    if (faces("south")) { y--; row[column] = 'v'; }
    if (faces("west")) { x--; row[column] = '<'; }
    steps++;
    if (x == y) returns++;
    if (++column == 64) {
        if (strcmp(row, last_row) == 0) same_rows++;
        printf("%s %d,%d\n", row, x, y);
        strcpy(last_row, row);
        column = 0;
    }
}

static void right(void) {
    heading = faces("north") ? "east" : faces("east") ? "south" : faces("south") ? "west" : "north";
}

static void fold(int depth, int turns) {
    if (depth == 0) { forward(); return; }
    fold(depth - 1, 1);
    for (int i = 0; i < turns; i++) right();
    fold(depth - 1, 3);
}

int main(void) {
    int depth;
    if (scanf("%d", &depth) != 1) return 1;
    fold(depth, 1);
    printf("%d steps, %d on the diagonal, %d rows repeated\n", steps, returns, same_rows);
    return 0;
}
