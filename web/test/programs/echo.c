// Shows what chance gave it before each read, so that a replay which differs can be seen.
#include <stdio.h>
#include <time.h>
#include <unistd.h>

int main(void) {
  unsigned long long random = 0;
  struct timespec now;
  getentropy(&random, sizeof random);
  clock_gettime(CLOCK_REALTIME, &now);
  char line[100];
  do {
    printf("%016llx %lld%09ld> ", random, (long long)now.tv_sec, now.tv_nsec);
    fflush(stdout);
  } while (fgets(line, sizeof line, stdin) != NULL && printf("got %s", line) > 0);
  fputs("no more\n", stderr);
  return 3;
}
