// Plays many games of craps from a seed, and counts the wins, the rolls and the longest game.
#include <stdio.h>

static unsigned seed;
static int rolls;

static int throw_die(void) {
  seed = seed * 1664525 + 1013904223;
  return (int)((seed & 0x7fffffff) / 357913942) + 1;
}

static int roll(void) {
  rolls++;
  int first = throw_die();
  return first + throw_die();
}

static int play(void) {
  rolls = 0;
  int point = roll(), total;
  if (point == 7 || point == 11) return 1;
  if (point == 2 || point == 3 || point == 12) return 0;
  do total = roll();
  while (total != point && total != 7);
  return total == point;
}

int main(void) {
  int games, wins = 0, all_rolls = 0, longest = 0;
  if (scanf("%d %u", &games, &seed) != 2) return 1;
  for (int game = 0; game < games; game++) {
    wins += play();
    if (rolls > longest) longest = rolls;
    all_rolls += rolls;
  }
  printf("Won %d of %d games in %d rolls.\n", wins, games, all_rolls);
  printf("The longest game took %d rolls.\n", longest);
  return 0;
}
