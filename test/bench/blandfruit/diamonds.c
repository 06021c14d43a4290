// Draws N diamonds of sizes 1 to 20, over and over, each with a title. Input: N.
#include <stdio.h>
#include <string.h>

int main(void) {
  int total;
  if (scanf("%d", &total) != 1) return 1;
  for (int count = 1; count <= total; count++) {
    int size = (count - 1) % 20 + 1;
    printf("Diamond %d of size %d\n", count, size);
    // Each row of the top half is mirrored in the bottom half.
    char bottom[20][96], inside[48] = "";
    for (int row = 1; row <= size; row++) {
      char margin[20];
      memset(margin, ' ', size - row);
      margin[size - row] = '\0';
      printf("%s/%s\\\n", margin, inside);
      snprintf(bottom[size - row], sizeof bottom[0], "%s\\%s/", margin, inside);
      strcat(inside, "()");
    }
    for (int row = 0; row < size; row++) puts(bottom[row]);
  }
  return 0;
}
