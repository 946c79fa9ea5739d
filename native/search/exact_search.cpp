#include "search/exact_search.hpp"

#include "lp/tune.hpp"
#include "search/branch_and_cut.hpp"

namespace twinpath {

ExactSearch::ExactSearch(const Instance& instance, const Network& network, Incumbent& incumbent, Heuristics& heuristics, bool plain)
    : network_(network), incumbent_(incumbent), heuristics_(heuristics), plain_(plain || !canOrient(instance)),
      model_(plain_ ? plainModel(network) : orientedModel(instance, network)) {}

void ExactSearch::ascend(const Deadline& deadline) {
  ascent_ = dualAscent(model_, model_.ticks(incumbent_.grid()), deadline);
  incumbent_.raiseBound(ascent_.bound);
  if (TUNE(LOG, 0)) fprintf(stderr, "ascent t %.4f bound %.0f best %.0f rows %d\n", deadline.elapsed(), incumbent_.lowerBound(), incumbent_.cost(), sizeOf(ascent_.rows));
}

bool ExactSearch::solveRoot(const Deadline& deadline) {
  if (!relaxation_) {
    relaxation_.emplace(model_, model_.ticks(incumbent_.grid()));
    relaxation_->seed(ascent_, incumbent_.edges());
    ascent_ = {};
  }
  do {
    rootState_ = relaxation_->step(deadline, kTooDear);
    incumbent_.raiseBound(ceilTicks(relaxation_->lp().proof().bound()));
  } while (rootState_ == Relaxed::Changed);
  if (TUNE(LOG, 0)) fprintf(stderr, "lp t %.4f obj %.2f its %d added %d\n", deadline.elapsed(), relaxation_->lp().objective(), relaxation_->lp().iterations(), relaxation_->rowsAdded());
  return rootState_ == Relaxed::Solved;
}

std::optional<CutLpSolution> ExactSearch::cutLp() const {
  if (!plain_ || rootState_ != Relaxed::Solved) return std::nullopt;
  return relaxation_->solution(network_, incumbent_.grid());
}

void ExactSearch::searchNearRoot(const Deadline& deadline) {
  for (int moves = 1; moves <= 256 && !deadline.passed(); moves *= 4) heuristics_.searchGuided(model_, relaxation_->lp(), moves, deadline);
}

SearchReport ExactSearch::prove(const Deadline& deadline) {
  return BranchAndCut(model_, *relaxation_, heuristics_, incumbent_, deadline).run();
}

}  // namespace twinpath
