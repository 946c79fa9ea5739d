#include "search/exact_search.hpp"

#include <utility>

#include "lp/tune.hpp"
#include "search/branch_and_cut.hpp"
#include "search/reductions.hpp"

namespace twinpath {

ExactSearch::ExactSearch(const Instance& instance, const Network& network, Incumbent& incumbent, Heuristics& heuristics, bool plain)
    : network_(network), incumbent_(incumbent), heuristics_(heuristics), plain_(plain || !canOrient(instance)),
      model_(plain_ ? plainModel(network) : orientedModel(instance, network)), domain_(model_.ticks(incumbent.grid())) {}

void ExactSearch::ascend(const Deadline& deadline) {
  ascent_ = dualAscent(model_, domain_.costs(), deadline);
  incumbent_.raiseBound(ascent_.bound);
  if (TUNE(LOG, 0)) fprintf(stderr, "ascent t %.4f bound %.0f best %.0f rows %d\n", deadline.elapsed(), incumbent_.lowerBound(), incumbent_.cost(), sizeOf(ascent_.rows));
}

void ExactSearch::approximate(bool searching, const Deadline& deadline) {
  FirstOrderLp& lp = approximation_.emplace(model_, domain_, std::exchange(ascent_, {}), incumbent_.edges());
  for (int round = 1, nextSearch = TUNE(H0, 2); !deadline.passed() && !(searching && incumbent_.isOptimal()); ++round) {
    const bool unsettled = lp.round(deadline);
    incumbent_.raiseBound(ceilTicks(lp.proof().bound()));
    const bool due = (round >= nextSearch && lp.nearlySettled()) || !unsettled;
    if (searching && due && !incumbent_.isOptimal()) {
      if (lp.objective() < incumbent_.cutoff() + 0.5 || !unsettled) {
      heuristics_.searchGuided(model_, lp.columns(), lp.x(), TUNE(HM, 0), deadline);
      if (!incumbent_.isOptimal()) searchFace(deadline);
      nextSearch = round + TUNE(HI, 2) + round * TUNE(HG, 0.4);
      }
    }
    if (!unsettled) break;
  }
  if (TUNE(LOG, 0)) fprintf(stderr, "fo t %.4f bound %.2f best %.0f\n", deadline.elapsed(), twinpath::approximate(lp.proof().bound()), incumbent_.cost());
}

LpSeed ExactSearch::seed() const {
  LpSeed seed = approximation_->seed();
  for (const int variable : model_.variablesOf(incumbent_.edges())) seed.columns.push_back(variable);
  return seed;
}

std::optional<CutLpSolution> ExactSearch::solveOver(Domain domain, const Deadline& deadline) {
  if (!plain_ || deadline.passed()) return std::nullopt;
  Relaxation relaxation(model_, std::move(domain), seed());
  Relaxed state = Relaxed::Changed;
  while (state == Relaxed::Changed) state = relaxation.step(deadline, kTooDear);
  if (TUNE(LOG, 0)) fprintf(stderr, "lp t %.4f obj %.2f its %d added %d\n", deadline.elapsed(), relaxation.lp().objective(), relaxation.lp().iterations(), relaxation.rowsAdded());
  if (state != Relaxed::Solved) return std::nullopt;
  return relaxation.solution(network_, incumbent_.grid());
}

std::optional<CutLpSolution> ExactSearch::solveCutLp(const Deadline& deadline) { return solveOver(domain_, deadline); }

Domain ExactSearch::face() const {
  const std::vector<double>& x = approximation_->x();
  std::vector<char> bought(domain_.size());
  for (const int variable : model_.variablesOf(incumbent_.edges())) bought[variable] = 1;
  // The incumbent stays feasible, so the value is no more than its cost.
  Domain face = domain_;
  std::vector<int> unused;
  for (const int variable : domain_.live()) {
    if (model_.edgeOf[variable] == kNone) continue;
    if (bought[variable] && x[variable] > TUNE(FACE1, 0.95)) face.fix(variable, true);
    if (!bought[variable] && x[variable] < TUNE(FACE0, 0.05)) unused.push_back(variable);
  }
  face.discard(unused);
  return face;
}

void ExactSearch::searchFace(const Deadline& deadline) {
  Relaxation relaxation(model_, face(), seed());
  BranchAndCut(model_, relaxation, heuristics_, incumbent_, deadline).explore(TUNE(XN, 5));
  if (TUNE(LOG, 0)) fprintf(stderr, "face t %.4f best %.0f\n", deadline.elapsed(), incumbent_.cost());
}

std::optional<CutLpSolution> ExactSearch::solveCutLpOnFace(const Deadline& deadline) {
  std::optional<CutLpSolution> solution = solveOver(face(), deadline);
  if (!solution) return solution;
  solution->lowerBound = incumbent_.grid().costAtLeast(ceilTicks(approximation_->proof().bound()));
  solution->optimal = false;
  return solution;
}

SearchReport ExactSearch::prove(const Deadline& deadline) {
  Domain domain = domain_;
  const DualProof& proof = approximation_->proof();
  domain.discard(uselessVariables(model_, domain, proof, incumbent_.cutoff()));
  for (const int variable : neededVariables(domain, proof, incumbent_.cutoff())) domain.fix(variable, true);
  Relaxation relaxation(model_, std::move(domain), seed());
  return BranchAndCut(model_, relaxation, heuristics_, incumbent_, deadline).prove();
}

}  // namespace twinpath
