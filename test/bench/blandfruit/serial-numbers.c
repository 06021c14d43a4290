/* Joins each a and b into the serial numbers ab and ba, and prints the pairs for which they are
   the same or nine apart. A number is a long, turned into text wherever the script does so. */
#include <stdio.h>
#include <string.h>

typedef struct { int len; char s[48]; } Text;

static inline void to_text(Text *t, long n) { /* n >= 0 */
    char rev[24];
    int k = 0;
    do { rev[k++] = (char)('0' + n % 10); n /= 10; } while (n);
    t->len = k;
    for (int i = 0; i < k; i++) t->s[i] = rev[k - 1 - i];
}

static inline long to_number(const Text *t) {
    long n = 0;
    for (int i = 0; i < t->len; i++) n = n * 10 + (t->s[i] - '0');
    return n;
}

static inline int same(const Text *a, const Text *b) {
    if (a->len != b->len) return 0;
    for (int i = 0; i < a->len; i++)
        if (a->s[i] != b->s[i]) return 0;
    return 1;
}

static inline void join(Text *t, const Text *a, const Text *b) {
    memcpy(t->s, a->s, a->len);
    memcpy(t->s + a->len, b->s, b->len);
    t->len = a->len + b->len;
}

int main(void) {
    long limit, found = 0;
    if (scanf("%ld", &limit) != 1) return 1;
    Text at, bt, ab, ba;
    for (long a = 1; a <= limit; a++) {
        to_text(&at, a);
        for (long b = 1; b <= limit; b++) {
            to_text(&bt, b);
            if (same(&at, &bt)) continue;
            join(&ab, &at, &bt);
            join(&ba, &bt, &at);
            const char *verdict = "both give";
            if (!same(&ab, &ba)) {
                to_text(&ab, to_number(&ab) + 9);
                if (!same(&ab, &ba)) continue;
                verdict = "give nine less than";
            }
            printf("%ld and %ld %s %.*s\n", a, b, verdict, ba.len, ba.s);
            found++;
        }
    }
    printf("%ld pairs\n", found);
    return 0;
}
