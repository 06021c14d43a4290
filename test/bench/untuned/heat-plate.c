// Lets heat spread from one edge of a square plate for some moments, then draws the plate.
#include "../output.h"

#include <stdlib.h>

int main(void) {
  int side, moments;
  if (scanf("%d %d", &side, &moments) != 2) return 1;
  float* plate = malloc(sizeof(float) * side * side);
  float* next = malloc(sizeof(float) * side * side);
  if (!plate || !next) return 1;
  for (int i = 0; i < side * side; i++) plate[i] = next[i] = i < side ? 100 : 20;
  for (; moments > 0; moments--) {
    for (int y = 1; y < side - 1; y++)
      for (int x = 1; x < side - 1; x++) {
        int i = y * side + x;
        next[i] = (plate[i - side] + plate[i + side] + plate[i - 1] + plate[i + 1]) / 4;
      }
    float* spare = plate;
    plate = next;
    next = spare;
  }
  for (int y = 0; y < side; y++) {
    for (int x = 0; x < side; x++) put(&" .:-=+*#%@"[(int)((plate[y * side + x] - 20) / 9)], 1);
    put_text("\n");
  }
  flush();
  return 0;
}
