// A solution for one point, in C so that its sanitized builds are quick. The first argument plants one slip in it.
#include <stdio.h>
#include <string.h>

int prices[1000], spare[1];

int deep(int calls) {
  volatile char frame[1024];
  frame[0] = calls;
  return calls == 0 ? 0 : deep(calls - 1) + (frame[0] != (char)calls);
}

int main(int count, char **arguments) {
  const char *slip = arguments[count - 1];
  int n, k, order, best = 0;
  if (scanf("%d %d", &n, &k) != 2) return 1;
  for (int beer = 0; beer < k; beer++) {
    if (scanf("%d", &prices[beer]) != 1) return 1;
    if (prices[beer] < prices[best]) best = beer;
  }
  if (scanf("%d", &order) != 1) return 1;
  long long total = (long long)prices[best] * order;
  if (!strcmp(slip, "product")) total = (volatile int){prices[best] * order};
  if (!strcmp(slip, "harmless")) spare[n] = 0;
  if (!strcmp(slip, "most-beers")) spare[k / 1000] = 0;
  if (!strcmp(slip, "most-points")) spare[n / 100000] = 0;
  if (!strcmp(slip, "deep")) total += deep(100000);
#ifndef ONLINE_JUDGE
  if (!strcmp(slip, "local")) puts("debug");
#endif
  printf("%lld\n%d\n", total, best + 1);
}
