/* Draws N diamonds of sizes 1 to 20, over and over, each with a title. */
#include "../output.h"

static inline void draw(int margin, int pairs, const char *left, const char *right) {
    put("                    ", margin), put(left, 1);
    put("()()()()()()()()()()()()()()()()()()()()", 2 * pairs), put(right, 2);
}

int main(void) {
    int total;
    if (scanf("%d", &total) != 1) return 1;
    for (int count = 1; count <= total; count++) {
        int size = (count - 1) % 20 + 1;
        put_text("Diamond "), put_number(count), put_text(" of size "), put_number(size), put_text("\n");
        for (int row = 1; row <= size; row++) draw(size - row, row - 1, "/", "\\\n");
        for (int row = size; row >= 1; row--) draw(size - row, row - 1, "\\", "/\n");
    }
    flush();
    return 0;
}
