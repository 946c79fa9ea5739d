// What the paper's algorithm reports: its LP, its raw output, and the trees of Theorem 5.
#pragma once

#include <optional>
#include <vector>

namespace twinpath {

struct LpReport {
  int depth = 0;
  double beta = 0;
  double value = 0;
};

struct RoundingReport {
  std::vector<int> edges;
  double cost = 0;
  int rounds = 0;
  std::vector<int> prunedEdges;
  double prunedCost = 0;
};

struct PaperReport {
  std::optional<LpReport> lp;
  std::optional<RoundingReport> rounding;
};

}  // namespace twinpath
