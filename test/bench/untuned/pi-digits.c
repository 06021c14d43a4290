// Reads n and prints n digits of pi, by the spigot of Rabinowitz and Wagon.
#include "../output.h"

#include <stdlib.h>

static int held = -1, nines;

static void release(int filler) {
  if (held >= 0) put_number(held);
  for (; nines > 0; nines--) put_number(filler);
}

int main(void) {
  int digits;
  if (scanf("%d", &digits) != 1) return 1;
  int length = digits * 10 / 3 + 1;
  int* rests = malloc((length + 1) * sizeof *rests);
  if (!rests) return 1;
  for (int i = 1; i <= length; i++) rests[i] = 2;
  for (; digits > 0; digits--) {
    int carry = 0;
    for (int i = length; i > 0; i--) {
      int x = 10 * rests[i] + carry * i;
      rests[i] = x % (2 * i - 1);
      carry = x / (2 * i - 1);
    }
    rests[1] = carry % 10;
    int digit = carry / 10;
    if (digit == 9) {
      nines++;
    } else if (digit == 10) {
      held++;
      release(0);
      held = 0;
    } else {
      release(9);
      held = digit;
    }
  }
  release(9);
  put_text("\n");
  flush();
  return 0;
}
