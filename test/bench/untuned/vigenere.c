// Tries every key of a given length on a Vigenere message, and prints each best guess so far.
#include <stdio.h>
#include <string.h>

static char message[4096], plain[4096], key[16];
static int key_length, size, best;

static void decipher(void) {
  for (int i = 0, k = 0; i < size; i++) {
    int shifted = message[i] - key[k];
    plain[i] = (char)('a' + (shifted < 0 ? shifted + 26 : shifted));
    if (++k == key_length) k = 0;
  }
}

static int score(void) {
  int marks = 0;
  for (int i = 0; i + 3 <= size; i++) {
    if (memcmp(plain + i, "the", 3) == 0) marks += 3;
    if (memcmp(plain + i, "and", 3) == 0) marks += 2;
    if (memcmp(plain + i, "ing", 3) == 0) marks += 2;
  }
  return marks;
}

static long try_keys(int chosen) {
  if (chosen == key_length) {
    decipher();
    int marks = score();
    if (marks > best) {
      best = marks;
      printf("%s scores %d: %s\n", key, marks, plain);
    }
    return 1;
  }
  long tried = 0;
  for (char letter = 'a'; letter <= 'z'; letter++) {
    key[chosen] = letter;
    tried += try_keys(chosen + 1);
  }
  return tried;
}

int main(void) {
  printf("Letters in the key\n(Number) >Message\n>");
  if (scanf("%d %4095s", &key_length, message) != 2 || key_length < 1 || key_length > 15) return 1;
  size = (int)strlen(message);
  printf("Keys tried: %ld\n", try_keys(0));
  return 0;
}
