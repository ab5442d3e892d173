// A student's solution. The first argument plants a bug in it.
// It is compiled because `stress` starts it thousands of times.
#include <unistd.h>

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <numeric>
#include <string>
#include <vector>

using std::vector;

// Counted, so that the crash does not depend on the machine's stack. Only the large cases go deeper.
const int STACK_FRAMES = 2000;

int64_t readNumber() {
  long long number;
  if (scanf("%lld", &number) != 1) exit(3);
  return number;
}

// Both this process and a child of it wait, and leave their ids in a file.
void hang(const char *pidFile) {
  if (pid_t child = fork()) {
    FILE *file = fopen(pidFile, "a");
    fprintf(file, "%d\n%d\n", getpid(), child);
    fclose(file);
  }
  sleep(60);
  exit(0);
}

int main(int, char **arguments) {
  const std::string bug = arguments[1];
  if (bug == "hang") hang(arguments[2]);

  const int n = readNumber(), k = readNumber();
  vector<int64_t> prices(k), orders(n);
  for (auto &price : prices) price = readNumber();
  for (auto &order : orders) order = readNumber();
  vector<vector<int>> neighbours(n);
  for (int segment = 1; segment < n; segment++) {
    const int a = readNumber() - 1, b = readNumber() - 1;
    neighbours[a].push_back(b);
    neighbours[b].push_back(a);
  }

  vector<int> beers(k);
  std::iota(beers.begin(), beers.end(), 0);
  std::stable_sort(beers.begin(), beers.end(), [&](int a, int b) { return prices[a] < prices[b]; });
  const int tried = std::min(k, bug == "two" ? 2 : bug == "three" ? 3 : 18);

  vector<int> parent(n, -1), depth(n), traversal{0};
  for (int index = 0; index < n; index++) {
    const int point = traversal[index];
    if (bug == "recursion" && depth[point] > STACK_FRAMES) {
      fputs("The call stack is full\n", stderr);
      return 1;
    }
    for (int child : neighbours[point]) {
      if (child == parent[point]) continue;
      parent[child] = point;
      depth[child] = depth[point] + 1;
      traversal.push_back(child);
    }
  }

  vector<int64_t> costs(n * tried);
  vector<int> best(n), second(n), plan(n);
  for (int index = n - 1; index >= 0; index--) {
    const int point = traversal[index];
    int64_t *cost = &costs[point * tried];
    for (int rank = 0; rank < tried; rank++) cost[rank] += orders[point] * prices[beers[rank]];
    best[point] = std::min_element(cost, cost + tried) - cost;
    second[point] = best[point] == 0;
    for (int rank = 0; rank < tried; rank++) {
      if (rank != best[point] && cost[rank] < cost[second[point]]) second[point] = rank;
    }
    if (point == 0) break;
    for (int rank = 0; rank < tried; rank++) {
      costs[parent[point] * tried + rank] += cost[rank == best[point] ? second[point] : best[point]];
    }
  }
  for (int point : traversal) {
    plan[point] = point > 0 && plan[parent[point]] == best[point] ? second[point] : best[point];
  }

  const long long total = costs[plan[0]];
  printf("%lld\n", bug == "int32" ? static_cast<int32_t>(total) : total);
  for (int point = 0; point < n; point++) printf("%d%c", beers[plan[point]] + 1, point + 1 < n ? ' ' : '\n');
}
