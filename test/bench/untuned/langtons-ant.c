// Walks Langton's ant round a square board whose edges wrap, then draws the board.
#include "../output.h"

#include <stdlib.h>

int main(void) {
  static const int across[] = {0, 1, 0, -1}, down[] = {-1, 0, 1, 0};
  int side, column = 0, row = 0, black = 0;
  unsigned heading = 0;
  long steps;
  if (scanf("%d %ld", &side, &steps) != 2) return 1;
  char* board = calloc(side, side);
  if (!board) return 1;
  for (; steps > 0; steps--) {
    char* square = &board[row * side + column];
    heading = (heading + (*square ? 3 : 1)) % 4;
    black += *square ? -1 : 1;
    *square ^= 1;
    column += across[heading];
    row += down[heading];
    if (column < 0) column = side - 1;
    if (column == side) column = 0;
    if (row < 0) row = side - 1;
    if (row == side) row = 0;
  }
  for (row = 0; row < side; row++) {
    for (column = 0; column < side; column++) put(board[row * side + column] ? "#" : ".", 1);
    put_text("\n");
  }
  put_number(black);
  put_text("\n");
  flush();
  return 0;
}
