// Draws random square maps, and counts each one's islands with a recursive flood fill.
#include <stdio.h>

static char land[1001][1001];
static double state = 0.123;

static double next_random(void) {
  state = state * 3.99 * (1 - state);
  return state;
}

// Sinks the island at a place and returns its area.
static int sink(int row, int column) {
  if (!land[row][column]) return 0;
  land[row][column] = 0;
  int area = 1;
  area += sink(row - 1, column);
  area += sink(row + 1, column);
  area += sink(row, column - 1);
  area += sink(row, column + 1);
  return area;
}

static void draw(int side) {
  for (int row = 1; row <= side; row++)
    for (int column = 1; column <= side; column++) land[row][column] = next_random() > 0.62;
}

int main(void) {
  int side, maps;
  if (scanf("%d %d", &side, &maps) != 2) return 1;
  for (; maps > 0; maps--) {
    draw(side);
    int islands = 0, largest = 0;
    for (int row = 1; row <= side; row++)
      for (int column = 1; column <= side; column++) {
        int area = sink(row, column);
        if (area > 0) islands++;
        if (area > largest) largest = area;
      }
    printf("%d %d\n", islands, largest);
  }
  return 0;
}
