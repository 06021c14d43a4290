/* Prints a ticket for every seat of a theatre, for each night of a run. */
#include "../output.h"

static const char *const days[] = {"Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"};

int main(void) {
    char show[100], heading[200];
    int nights, serial = 0;
    if (!fgets(show, sizeof show, stdin) || scanf("%d", &nights) != 1) return 1;
    show[strcspn(show, "\n")] = '\0';
    for (int night = 1; night <= nights; night++) {
        int size = snprintf(heading, sizeof heading, "| %s | %s, night %d", show, days[night % 7], night);
        for (int row = 1; row <= 24; row++) {
            const char *area = row < 11 ? "Stalls" : row < 19 ? "Circle" : "Balcony";
            const char *price = row < 11 ? "45" : row < 19 ? "30" : "18";
            for (int seat = 1; seat <= 30; seat++) {
                put(heading, size), put_text(" | "), put_text(area), put_text(", row "), put_number(row);
                put_text(", seat "), put_number(seat);
                if (seat == 1 || seat == 30) put_text(" (aisle)");
                put_text(" | $"), put(price, 2), put_text(" | ticket "), put_number(++serial), put_text(" |\n");
            }
        }
    }
    flush();
    return 0;
}
