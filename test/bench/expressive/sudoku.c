// Counts the solutions of each sudoku by backtracking.
#include <stdbool.h>
#include <stdio.h>

static bool fits(int digit, int grid[9][9], int row, int column) {
  for (int c = 0; c < 9; c++)
    if (grid[row][c] == digit)
      return false;
  for (int r = 0; r < 9; r++)
    if (grid[r][column] == digit)
      return false;
  int top = row - row % 3, left = column - column % 3;
  for (int r = top; r < top + 3; r++)
    for (int c = left; c < left + 3; c++)
      if (grid[r][c] == digit)
        return false;
  return true;
}

static long ways_to_finish(int grid[9][9], int position) {
  if (position == 81)
    return 1;
  int row = position / 9, column = position % 9;
  if (grid[row][column] != 0)
    return ways_to_finish(grid, position + 1);
  long ways = 0;
  for (int digit = 1; digit <= 9; digit++)
    if (fits(digit, grid, row, column)) {
      grid[row][column] = digit;
      ways += ways_to_finish(grid, position + 1);
      grid[row][column] = 0;
    }
  return ways;
}

int main(void) {
  char puzzle[82];
  while (scanf("%81s", puzzle) == 1) {
    int grid[9][9];
    for (int i = 0; i < 81; i++)
      grid[i / 9][i % 9] = puzzle[i] == '.' ? 0 : puzzle[i] - '0';
    printf("Solutions: %ld\n", ways_to_finish(grid, 0));
  }
}
