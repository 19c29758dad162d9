// LEMON's least total rank: preflow for the maximum, then one of its minimum-cost flows.
// Usage: lemon simplex|scaling FILE RUNS. bench/cohort.ts describes the file, and bench/contenders.ts the output.
#include <lemon/cost_scaling.h>
#include <lemon/network_simplex.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <cstdio>
#include <fstream>
#include <string>
#include <vector>

using Graph = lemon::SmartDigraph;
using Amounts = Graph::ArcMap<int>;

static double now() {
  return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

template <class Method>
static long cheapest(Graph &graph, Amounts &upper, Amounts &cost, Graph::Node source, Graph::Node sink, int size) {
  Method method(graph);
  method.upperMap(upper).costMap(cost).stSupply(source, sink, size).run();
  return method.template totalCost<long>();
}

int main(int, char **arguments) {
  std::ifstream file(arguments[2], std::ios::binary);
  auto read = [&](int count) {
    std::vector<int> column(count);
    file.read(reinterpret_cast<char *>(column.data()), count * sizeof(int));
    return column;
  };
  auto counts = read(4);
  int students = counts[0], projects = counts[1], groups = counts[2], pairs = counts[3];
  auto from = read(pairs), to = read(pairs), rank = read(pairs);
  auto places = read(projects), groupOf = read(projects), groupLimit = read(groups);

  Graph graph;
  Amounts upper(graph), cost(graph);
  int firstGroup = students + projects, source = firstGroup + groups, sink = source + 1;
  for (int node = 0; node <= sink; node++) graph.addNode();
  auto add = [&](int tail, int head, int most, int price) {
    auto arc = graph.addArc(graph.nodeFromId(tail), graph.nodeFromId(head));
    upper[arc] = most;
    cost[arc] = price;
  };
  for (int u = 0; u < students; u++) add(source, u, 1, 0);
  for (int pair = 0; pair < pairs; pair++) add(from[pair], students + to[pair], 1, rank[pair]);
  for (int v = 0; v < projects; v++) add(students + v, firstGroup + groupOf[v], places[v], 0);
  for (int g = 0; g < groups; g++) add(firstGroup + g, sink, groupLimit[g], 0);
  std::puts("{}");
  std::fflush(stdout);

  auto method = std::string(arguments[1]) == "simplex" ? cheapest<lemon::NetworkSimplex<Graph>>
                                                       : cheapest<lemon::CostScaling<Graph>>;
  for (int run = std::stoi(arguments[3]); run > 0; run--) {
    double began = now();
    lemon::Preflow<Graph> preflow(graph, upper, graph.nodeFromId(source), graph.nodeFromId(sink));
    preflow.runMinCut();
    long total = method(graph, upper, cost, graph.nodeFromId(source), graph.nodeFromId(sink), preflow.flowValue());
    std::printf("{\"ms\":%f,\"size\":%d,\"rankTotal\":%ld}\n", now() - began, preflow.flowValue(), total);
    std::fflush(stdout);
  }
}
