// Reads a limit and prints each start that sets a record for the length of its Collatz chain.
#include <stdio.h>

static int steps_from(unsigned long long n) {
  int steps = 0;
  for (; n > 1; steps++) n = n % 2 == 0 ? n / 2 : 3 * n + 1;
  return steps;
}

int main(void) {
  long long limit, total = 0;
  int record = 0;
  printf("Up to\n(Number) >");
  if (scanf("%lld", &limit) != 1) return 1;
  for (long long start = 1; start <= limit; start++) {
    int length = steps_from(start);
    total += length;
    if (length > record) {
      record = length;
      printf("Steps from %lld: %d\n", start, length);
    }
  }
  printf("Steps in all: %lld\n", total);
  return 0;
}
