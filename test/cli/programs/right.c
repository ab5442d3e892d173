// A right solution, for tests and test/bench/mutations.js to break.
// A line's comment names the causes that a slip in it can truly be.
#include <stdio.h>
#include <stdlib.h>

int n, k, head[100001], next[200000], target[200000], links, parent[100001], queue[100000];
int beers[1000], best[100001], second[100001], plan[100001];
long long prices[1000], orders[100001];
long long bestCost[100001];
long long secondCost[100001];

int byPrice(const void *a, const void *b) {
  long long first = prices[*(const int *)a], other = prices[*(const int *)b]; // sorted
  return (first > other) - (first < other); // sorted
}

void join(int from, int to) {
  links++;
  target[links] = to;
  next[links] = head[from];
  head[from] = links;
}

int main(void) {
  if (scanf("%d %d", &n, &k) != 2) return 1;
  for (int i = 0; i < k; i++) if (scanf("%lld", &prices[i]) != 1) return 1;
  for (int i = 1; i <= n; i++) if (scanf("%lld", &orders[i]) != 1) return 1;
  for (int i = 1; i < n; i++) {
    int a, b;
    if (scanf("%d %d", &a, &b) != 2) return 1;
    join(a, b); // segments
    join(b, a); // segments
  }
  for (int i = 0; i < k; i++) beers[i] = i; // sorted
  qsort(beers, k, sizeof(int), byPrice); // sorted
  int tried = k < 18 ? k : 18; // cheapest
  int reached = 1;
  queue[0] = 1;
  for (int i = 0; i < reached; i++) {
    int v = queue[i];
    for (int e = head[v]; e > 0; e = next[e]) {
      int u = target[e];
      if (u == parent[v]) continue;
      parent[u] = v;
      queue[reached++] = u;
    }
  }
  for (int i = n - 1; i >= 0; i--) {
    int v = queue[i]; // numbered
    bestCost[v] = secondCost[v] = 1e18; // infinity
    for (int j = 0; j < tried; j++) { // cheapest
      int c = beers[j]; // sorted
      long long cost = prices[c] * orders[v];
      for (int e = head[v]; e > 0; e = next[e]) {
        int u = target[e];
        if (u == parent[v]) continue;
        cost += best[u] == c ? secondCost[u] : bestCost[u];
      }
      if (cost < bestCost[v]) {
        secondCost[v] = bestCost[v];
        second[v] = best[v]; // plan
        bestCost[v] = cost;
        best[v] = c; // plan
      } else if (cost < secondCost[v]) {
        secondCost[v] = cost;
        second[v] = c; // plan
      }
    }
  }
  plan[0] = -1; // plan
  for (int i = 0; i < n; i++) { // plan
    int v = queue[i]; // plan
    plan[v] = best[v] == plan[parent[v]] ? second[v] : best[v]; // plan
  }
  printf("%lld\n", bestCost[1]);
  for (int v = 1; v <= n; v++) printf("%d ", plan[v] + 1); // plan numbering
  return 0;
}
