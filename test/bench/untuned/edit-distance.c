// Reads strands of DNA, one to a line, and prints the edit distance between every two.
#include "../output.h"

enum { MOST = 64, LONGEST = 4096 };

static int smaller(int x, int y) { return x < y ? x : y; }

static int distance(const char* first, const char* second) {
  static int rows[2][LONGEST];
  int *above = rows[0], *row = rows[1], length = (int)strlen(second);
  for (int j = 0; j <= length; j++) above[j] = j;
  for (; *first; first++) {
    row[0] = above[0] + 1;
    for (int j = 1; j <= length; j++) {
      int change = above[j - 1] + (*first != second[j - 1]);
      row[j] = smaller(change, smaller(above[j] + 1, row[j - 1] + 1));
    }
    int* spare = above;
    above = row;
    row = spare;
  }
  return above[length];
}

int main(void) {
  static char strands[MOST][LONGEST];
  int count = 0;
  while (count < MOST && scanf("%4095s", strands[count]) == 1) count++;
  for (int one = 0; one < count; one++) {
    for (int other = 0; other < count; other++) {
      put_number(distance(strands[one], strands[other]));
      put_text(" ");
    }
    put_text("\n");
  }
  flush();
  return 0;
}
