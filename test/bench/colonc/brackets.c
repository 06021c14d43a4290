/* Counts the balanced strings of n pairs of brackets by trying them all, and the innermost pairs in them. */
#include "../output.h"

static int pairs, found, all_peaks;

static void extend(int opened, int closed, int peaks, int just_opened) {
    if (closed == pairs) found++, all_peaks += peaks;
    if (closed < opened) extend(opened, closed + 1, peaks + just_opened, 0);
    if (opened < pairs) extend(opened + 1, closed, peaks, 1);
}

int main(void) {
    int limit;
    if (scanf("%d", &limit) != 1) return 1;
    for (pairs = 1; pairs <= limit; pairs++) {
        found = all_peaks = 0;
        extend(0, 0, 0, 0);
        put_number(pairs), put_text(" pairs: "), put_number(found), put_text(" strings, ");
        put_number(all_peaks), put_text(" innermost pairs\n");
    }
    flush();
    return 0;
}
