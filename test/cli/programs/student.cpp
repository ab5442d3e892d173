// A student's solution. The first argument plants one slip in it.
// It is compiled because `stress` starts it thousands of times.
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <numeric>
#include <string>
#include <vector>

using std::vector;

// Counted, so that the crash does not depend on the machine's stack. Only the large cases go deeper.
const int STACK_FRAMES = 2000;

FILE *input = stdin;
FILE *output = stdout;

int64_t readNumber() {
  int64_t number = 0;
  int character = getc_unlocked(input);
  if (character == EOF) exit(3);
  for (; character >= '0'; character = getc_unlocked(input)) number = 10 * number + character - '0';
  return number;
}

[[noreturn]] void crash(const char *why) {
  fprintf(stderr, "%s\n", why);
  exit(1);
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

// Counts the runs in a file.
long runNumber(const char *path) {
  FILE *file = fopen(path, "a");
  fputc('.', file);
  const long runs = ftell(file);
  fclose(file);
  return runs;
}

int main(int, char **arguments) {
  const std::string planted = arguments[1];
  const auto has = [&](const char *slip) { return planted == slip; };
  if (has("hang")) hang(arguments[2]);
  if (has("dev-streams")) input = fopen("/dev/stdin", "r"), output = fopen("/dev/stdout", "w");
  if (has("sometimes") && runNumber(arguments[2]) == 30) crash("Unlucky");
  while (has("flood")) puts("again and again and again and again and again and again");

  const int n = readNumber();
  int k = readNumber();
  vector<int64_t> prices(k), orders(n);
  for (auto &price : prices) price = readNumber();
  for (auto &order : orders) order = readNumber();
  if (has("one-point") && n == 1) crash("No segments");
  if (has("two-beers") && k == 2) crash("No third beer");
  if (has("array-size") && n >= 100000) crash("Out of range");
  if (has("last-beer")) k = std::min(k, 999);
  if (has("short-orders")) for (auto &order : orders) order = static_cast<uint16_t>(order);

  vector<vector<int>> neighbours(n);
  for (int segment = 1; segment < n; segment++) {
    int a = readNumber() - 1, b = readNumber() - 1;
    if (has("lower-first") && a > b) std::swap(a, b);
    neighbours[a].push_back(b);
    if (!has("directed") && !has("lower-first")) neighbours[b].push_back(a);
  }

  vector<int> beers(k);
  std::iota(beers.begin(), beers.end(), 0);
  if (!has("unsorted")) std::stable_sort(beers.begin(), beers.end(), [&](int a, int b) { return prices[a] < prices[b]; });
  if (has("distinct-prices"))
    k = std::unique(beers.begin(), beers.end(), [&](int a, int b) { return prices[a] == prices[b]; }) - beers.begin();
  if (k < 2) crash("One beer");
  int tried = has("two") ? 2 : has("three") ? 3 : has("ten") ? 10 : has("sixteen") ? 16 : 18;
  if (has("log")) tried = std::max(2, static_cast<int>(std::log2(n)));
  tried = std::min(k, tried);

  vector<int> parent(n, -1), depth(n), traversal{0};
  for (size_t index = 0; index < traversal.size(); index++) {
    const int point = traversal[index];
    if (depth[point] > STACK_FRAMES && has("recursion")) crash("The call stack is full");
    if (neighbours[point].size() > 65535 && has("degree")) crash("Too many neighbours");
    for (int child : neighbours[point]) {
      if (child == parent[point]) continue;
      parent[child] = point;
      depth[child] = depth[point] + 1;
      traversal.push_back(child);
    }
  }

  const int64_t infinity = has("infinity-1e9") ? 1e9 : has("infinity-1e14") ? 1e14 : has("infinity-1e15") ? 1e15 : 4e18;
  const bool wrapsProducts = has("int-product"), hasFloats = has("float"), losesTies = has("tied-second");
  vector<int64_t> costs(n * tried);
  vector<int> best(n), second(n), plan(n);
  int64_t total = 0;
  for (int index = traversal.size() - 1; index >= 0; index--) {
    const int point = traversal[index];
    int64_t *cost = &costs[point * tried];
    int64_t least = infinity, next = infinity;
    best[point] = second[point] = -1;
    for (int rank = 0; rank < tried; rank++) {
      const int64_t own = orders[point] * prices[beers[rank]];
      cost[rank] += wrapsProducts ? static_cast<int32_t>(own) : own;
      if (hasFloats) cost[rank] = static_cast<float>(cost[rank]);
      if (cost[rank] < least) next = least, second[point] = best[point], least = cost[rank], best[point] = rank;
      else if (cost[rank] < next && !(losesTies && cost[rank] == least)) next = cost[rank], second[point] = rank;
    }
    total = least;
    for (int rank = 0; rank < tried && point > 0; rank++) costs[parent[point] * tried + rank] += rank == best[point] ? next : least;
  }
  for (int point : traversal) {
    const int below = point == 0 ? -2 : has("parents-best") ? best[parent[point]] : plan[parent[point]];
    plan[point] = below == best[point] ? second[point] : best[point];
  }

  if (has("debug")) fprintf(output, "n = %d\n", n);
  if (has("print-double")) fprintf(output, "%g\n", static_cast<double>(total));
  else fprintf(output, "%lld\n", static_cast<long long>(has("int32") ? static_cast<int32_t>(total) : total));
  const bool printsRanks = has("rank"), printsBytes = has("byte-beers");
  const int first = has("from-zero") ? 0 : 1;
  if (has("traversal-order")) for (int point = 0; point < n; point++) traversal[point] = plan[traversal[point]];
  for (int rank : has("traversal-order") ? traversal : plan) {
    const int beer = rank < 0 ? -1 : printsRanks ? rank : beers[rank];
    fprintf(output, "%d ", (printsBytes ? static_cast<uint8_t>(beer) : beer) + first);
  }
  fputs("\n", output);
}
