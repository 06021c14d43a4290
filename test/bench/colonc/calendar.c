/* Prints a calendar for each month, from January 2001. */
#include "../output.h"

static const char *const names[] = {"January", "February", "March", "April", "May", "June", "July",
                                    "August", "September", "October", "November", "December"};
static const int lengths[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};

int main(void) {
    int years, weekday = 0;
    if (scanf("%d", &years) != 1) return 1;
    for (int year = 2001; year <= 2000 + years; year++)
        for (int month = 0; month < 12; month++) {
            int days = lengths[month] + (month == 1 && year % 4 == 0 && (year % 100 != 0 || year % 400 == 0));
            put_text(names[month]), put_text(" "), put_number(year), put_text("\n Mo Tu We Th Fr Sa Su\n");
            for (int column = 0; column < weekday; column++) put_text("   ");
            for (int day = 1; day <= days; day++) {
                put((char[]){' ', day < 10 ? ' ' : '0' + day / 10, '0' + day % 10}, 3);
                if (++weekday == 7) weekday = 0;
                if (weekday == 0 || day == days) put_text("\n");
            }
            put_text("\n");
        }
    flush();
    return 0;
}
