// Reads n and prints the times tables from 1 x 1 to n x n.
#include "../output.h"

int main(void) {
  long size;
  if (scanf("%ld", &size) != 1) return 1;
  for (long table = 1; table <= size; table++) {
    put_text("The ");
    put_number(table);
    put_text(" times table\n");
    for (long row = 1; row <= size; row++) {
      put_number(row);
      put_text(" x ");
      put_number(table);
      put_text(" = ");
      put_number(row * table);
      put_text("\n");
    }
    put_text("\n");
  }
  flush();
  return 0;
}
