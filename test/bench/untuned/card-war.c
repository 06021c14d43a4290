// Plays many games of the card game War from a seed, and counts the wins and the turns.
#include <stdio.h>

/// A queue in a ring, which has room for the whole deck.
typedef struct {
  int cards[64];
  unsigned first, end;
} Hand;

static int is_empty(const Hand* hand) { return hand->first == hand->end; }
static int take(Hand* hand) { return hand->cards[hand->first++ % 64]; }
static void give(Hand* hand, int card) { hand->cards[hand->end++ % 64] = card; }

static int play(const int* deck, long long* total) {
  Hand north = {0}, south = {0};
  int pile[52], size = 0, turns = 0;
  for (int i = 0; i < 26; i++) give(&north, deck[i]), give(&south, deck[26 + i]);
  while (!is_empty(&north) && !is_empty(&south) && turns < 2000) {
    turns++;
    int mine = pile[size++] = take(&north);
    int yours = pile[size++] = take(&south);
    if (mine != yours) {
      Hand* winner = mine > yours ? &north : &south;
      for (int i = 0; i < size; i++) give(winner, pile[i]);
      size = 0;
    } else if (!is_empty(&north) && !is_empty(&south)) {
      pile[size++] = take(&north);
      pile[size++] = take(&south);
    }
  }
  *total += turns;
  return is_empty(&north) == is_empty(&south) ? 2 : is_empty(&north);
}

int main(void) {
  long long games, seed, total = 0, wins[3] = {0};
  if (scanf("%lld %lld", &games, &seed) != 2) return 1;
  int deck[52];
  for (int i = 0; i < 52; i++) deck[i] = 2 + i % 13;
  for (; games > 0; games--) {
    for (int i = 1; i < 52; i++) {
      seed = seed * 16807 % 2147483647;
      int j = (int)seed % (i + 1), card = deck[i];
      deck[i] = deck[j];
      deck[j] = card;
    }
    wins[play(deck, &total)]++;
  }
  printf("North, south, drawn: [%lld, %lld, %lld]\nTurns: %lld\n", wins[0], wins[1], wins[2],
         total);
  return 0;
}
