/* One C peer, chosen by -DPEER_CXSPARSE, -DPEER_BTF or -DPEER_IGRAPH. bench/contenders.ts states the protocol. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static int left, right, edges, *from, *to;

#if defined(PEER_IGRAPH)
#include <igraph.h>
static igraph_t graph;
static igraph_vector_bool_t is_right;

static void build(void) {
  igraph_vector_int_t ends;
  igraph_vector_int_init(&ends, 2L * edges);
  for (long edge = 0; edge < edges; edge++) {
    VECTOR(ends)[2 * edge] = from[edge];
    VECTOR(ends)[2 * edge + 1] = left + to[edge];
  }
  igraph_create(&graph, &ends, left + right, IGRAPH_UNDIRECTED);
  igraph_vector_int_destroy(&ends);
  igraph_vector_bool_init(&is_right, left + right);
  for (int v = 0; v < right; v++) VECTOR(is_right)[left + v] = 1;
}

static void release(void) {
  igraph_destroy(&graph);
  igraph_vector_bool_destroy(&is_right);
}

static int match(void) {
  igraph_integer_t size;
  igraph_vector_int_t mates;
  igraph_vector_int_init(&mates, 0);
  igraph_maximum_bipartite_matching(&graph, &is_right, &size, NULL, &mates, NULL, 0);
  igraph_vector_int_destroy(&mates);
  return size;
}
#else
#include <suitesparse/btf.h>
#include <suitesparse/cs.h>
static cs_di *matrix;

/* A column for each left vertex. */
static void build(void) {
  cs_di triplets = {.nzmax = edges, .m = right, .n = left, .p = from, .i = to, .x = NULL, .nz = edges};
  matrix = cs_di_compress(&triplets);
}

static void release(void) { cs_di_spfree(matrix); }

static int match(void) {
  int size = 0;
#if defined(PEER_CXSPARSE)
  int *mates = cs_di_maxtrans(matrix, 0);
  for (int v = 0; v < right; v++) size += mates[v] >= 0;
  cs_di_free(mates);
#else
  double work;
  int *mates = malloc((right + 5L * left) * sizeof(int));
  size = btf_maxtrans(right, left, matrix->p, matrix->i, 0, &work, mates, mates + right);
  free(mates);
#endif
  return size;
}
#endif

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

int main(int argc, char **argv) {
  int counts[3];
  FILE *file = argc == 3 ? fopen(argv[1], "rb") : NULL;
  if (!file || fread(counts, sizeof(int), 3, file) != 3) return 2;
  left = counts[0], right = counts[1], edges = counts[2];
  from = malloc(2L * edges * sizeof(int));
  to = from + edges;
  if (fread(from, 2 * sizeof(int), edges, file) != (size_t)edges) return 2;

  setvbuf(stdout, NULL, _IOLBF, 0);
  puts("{}");
  for (int runs = atoi(argv[2]); runs > 0; runs--) {
    double started = now();
    build();
    double built = now();
    int size = match();
    double ended = now();
    printf("{\"ms\": %f, \"matchMs\": %f, \"size\": %d}\n", ended - started, ended - built, size);
    release();
  }
  return 0;
}
