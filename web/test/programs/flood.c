// Prints without end, in the manner that its input names.
#include <stdio.h>
#include <string.h>
#include <unistd.h>

int main(void) {
  static char block[1 << 16];
  memset(block, 'x', sizeof block);
  int manner = getchar();
  for (unsigned count = 0;; ++count) {
    if (manner == 'l') printf("line %u\n", count);
    if (manner == 'b') write(1, block, sizeof block);
    if (manner == 'k') write(1 + count % 2, block, 1);
  }
}
