// Prints quickly, and then computes without end.
#include <stdio.h>

int main(void) {
  for (int count = 1; count <= 3000; ++count) printf("%d\n", count);
  for (volatile unsigned count = 0;; ++count) {}
}
