// Prints who is left of a ring of people, for each count up to a limit (the Josephus problem).
#include <stdio.h>

int main(void) {
  int people, limit;
  if (scanf("%d %d", &people, &limit) != 2) return 1;
  for (int count = 1; count <= limit; count++) {
    int seat = 0;
    for (int ring = 2; ring <= people; ring++) seat = (seat + count) % ring;
    printf("Counting to %d leaves number %d\n", count, seat + 1);
  }
  return 0;
}
