/* Plays Conway's Life on a square board, and prints the population after each generation. */
#include <stdio.h>
#include <stdlib.h>

int main(void) {
  long side, generations, seed = 1;
  if (scanf("%ld %ld", &side, &generations) != 2) return 1;
  long width = side + 2;
  char *board = calloc(width, width), *next = calloc(width, width);
  if (!board || !next) return 1;
  for (long row = 1; row <= side; row++)
    for (long column = 1; column <= side; column++) {
      seed = (seed * 5 + 7) % 99991;
      board[row * width + column] = seed < 35000;
    }
  for (; generations > 0; generations--) {
    int population = 0;
    for (long row = 1; row <= side; row++)
      for (long at = row * width + 1; at <= row * width + side; at++) {
        const char *above = board + at - width, *here = board + at, *below = board + at + width;
        int count = above[-1] + above[0] + above[1] + here[-1] + here[0] + here[1] + below[-1] +
                    below[0] + below[1];
        population += next[at] = (count == 3) | ((count == 4) & board[at]);
      }
    char *old = board;
    board = next, next = old;
    printf("%d\n", population);
  }
  return 0;
}
