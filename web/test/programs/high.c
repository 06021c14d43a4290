// Writes from an address past 2 GiB, and then traps.
#include <string.h>
#include <unistd.h>

int main(void) {
  __builtin_wasm_memory_grow(0, 1 << 15);
  char* high = (char*)(1U << 31);
  memcpy(high, "high\n", 5);
  write(1, high, 5);
  __builtin_trap();
}
