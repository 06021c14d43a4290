/* Plays Conway's Life on a square board, and prints the population after each generation. */
#include <stdio.h>
#include <stdlib.h>

static long side, width, population, seed = 1;
static double *board, *next;

static long living_among_three(long middle) {
  return (board[middle - 1] == 1) + (board[middle] == 1) + (board[middle + 1] == 1);
}

static void decide(long at) {
  long count =
      living_among_three(at - width) + living_among_three(at) + living_among_three(at + width);
  next[at] = 0;
  if (count == 3) next[at] = 1;
  if (count == 4 && board[at] == 1) next[at] = 1;
}

static void copy_back(long at) {
  board[at] = 0;
  if (next[at] == 1) {
    board[at] = 1;
    population++;
  }
}

static void fill(long at) {
  seed = seed * 5 + 7;
  while (seed >= 99991) seed -= 99991;
  if (seed < 35000) board[at] = 1;
}

static void for_each_cell(void (*visit)(long)) {
  for (long row = 1; row <= side; row++)
    for (long column = 1; column <= side; column++) visit(row * width + column);
}

int main(void) {
  long generations;
  if (scanf("%ld %ld", &side, &generations) != 2) return 1;
  width = side + 2;
  board = calloc(width * width, sizeof *board);
  next = calloc(width * width, sizeof *next);
  if (!board || !next) return 1;
  for_each_cell(fill);
  for (; generations > 0; generations--) {
    for_each_cell(decide);
    population = 0;
    for_each_cell(copy_back);
    printf("%ld\n", population);
  }
  return 0;
}
