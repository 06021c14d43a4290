// Writes what a page could mistake for something else, a byte at a time.
#include <unistd.h>

int main(void) {
  static const char bytes[] = "\xEF\xBB\xBF</script><!-- <img src=x> &amp; \"'\n"
                              "\0\x1B[2J\x7F\t|\xFF|\xC3|\n"
                              "é€😀\r\nlast\r\xE2\x82";
  for (unsigned at = 0; at + 1 < sizeof bytes; ++at) write(1, bytes + at, 1);
}
