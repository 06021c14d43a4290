// Buffered output for the C twins, which would otherwise spend their time in printf.
#pragma once

#include <stdint.h>
#include <stdio.h>
#include <string.h>

static char out[1 << 16];
static size_t used;

static void flush(void) {
  fwrite(out, 1, used, stdout);
  used = 0;
}

/// `size` is at most that of the buffer.
static inline void put(const char* text, size_t size) {
  if (used + size > sizeof out) flush();
  memcpy(out + used, text, size);
  used += size;
}

static inline void put_text(const char* text) { put(text, strlen(text)); }

static inline void put_number(uint64_t n) {
  // The spare half lets the copy have a fixed size, which needs no call.
  char digits[40];
  int first = 20;
  do digits[--first] = (char)('0' + n % 10);
  while (n /= 10);
  if (used + 20 > sizeof out) flush();
  memcpy(out + used, digits + first, 20);
  used += 20 - first;
}
