/* A crossroads with traffic lights, second by second. */
#include "../output.h"

enum { NORTH_GREEN, NORTH_AMBER, EAST_GREEN, EAST_AMBER };
static const char *const names[] = {"north green", "north amber", "east green", "east amber"};

int main(void) {
    long hours, north = 0, east = 0, passed = 0, changes = 0;
    if (scanf("%ld", &hours) != 1) return 1;
    int north_gap = 0, east_gap = 0, timer = 0, light = NORTH_GREEN;
    for (long hour = 1; hour <= hours; hour++) {
        for (int second = 0; second < 3600; second++) {
            if (++north_gap == 3) north_gap = 0, north++;
            if (++east_gap == 7) east_gap = 0, east++;
            timer++;
            if (light == NORTH_GREEN) {
                if (north) { north--, passed++; if (timer != 30) continue; }
            } else if (light == EAST_GREEN) {
                if (east) { east--, passed++; if (timer != 20) continue; }
            } else if (timer != 5) continue;
            light = (light + 1) % 4, timer = 0, changes++;
        }
        put_text("Hour "), put_number(hour), put_text(": "), put_number(passed), put_text(" cars, ");
        put_number(changes), put_text(" changes, queues "), put_number(north), put_text(" and ");
        put_number(east), put_text(", "), put_text(names[light]), put_text("\n");
    }
    flush();
    return 0;
}
