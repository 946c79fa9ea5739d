// The stages of a proof: dual ascent, the LP at the root, and the tree.
#pragma once

#include <optional>

#include "lp/relaxation.hpp"
#include "search/heuristics.hpp"
#include "search/incumbent.hpp"

namespace twinpath {

class ExactSearch {
 public:
  /// With `plain`, the model is the cut LP's even where a stronger one is known.
  ExactSearch(const Instance& instance, const Network& network, Incumbent& incumbent, Heuristics& heuristics, bool plain);

  /// A first bound, without any LP.
  void ascend(const Deadline& deadline);

  /// After ascend(): solves the model's LP, or goes on where the last call stopped. Returns whether it is solved.
  bool solveRoot(const Deadline& deadline);
  /// The solved root, if it is the cut LP.
  std::optional<CutLpSolution> cutLp() const;
  /// For a root that is not yet solved: a long search around its last solution.
  void searchNearRoot(const Deadline& deadline);

  /// After solveRoot().
  SearchReport prove(const Deadline& deadline);

 private:
  const Network& network_;
  Incumbent& incumbent_;
  Heuristics& heuristics_;
  bool plain_;
  CutModel model_;
  Ascent ascent_;
  std::optional<Relaxation> relaxation_;
  Relaxed rootState_ = Relaxed::Changed;
};

}  // namespace twinpath
