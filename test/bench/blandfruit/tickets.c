// Prints a ticket for every seat of a theatre, for each night of a run.
// Input: the name of the show on one line, then the number of nights.
#include <stdio.h>
#include <string.h>

static const char *const days[] = {"Sunday",   "Monday", "Tuesday", "Wednesday",
                                   "Thursday", "Friday", "Saturday"};

int main(void) {
  char show[100], heading[200];
  int nights, serial = 0;
  if (!fgets(show, sizeof show, stdin) || scanf("%d", &nights) != 1) return 1;
  show[strcspn(show, "\n")] = '\0';
  for (int night = 1; night <= nights; night++) {
    snprintf(heading, sizeof heading, "| %s | %s, night %d", show, days[night % 7], night);
    for (int row = 1; row <= 24; row++) {
      const char *area = row < 11 ? "Stalls" : row < 19 ? "Circle" : "Balcony";
      const char *price = row < 11 ? "45" : row < 19 ? "30" : "18";
      for (int seat = 1; seat <= 30; seat++)
        printf("%s | %s, row %d, seat %d%s | $%s | ticket %d |\n", heading, area, row, seat,
               seat == 1 || seat == 30 ? " (aisle)" : "", price, ++serial);
    }
  }
  return 0;
}
